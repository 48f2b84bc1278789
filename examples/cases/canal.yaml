# wetbulb canal rate-weather examples/cases/canal.yaml
# A canal of 176 floating modules in four rows, hour by hour.
version: 1
weather: synthetic-weather.csv
hot_water: 115 F
cold_water_limit: 107 F
canal:
  flow: 1000000 gpm
  passes: 44
  rows: 4
  module:
    catalogue: ceramic
