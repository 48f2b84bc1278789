# wetbulb jet rate-room-weather examples/cases/greenhouse-rating.yaml
# The house of greenhouse.yaml, with the number of nozzles and the clearance that its sizing found.
version: 1
weather: synthetic-weather.csv
room:
  air_volume: 2000 m3
  air_changes_per_hour: 40
  sunlit_area: 400 m2
  transmitted_fraction: 50%
  thermostat: 28 C
  max_relative_humidity: 85%
  nozzles: 71
  clearance: 7.15 m
  nozzle:
    water_flow: 1.5 gph
    gauge_pressure: 1000 psi
    cone_angle: 80 deg
    water: 21 C
    aim: down
    drop_sizes:
      data_sheet:
        sauter_diameter: 15 um
        dv90: 35 um
dry_bulb_limit: 30 C
