# wetbulb drift rate-tower-weather examples/cases/tower-year.yaml --units us
# A cooling tower's water and PM10 over a year. The weather and the drop sizes are made up.
version: 1
weather: synthetic-year.csv
altitude: 650 ft             # as the weather file has no pressure
circulating_flow: 32000 gpm
dry_air_flow: 12500000 lb/h  # with the fans at full speed
heat_load: 290 MMBtu/h
characteristic:              # KaV/L = 1.8 (L/G)^-0.6, from the maker or from a test
  coefficient: 1.8
  exponent: 0.6
cycles_of_concentration: 5   # solids in the circuit, divided by solids in the make-up
drift: 0.005 %               # of the circulating flow
dissolved_solids: 3000 ppm   # in the circulating water
solids_density: 135 lb/ft3   # once dry
size_table:                  # the fraction of the drift's mass in drops below each size
  diameter_um: [20, 60, 120, 250, 600]
  fraction_below: [0.02, 0.2, 0.6, 0.9, 1]
