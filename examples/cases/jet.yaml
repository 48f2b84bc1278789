# wetbulb jet simulate examples/cases/jet.yaml
# A fog nozzle, from its data sheet and a measured histogram.
version: 1
air:
  dry_bulb: 95 F
  relative_humidity: 30%
nozzle:
  water_flow: 1.5 gph
  gauge_pressure: 1000 psi
  cone_angle: 60 deg
  water: 86 F
  drop_sizes:
    bins: synthetic-bins.csv
