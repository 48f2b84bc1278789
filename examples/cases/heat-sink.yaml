# wetbulb canal simulate-heat-sink examples/cases/heat-sink.yaml
# A basin with four sprays takes a falling heat load, with no make-up water.
version: 1
weather: synthetic-weather.csv
sink:
  volume: 12 Mgal
  surface_area: 4 acres
  initial_water: 85 F
  duration: 10 d
  heat_load: synthetic-heat-load.csv
  sprays:
    module:
      catalogue: ceramic
    modules: 4
    rows: 1
    drift_fraction: 0.1%
