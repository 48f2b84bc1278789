# wetbulb drift analyze-test examples/cases/drift.yaml
# A night test on a small tower, against a limit.
version: 1
table: synthetic-drift-sheet.csv
circulating_flow: 5.2 m3/h
salt_added: 4.2 kg
make_up_chloride: 500 mg/L
chloride_tolerance: 2%
limit: 0.08%
