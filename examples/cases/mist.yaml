# wetbulb mist rate-season examples/cases/mist.yaml
# Mist ahead of an air-cooled condenser's eight fans, on hot afternoons.
version: 1
weather: synthetic-weather.csv
air_flow: 70160 m3/min
mist_flow: 2.88 t/h
evaporated_fraction: 90%
control:
  min_dry_bulb: 30 C
plant:
  power: 9 MW
  gain: 1 %/K
pump_power: 12 kW
prices:
  electricity_price: 90 /MWh
  water_price: 0.8 /m3
