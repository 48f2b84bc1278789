# wetbulb jet simulate examples/cases/fog-nozzle.yaml --units us
# A fog nozzle, from its data sheet, aimed at a floor 13 ft below it. The figures are made up.
version: 1
air:
  dry_bulb: 95 F
  relative_humidity: 30%
nozzle:
  water_flow: 1.5 gph        # through one nozzle
  gauge_pressure: 1000 psi
  cone_angle: 80 deg         # the full angle
  cone_pattern: hollow
  water: 70 F
  aim: down
  drop_sizes:
    data_sheet:
      sauter_diameter: 15 um # the mean size, or D32
      dv90: 35 um            # 90 % of the water is in smaller drops
clearance: 13 ft             # from the nozzle to the floor
