# wetbulb psychro states examples/cases/psychro.yaml
# A round of readings, returned with the rest of each state beside them.
version: 1
table: synthetic-air.csv
air:
  altitude: 660 ft
