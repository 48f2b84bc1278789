# wetbulb mist rate-season examples/cases/condenser.yaml
# Mist ahead of an air-cooled condenser, through a made-up year, with a made-up nozzle.
version: 1
weather: synthetic-year.csv
altitude: 200 m               # as the weather file has no pressure
air_flow: 1200 m3/s           # through all the fans
nozzle:                       # from its data sheet
  water_flow: 18 L/h
  gauge_pressure: 70 bar
  water: 25 C
  drop_sizes:
    data_sheet: {sauter_diameter: 20 um, dv90: 45 um}
nozzles: 160
duct:                         # from the nozzles to the fans
  area: 200 m2
  length: 15 m
  direction: down
control:
  min_dry_bulb: 28 C          # the mist runs at or above this
plant:
  power: 9 MW
  gain: 1 %/K                 # output gained for each kelvin of cooling
prices:
  electricity_price: $90/MWh
  water_price: $0.8/m3
capital_cost: $30,000
