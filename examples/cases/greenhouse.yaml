# wetbulb jet size-room-weather examples/cases/greenhouse.yaml
# Fog in a greenhouse: how many nozzles hold 30 °C, and how high they must hang for little water to reach the crop.
version: 1
weather: synthetic-weather.csv
room:
  air_volume: 2000 m3
  air_changes_per_hour: 40
  sunlit_area: 400 m2         # the floor
  transmitted_fraction: 50%   # of the sunshine, through the roof and any shade screen
  thermostat: 28 C            # the nozzles pulse to hold this
  max_relative_humidity: 85%  # and are turned down at this
  nozzle:
    water_flow: 1.5 gph
    gauge_pressure: 1000 psi
    cone_angle: 80 deg
    water: 21 C
    aim: down
    drop_sizes:
      data_sheet:
        sauter_diameter: 15 um
        dv90: 35 um
dry_bulb_limit: 30 C          # sets the number of nozzles
max_wetting_fraction: 5%      # sets their height
exceedance_fraction: 2%       # of the hours may be over each limit
