# wetbulb drift plan-test examples/cases/drift-plan.yaml
# How long must a chloride test run on a small tower, to give its drift within 10 %?
version: 1
circulating_flow: 5.2 m3/h
circulating_mass: 100 L       # an estimate of the water in the basin and pipes
make_up_chloride: 500 mg/L
target:
  expected_drift: 0.05 %      # of the circulating flow
  chloride_tolerance: 2 %     # of one laboratory analysis
  evaporation: 8 L/h          # low, as the test runs with no heat load
  relative_uncertainty: 10 %  # the standard uncertainty that you want, as a percentage of the drift
