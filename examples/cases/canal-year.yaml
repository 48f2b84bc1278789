# wetbulb canal size-weather examples/cases/canal-year.yaml --units us
# The floating modules that keep a condenser's cold water under 95 °F in all but 1 % of a year's hours.
version: 1
weather: synthetic-year.csv
altitude: 650 ft             # as the weather file has no pressure
heat_load: 3750 MMBtu/h      # from the condenser, in every hour
flow: 1000000 gpm            # through the canal
cold_water_limit: 95 F
exceedance_fraction: 1 %     # of the hours may be over the limit
row_counts: [2, 3, 4]        # the widths to compare
module:
  catalogue: ceramic         # a module that was measured in the field
