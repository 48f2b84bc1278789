# wetbulb canal search-heat-sink examples/cases/heat-sink-pond.yaml
# Does a spray pond keep under 41 °C and over 34,000 m³, whenever the plant shuts down?
version: 1
weather: synthetic-weather.csv  # two made-up weeks of July
sink:
  volume: 45000 m3
  surface_area: 16000 m2
  initial_water: 29 C
  duration: 7 d                 # how long the pond must last
  heat_load: synthetic-heat-load.csv
  max_water: 41 C
  min_volume: 34000 m3
  sprays:
    module:
      catalogue: ceramic        # a floating module that was measured in the field
    modules: 8
    rows: 2
    drift_fraction: 0.1 %       # of the sprayed water blows away
