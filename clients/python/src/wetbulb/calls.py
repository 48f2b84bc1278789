# Code generated from the contract by make generate. DO NOT EDIT.
"""A method for each call, in a class for each group of the command line."""

from ._group import Group


class Psychro(Group):
    """Moist air and water."""

    def state(self, case=None, *, deadline=None, **inputs):
        """What is the state of this air?

        Gives the whole state of air from any two independent properties.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.ComputeStateResponse
        """
        return self._call("psychro/state", case, deadline, inputs)

    def states(self, case=None, *, deadline=None, **inputs):
        """What is the state of the air in each row?

        Does the same for columns of air, and streams the result in chunks.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            table: A file or a DataFrame, with a row for each state, reading or sample. Its headings name
                the inputs, and give their units.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.ComputeStatesResponse
        """
        return self._call("psychro/states", case, deadline, inputs)

    def water(self, case=None, *, deadline=None, **inputs):
        """What are the properties of liquid water at this temperature?

        Gives the properties of liquid water.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            water or water_c (°C): The water's temperature. [from 0 to 100 °C; required]
            pressure or pressure_pa (Pa): Absolute pressure. It bears on the enthalpy alone. [from 50000
                to 130000 Pa; default 101325 Pa]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.ComputeWaterResponse
        """
        return self._call("psychro/water", case, deadline, inputs)

    def mix_air(self, case=None, *, deadline=None, **inputs):
        """What air results when these streams mix?

        Mixes air streams, with no heat gained or lost.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            streams: The streams, all at one pressure. [required] A file, a DataFrame, or a list of dicts
                with these keys: air_flow, altitude, dew_point, dry_air_flow, dry_bulb, enthalpy,
                humidity_ratio, over_liquid, pressure, relative_humidity, specific_volume, wet_bulb.
            over_liquid: Air.over_liquid for the mixture. Each stream's own switch says how that stream is
                read.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.MixAirResponse
        """
        return self._call("psychro/mix-air", case, deadline, inputs)

    def add_water(self, case=None, *, deadline=None, **inputs):
        """What air results when this water is added to the stream?

        Brings an air stream and liquid water to equilibrium, with no heat gained or lost.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            dry_air_flow or dry_air_flow_kg_per_s (kg/s): Mass flow of the dry air alone. [from 1e-09 to
                1000000000 kg/s; required, or else air_flow_m3_per_s]
            air_flow or air_flow_m3_per_s (m³/s): Volume flow of the moist air, before the water is
                added. [from 1e-09 to 1000000000 m³/s; required, or else dry_air_flow_kg_per_s]
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of the water. [from 0 to 1000000000 kg/s;
                required]
            water or water_c (°C): The water's temperature. It must be below the boiling point at the
                air's pressure. [from 0 to 95 °C; required]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.AddWaterResponse
        """
        return self._call("psychro/add-water", case, deadline, inputs)

    def get_property_table(self, case=None, *, deadline=None, **inputs):
        """Which fitted curves give the properties of air and water?

        Gives curves from which a solver can evaluate properties without further calls.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.GetPropertyTableResponse
        """
        return self._call("psychro/get-property-table", case, deadline, inputs)

    def read_weather(self, case=None, *, deadline=None, **inputs):
        """What hours does this weather record hold, and what are its design temperatures?

        Turns weather files into the record that the models take, and summarises it.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            files: Files of weather services and loggers, such as EPW or NOAA ISD, or tables with
                recognisable headings. [required] A file or a DataFrame.
            default_temperature_unit: C or F, for temperatures that have no unit. It sets
                options.default_temperature_unit.
            date_sequence: dmy, mdy or ymd, for dates that do not show it. It sets options.date_sequence.
            decimal_mark: point or comma, for numbers that do not show it. It sets options.decimal_mark.
            zone_name: The site's time zone, such as Europe/Madrid, for times in UTC or on a clock that
                keeps summer time. It sets options.zone_name.
            column_changes: Each is HEADING=NEW, where NEW is another heading, a unit, or nothing to leave
                the column out. Beside other files, a file of a fixed format, such as EPW, takes only the
                changes that name it. It sets options.column_changes.
            missing_codes: Further cells that mean no value. It sets options.missing_codes.
            sheet_name: The sheet to read in a workbook. It sets options.sheet_name.
            text_encoding: The encoding, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS. It sets
                options.text_encoding.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            Stream[answers.Weather, answers.WeatherSummary]
        """
        return self._call("psychro/read-weather", case, deadline, inputs)


class Jet(Group):
    """Spray jets, single drops and rooms."""

    def simulate(self, case=None, *, deadline=None, **inputs):
        """How far does this spray reach, how much does it cool its air, and what does it wet?

        Streams points along the spray's axis z, then one summary.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of water through one nozzle: at
                rated_pressure_pa if that is given, and otherwise as it runs. [from 1e-06 to 100 kg/s;
                required] It sets nozzle.water_flow_kg_per_s.
            sauter_diameter or sauter_diameter_um (µm): Sauter mean diameter. Given alone, it is the size
                at which every drop starts. [from 1 to 7000 µm; required, or else drop_sizes] It sets
                nozzle.sauter_diameter_um.
            exit_speed or exit_speed_m_per_s (m/s): The drops' speed at the nozzle. If unset, it follows
                from the pressure. [from 0.5 to 300 m/s; not with gauge_pressure_pa] It sets
                nozzle.exit_speed_m_per_s.
            gauge_pressure or gauge_pressure_pa (Pa): Water pressure above the air's as the nozzle runs,
                ΔP. The exit speed is √(ΔP/ρ). If unset, rated_pressure_pa, with a warning. [from 250 to
                80000000 Pa; not with exit_speed_m_per_s] It sets nozzle.gauge_pressure_pa.
            cone_angle or cone_angle_deg (°): The spray cone's full angle. A jet or a room needs it, and
                a mist does not use it. [from 1 to 170°] It sets nozzle.cone_angle_deg.
            water or water_c (°C): The water's temperature. It must be below the boiling point at the
                air's pressure. [from 0 to 95 °C; required] It sets nozzle.water_c.
            aim: Which way the nozzle points. [no-gravity, down, up; default no-gravity] It sets
                nozzle.aim.
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets nozzle.drop_sizes.diameter_um.
            data_sheet_sauter_diameter or data_sheet_sauter_diameter_um (µm): The Sauter mean diameter.
                [from 1 to 7000 µm] It sets nozzle.drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets nozzle.drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets nozzle.drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets nozzle.drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets
                nozzle.drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                nozzle.drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets nozzle.drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                nozzle.drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets nozzle.drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets nozzle.drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets nozzle.drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                nozzle.drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets nozzle.drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets nozzle.drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets nozzle.drop_sizes.max_diameter_um.
            rated_pressure or rated_pressure_pa (Pa): The gauge pressure at which the data sheet gives the
                flow. The flow is scaled from it to gauge_pressure_pa, as the square root of the pressure.
                Drop sizes are not scaled. [from 250 to 80000000 Pa] It sets nozzle.rated_pressure_pa.
            cone_pattern: Whether the water fills the cone or keeps to its edge. [full, hollow; default
                full] It sets nozzle.cone_pattern.
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                The default is a round figure, and no particular pump's. [from 0.01 to 1; default 0.7] It sets
                nozzle.pump_efficiency.
            model: How the air jet is modelled. [conservative, paper, spreading; default spreading]
            transfer_factor: Multiplies the drops' heat and mass transfer. With JET_MODEL_PAPER, 0.65 fits
                the published results. [from 0.01 to 10; default 1]
            entrainment_coefficient: The speed at which a jet of even speed draws air in at its edge, over
                its own. If unset, 0.08 for JET_MODEL_SPREADING, and 0.11 for the other two. [from 0.01 to
                0.5]
            start_z or start_z_m (m): Where the drops have formed. If unset, 1 mm from the nozzle, or
                further out where the liquid first fills no more than 5 % of the cone. [from 1e-05 to 10 m]
            start_air_speed_ratio: Air speed over drop speed at the start. The default, 75/83, is that of
                Silva, Cunha Neto and Lamberts. [from 0.01 to 1; default 0.9036145]
            max_z or max_z_m (m): How far to follow drops that have not evaporated. [above 0 m and no more
                than 1000 m; default 100 m; not with clearance_m]
            follow_to_z or follow_to_z_m (m): If the drops evaporate before this distance, the points
                follow the air jet on to it. [above 0 m and no more than 1000 m]
            point_count: How many points to send, evenly spaced from the start to the end. One gives the
                end alone, and zero only the summary. [from 0 to 100000; default 50; not with point_z_m]
            point_z or point_z_m (m): Where to send points, in rising order. Any outside the trajectory
                are counted in a warning. [from 0 to 1000 m; not with point_count]
            profile_radius or profile_radius_m (m): Distances from the axis at which each point gives the
                air, the drops and the water's flux. [from 0 to 1000 m]
            clearance or clearance_m (m): The distance to the floor, or to whatever else is in the spray's
                way. The points run to it, and the summary says what arrives there. [from 0.01 to 1000 m; not
                with max_z_m]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            Stream[answers.JetPoint, answers.JetSummary]
        """
        return self._call("jet/simulate", case, deadline, inputs)

    def simulate_drop(self, case=None, *, deadline=None, **inputs):
        """How long does this drop last, and how far does it fall?

        Streams one drop's life, held in an air stream or falling.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            diameter or diameter_um (µm): The diameter of a sphere of the drop's volume. [from 1 to 7000
                µm; required]
            water or water_c (°C): The drop's temperature. It must be below the boiling point at the
                air's pressure. [from 0 to 95 °C; required]
            duration or duration_s (s): How long to follow the drop, if it lasts. [from 1e-06 to 1000000
                s; default 3600 s]
            held_in_air_speed or held_in_air_speed_m_per_s (m/s): The speed of the air in which the drop
                is held. If unset, it falls from rest through still air. [from 0 to 100 m/s]
            point_count: How many points to send, evenly spaced from the start to the end. One gives the
                end alone, and zero only the summary. [from 0 to 100000; default 50; not with point_time_s]
            point_time or point_time_s (s): When to send points, in rising order. Any after the end are
                counted in a warning. [from 0 to 1000000 s; not with point_count]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            Stream[answers.DropPoint, answers.DropSummary]
        """
        return self._call("jet/simulate-drop", case, deadline, inputs)

    def rate_jets(self, case=None, *, deadline=None, **inputs):
        """Where does each of these sprays end, and in what state?

        Gives many jets' end states, streamed in chunks.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            table: A file or a DataFrame, with a row for each state, reading or sample. Its headings name
                the inputs, and give their units.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of water through one nozzle: at
                rated_pressure_pa if that is given, and otherwise as it runs. [from 1e-06 to 100 kg/s;
                required] It sets nozzle.water_flow_kg_per_s.
            sauter_diameter or sauter_diameter_um (µm): Sauter mean diameter. Given alone, it is the size
                at which every drop starts. [from 1 to 7000 µm; required, or else drop_sizes] It sets
                nozzle.sauter_diameter_um.
            exit_speed or exit_speed_m_per_s (m/s): The drops' speed at the nozzle. If unset, it follows
                from the pressure. [from 0.5 to 300 m/s; not with gauge_pressure_pa] It sets
                nozzle.exit_speed_m_per_s.
            gauge_pressure or gauge_pressure_pa (Pa): Water pressure above the air's as the nozzle runs,
                ΔP. The exit speed is √(ΔP/ρ). If unset, rated_pressure_pa, with a warning. [from 250 to
                80000000 Pa; not with exit_speed_m_per_s] It sets nozzle.gauge_pressure_pa.
            cone_angle or cone_angle_deg (°): The spray cone's full angle. A jet or a room needs it, and
                a mist does not use it. [from 1 to 170°] It sets nozzle.cone_angle_deg.
            water or water_c (°C): The water's temperature. It must be below the boiling point at the
                air's pressure. [from 0 to 95 °C; required] It sets nozzle.water_c.
            aim: Which way the nozzle points. [no-gravity, down, up; default no-gravity] It sets
                nozzle.aim.
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets nozzle.drop_sizes.diameter_um.
            data_sheet_sauter_diameter or data_sheet_sauter_diameter_um (µm): The Sauter mean diameter.
                [from 1 to 7000 µm] It sets nozzle.drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets nozzle.drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets nozzle.drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets nozzle.drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets
                nozzle.drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                nozzle.drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets nozzle.drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                nozzle.drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets nozzle.drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets nozzle.drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets nozzle.drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                nozzle.drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets nozzle.drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets nozzle.drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets nozzle.drop_sizes.max_diameter_um.
            rated_pressure or rated_pressure_pa (Pa): The gauge pressure at which the data sheet gives the
                flow. The flow is scaled from it to gauge_pressure_pa, as the square root of the pressure.
                Drop sizes are not scaled. [from 250 to 80000000 Pa] It sets nozzle.rated_pressure_pa.
            cone_pattern: Whether the water fills the cone or keeps to its edge. [full, hollow; default
                full] It sets nozzle.cone_pattern.
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                The default is a round figure, and no particular pump's. [from 0.01 to 1; default 0.7] It sets
                nozzle.pump_efficiency.
            nozzle_columns: What differs in the nozzle from row to row. A file or a DataFrame.
            nozzle_columns_water_flow or nozzle_columns_water_flow_kg_per_s (kg/s): Mass flow of water
                through one nozzle: at rated_pressure_pa if that is given, and otherwise as it runs. If the
                nozzle has a rated pressure, these flows are at that pressure. [from 1e-06 to 100 kg/s] It
                sets nozzle_columns.water_flow_kg_per_s.
            nozzle_columns_sauter_diameter or nozzle_columns_sauter_diameter_um (µm): Sauter mean
                diameter. Given alone, it is the size at which every drop starts. With many sizes, all are
                scaled alike to give it. [from 1 to 7000 µm] It sets nozzle_columns.sauter_diameter_um.
            nozzle_columns_exit_speed or nozzle_columns_exit_speed_m_per_s (m/s): The drops' speed at the
                nozzle. If unset, it follows from the pressure. If the nozzle has a pressure, that still sets
                the flow and the pump's power. [from 0.5 to 300 m/s] It sets
                nozzle_columns.exit_speed_m_per_s.
            nozzle_columns_cone_angle or nozzle_columns_cone_angle_deg (°): The spray cone's full angle.
                A jet or a room needs it, and a mist does not use it. [from 1 to 170°] It sets
                nozzle_columns.cone_angle_deg.
            nozzle_columns_water or nozzle_columns_water_c (°C): The water's temperature. It must be
                below the boiling point at the air's pressure. [from 0 to 95 °C] It sets
                nozzle_columns.water_c.
            model: How the air jet is modelled. [conservative, paper, spreading; default spreading]
            transfer_factor: Multiplies the drops' heat and mass transfer. With JET_MODEL_PAPER, 0.65 fits
                the published results. [from 0.01 to 10; default 1]
            entrainment_coefficient: The speed at which a jet of even speed draws air in at its edge, over
                its own. If unset, 0.08 for JET_MODEL_SPREADING, and 0.11 for the other two. [from 0.01 to
                0.5]
            start_z or start_z_m (m): Where the drops have formed. If unset, 1 mm from the nozzle, or
                further out where the liquid first fills no more than 5 % of the cone. [from 1e-05 to 10 m]
            start_air_speed_ratio: Air speed over drop speed at the start. The default, 75/83, is that of
                Silva, Cunha Neto and Lamberts. [from 0.01 to 1; default 0.9036145]
            max_z or max_z_m (m): How far to follow drops that have not evaporated. [above 0 m and no more
                than 1000 m; default 100 m; not with clearance_m]
            clearance or clearance_m (m): The distance to the floor, or to whatever else is in the spray's
                way. A flight that gets so far ends there. [from 0.01 to 1000 m; not with max_z_m]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.RateJetsResponse
        """
        return self._call("jet/rate-jets", case, deadline, inputs)

    def rate_room(self, case=None, *, deadline=None, **inputs):
        """How cool and how humid does this room get with its nozzles running?

        Gives the steady state of a ventilated room with nozzles in it.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            ventilation or ventilation_m3_per_s (m³/s): Outdoor air that passes through. [from 0.001 to
                10000 m³/s; required, or else air_changes_per_hour] It sets room.ventilation_m3_per_s.
            heat_gain or heat_gain_w (W): Sensible heat from people and machines, and from any sun that
                sunlit_area_m2 leaves out. It is required without that area. [from -100000000 to 100000000 W]
                It sets room.heat_gain_w.
            moisture_gain or moisture_gain_kg_per_s (kg/s): Vapour from people and processes, given off at
                the room's temperature. [from 0 to 100 kg/s; default 0 kg/s] It sets
                room.moisture_gain_kg_per_s.
            envelope or envelope_w_per_k (W/K): Heat lost through walls and roof for each kelvin that the
                room is over the outdoor air. [from 0 to 100000000 W/K; default 0 W/K] It sets
                room.envelope_w_per_k.
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of water through one nozzle: at
                rated_pressure_pa if that is given, and otherwise as it runs. [from 1e-06 to 100 kg/s;
                required] It sets room.nozzle.water_flow_kg_per_s.
            sauter_diameter or sauter_diameter_um (µm): Sauter mean diameter. Given alone, it is the size
                at which every drop starts. [from 1 to 7000 µm; required, or else drop_sizes] It sets
                room.nozzle.sauter_diameter_um.
            exit_speed or exit_speed_m_per_s (m/s): The drops' speed at the nozzle. If unset, it follows
                from the pressure. [from 0.5 to 300 m/s; not with gauge_pressure_pa] It sets
                room.nozzle.exit_speed_m_per_s.
            gauge_pressure or gauge_pressure_pa (Pa): Water pressure above the air's as the nozzle runs,
                ΔP. The exit speed is √(ΔP/ρ). If unset, rated_pressure_pa, with a warning. [from 250 to
                80000000 Pa; not with exit_speed_m_per_s] It sets room.nozzle.gauge_pressure_pa.
            cone_angle or cone_angle_deg (°): The spray cone's full angle. A jet or a room needs it, and
                a mist does not use it. [from 1 to 170°] It sets room.nozzle.cone_angle_deg.
            water or water_c (°C): The water's temperature. It must be below the boiling point at the
                air's pressure. [from 0 to 95 °C; required] It sets room.nozzle.water_c.
            aim: Which way the nozzle points. [no-gravity, down, up; default no-gravity] It sets
                room.nozzle.aim.
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets
                room.nozzle.drop_sizes.diameter_um.
            data_sheet_sauter_diameter or data_sheet_sauter_diameter_um (µm): The Sauter mean diameter.
                [from 1 to 7000 µm] It sets room.nozzle.drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets room.nozzle.drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets room.nozzle.drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets room.nozzle.drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets
                room.nozzle.drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                room.nozzle.drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets room.nozzle.drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                room.nozzle.drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets room.nozzle.drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets room.nozzle.drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets room.nozzle.drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                room.nozzle.drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets room.nozzle.drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets
                room.nozzle.drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets
                room.nozzle.drop_sizes.max_diameter_um.
            rated_pressure or rated_pressure_pa (Pa): The gauge pressure at which the data sheet gives the
                flow. The flow is scaled from it to gauge_pressure_pa, as the square root of the pressure.
                Drop sizes are not scaled. [from 250 to 80000000 Pa] It sets room.nozzle.rated_pressure_pa.
            cone_pattern: Whether the water fills the cone or keeps to its edge. [full, hollow; default
                full] It sets room.nozzle.cone_pattern.
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                The default is a round figure, and no particular pump's. [from 0.01 to 1; default 0.7] It sets
                room.nozzle.pump_efficiency.
            nozzles: How many there are. Their sprays do not meet. It is required, unless it is what a
                call finds. [from 1 to 100000] It sets room.nozzles.
            clearance or clearance_m (m): The distance from a nozzle to the first surface or person in its
                way. It is required, unless it is what a call finds. [from 0.01 to 1000 m] It sets
                room.clearance_m.
            max_relative_humidity: The nozzles are pulsed to keep the room at or under this. If unset,
                humidity does not stop them. [from 0.01 to 1] It sets room.max_relative_humidity.
            start_air_speed_ratio: Air speed over drop speed at the start. The default, 75/83, is that of
                Silva, Cunha Neto and Lamberts. [from 0.01 to 1; default 0.9036145] It sets
                room.start_air_speed_ratio.
            model: How the air jet is modelled. [conservative, paper, spreading; default spreading] It
                sets room.model.
            air_changes_per_hour: The ventilation, as the times that air_volume_m3 is replaced in an hour.
                [from 0.01 to 1000; required, or else ventilation_m3_per_s] It sets room.air_changes_per_hour.
            air_volume or air_volume_m3 (m³): The room's volume. It goes with air_changes_per_hour. [from
                1 to 10000000 m³] It sets room.air_volume_m3.
            sunlit_area or sunlit_area_m2 (m²): The level area on which the sun falls, such as a
                greenhouse's floor or a hall's skylights. [above 0 m² and no more than 1000000 m²] It sets
                room.sunlit_area_m2.
            transmitted_fraction: The share of the sunshine on that area that gets in and heats the room's
                air. It goes with sunlit_area_m2. [from 0 to 1] It sets room.transmitted_fraction.
            thermostat or thermostat_c (°C): The nozzles are pulsed so as to cool the room to this and no
                further. max_relative_humidity overrides it. [from 0 to 95 °C] It sets room.thermostat_c.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse. It goes with
                room.sunlit_area_m2. [from 0 to 1600 W/m²]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.RateRoomResponse
        """
        return self._call("jet/rate-room", case, deadline, inputs)

    def rate_room_weather(self, case=None, *, deadline=None, **inputs):
        """How hot does this room get over the weather record, and how much water does it take?

        Rates that room in every hour of a weather record.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            weather: The record. [required] A file or a DataFrame.
            time or time_s (s): The end of each hour, in seconds since 1970-01-01 00:00 on the site's
                standard-time clock, with no summer time. Times must rise by whole hours. [from -4000000000 to
                8000000000 s; required] It sets weather.time_s.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets weather.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets weather.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets weather.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets weather.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                weather.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets weather.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets weather.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets weather.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets weather.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets weather.air.over_liquid.
            wind_speed or wind_speed_m_per_s (m/s): Wind speed. [from 0 to 120 m/s] It sets
                weather.wind_speed_m_per_s.
            wind_height or wind_height_m (m): The height at which the wind was measured. [from 0.5 to 200
                m; default 10 m] It sets weather.wind_height_m.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse, as the hour's
                mean. [from 0 to 1600 W/m²] It sets weather.solar_w_per_m2.
            cloud_fraction: The share of the sky under cloud. [from 0 to 1; not with
                sky_infrared_w_per_m2] It sets weather.cloud_fraction.
            sky_infrared or sky_infrared_w_per_m2 (W/m²): Long-wave radiation from the sky on level
                ground. [from 0 to 1000 W/m²; not with cloud_fraction] It sets weather.sky_infrared_w_per_m2.
            ventilation or ventilation_m3_per_s (m³/s): Outdoor air that passes through. [from 0.001 to
                10000 m³/s; required, or else air_changes_per_hour] It sets room.ventilation_m3_per_s.
            heat_gain or heat_gain_w (W): Sensible heat from people and machines, and from any sun that
                sunlit_area_m2 leaves out. It is required without that area. [from -100000000 to 100000000 W]
                It sets room.heat_gain_w.
            moisture_gain or moisture_gain_kg_per_s (kg/s): Vapour from people and processes, given off at
                the room's temperature. [from 0 to 100 kg/s; default 0 kg/s] It sets
                room.moisture_gain_kg_per_s.
            envelope or envelope_w_per_k (W/K): Heat lost through walls and roof for each kelvin that the
                room is over the outdoor air. [from 0 to 100000000 W/K; default 0 W/K] It sets
                room.envelope_w_per_k.
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of water through one nozzle: at
                rated_pressure_pa if that is given, and otherwise as it runs. [from 1e-06 to 100 kg/s;
                required] It sets room.nozzle.water_flow_kg_per_s.
            sauter_diameter or sauter_diameter_um (µm): Sauter mean diameter. Given alone, it is the size
                at which every drop starts. [from 1 to 7000 µm; required, or else drop_sizes] It sets
                room.nozzle.sauter_diameter_um.
            exit_speed or exit_speed_m_per_s (m/s): The drops' speed at the nozzle. If unset, it follows
                from the pressure. [from 0.5 to 300 m/s; not with gauge_pressure_pa] It sets
                room.nozzle.exit_speed_m_per_s.
            gauge_pressure or gauge_pressure_pa (Pa): Water pressure above the air's as the nozzle runs,
                ΔP. The exit speed is √(ΔP/ρ). If unset, rated_pressure_pa, with a warning. [from 250 to
                80000000 Pa; not with exit_speed_m_per_s] It sets room.nozzle.gauge_pressure_pa.
            cone_angle or cone_angle_deg (°): The spray cone's full angle. A jet or a room needs it, and
                a mist does not use it. [from 1 to 170°] It sets room.nozzle.cone_angle_deg.
            water or water_c (°C): The water's temperature. It must be below the boiling point at the
                air's pressure. [from 0 to 95 °C; required] It sets room.nozzle.water_c.
            aim: Which way the nozzle points. [no-gravity, down, up; default no-gravity] It sets
                room.nozzle.aim.
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets
                room.nozzle.drop_sizes.diameter_um.
            data_sheet_sauter_diameter or data_sheet_sauter_diameter_um (µm): The Sauter mean diameter.
                [from 1 to 7000 µm] It sets room.nozzle.drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets room.nozzle.drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets room.nozzle.drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets room.nozzle.drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets
                room.nozzle.drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                room.nozzle.drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets room.nozzle.drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                room.nozzle.drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets room.nozzle.drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets room.nozzle.drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets room.nozzle.drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                room.nozzle.drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets room.nozzle.drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets
                room.nozzle.drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets
                room.nozzle.drop_sizes.max_diameter_um.
            rated_pressure or rated_pressure_pa (Pa): The gauge pressure at which the data sheet gives the
                flow. The flow is scaled from it to gauge_pressure_pa, as the square root of the pressure.
                Drop sizes are not scaled. [from 250 to 80000000 Pa] It sets room.nozzle.rated_pressure_pa.
            cone_pattern: Whether the water fills the cone or keeps to its edge. [full, hollow; default
                full] It sets room.nozzle.cone_pattern.
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                The default is a round figure, and no particular pump's. [from 0.01 to 1; default 0.7] It sets
                room.nozzle.pump_efficiency.
            nozzles: How many there are. Their sprays do not meet. It is required, unless it is what a
                call finds. [from 1 to 100000] It sets room.nozzles.
            clearance or clearance_m (m): The distance from a nozzle to the first surface or person in its
                way. It is required, unless it is what a call finds. [from 0.01 to 1000 m] It sets
                room.clearance_m.
            max_relative_humidity: The nozzles are pulsed to keep the room at or under this. If unset,
                humidity does not stop them. [from 0.01 to 1] It sets room.max_relative_humidity.
            start_air_speed_ratio: Air speed over drop speed at the start. The default, 75/83, is that of
                Silva, Cunha Neto and Lamberts. [from 0.01 to 1; default 0.9036145] It sets
                room.start_air_speed_ratio.
            model: How the air jet is modelled. [conservative, paper, spreading; default spreading] It
                sets room.model.
            air_changes_per_hour: The ventilation, as the times that air_volume_m3 is replaced in an hour.
                [from 0.01 to 1000; required, or else ventilation_m3_per_s] It sets room.air_changes_per_hour.
            air_volume or air_volume_m3 (m³): The room's volume. It goes with air_changes_per_hour. [from
                1 to 10000000 m³] It sets room.air_volume_m3.
            sunlit_area or sunlit_area_m2 (m²): The level area on which the sun falls, such as a
                greenhouse's floor or a hall's skylights. [above 0 m² and no more than 1000000 m²] It sets
                room.sunlit_area_m2.
            transmitted_fraction: The share of the sunshine on that area that gets in and heats the room's
                air. It goes with sunlit_area_m2. [from 0 to 1] It sets room.transmitted_fraction.
            thermostat or thermostat_c (°C): The nozzles are pulsed so as to cool the room to this and no
                further. max_relative_humidity overrides it. [from 0 to 95 °C] It sets room.thermostat_c.
            min_dry_bulb or min_dry_bulb_c (°C): The least outdoor dry bulb. [from -60 to 95 °C] It sets
                control.min_dry_bulb_c.
            min_wet_bulb_depression or min_wet_bulb_depression_k (K): The least outdoor dry bulb less wet
                bulb. [from 0 to 100 K] It sets control.min_wet_bulb_depression_k.
            from_hour: The hour of the day at which they may start, on the record's clock. [from 0 to 23;
                default 0] It sets control.from_hour.
            to_hour: The hour of the day at which they stop. If it is before from_hour, they run past
                midnight. [from 1 to 24; default 24] It sets control.to_hour.
            dry_bulb_limit or dry_bulb_limit_c (°C): Hours in which the room is warmer than this are
                counted. [from -60 to 95 °C]
            summary_only: Send no hours.
            heat_gain_schedule: The share of room.heat_gain_w in each of the 24 hours of a day, from the
                one that starts at midnight. If empty, all of it in every hour. [from 0 to 1]
            solve_each_hour: Solve the sprays afresh in each hour. It is many times slower than
                interpolating between solved sprays, which agrees with it to 0.05 K.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            Stream[answers.RoomHours, answers.RoomWeatherSummary]
        """
        return self._call("jet/rate-room-weather", case, deadline, inputs)

    def size_room(self, case=None, *, deadline=None, **inputs):
        """How many nozzles does this room need, and how high must they hang?

        Finds a room's count of nozzles and their height, at a design state.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            ventilation or ventilation_m3_per_s (m³/s): Outdoor air that passes through. [from 0.001 to
                10000 m³/s; required, or else air_changes_per_hour] It sets room.ventilation_m3_per_s.
            heat_gain or heat_gain_w (W): Sensible heat from people and machines, and from any sun that
                sunlit_area_m2 leaves out. It is required without that area. [from -100000000 to 100000000 W]
                It sets room.heat_gain_w.
            moisture_gain or moisture_gain_kg_per_s (kg/s): Vapour from people and processes, given off at
                the room's temperature. [from 0 to 100 kg/s; default 0 kg/s] It sets
                room.moisture_gain_kg_per_s.
            envelope or envelope_w_per_k (W/K): Heat lost through walls and roof for each kelvin that the
                room is over the outdoor air. [from 0 to 100000000 W/K; default 0 W/K] It sets
                room.envelope_w_per_k.
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of water through one nozzle: at
                rated_pressure_pa if that is given, and otherwise as it runs. [from 1e-06 to 100 kg/s;
                required] It sets room.nozzle.water_flow_kg_per_s.
            sauter_diameter or sauter_diameter_um (µm): Sauter mean diameter. Given alone, it is the size
                at which every drop starts. [from 1 to 7000 µm; required, or else drop_sizes] It sets
                room.nozzle.sauter_diameter_um.
            exit_speed or exit_speed_m_per_s (m/s): The drops' speed at the nozzle. If unset, it follows
                from the pressure. [from 0.5 to 300 m/s; not with gauge_pressure_pa] It sets
                room.nozzle.exit_speed_m_per_s.
            gauge_pressure or gauge_pressure_pa (Pa): Water pressure above the air's as the nozzle runs,
                ΔP. The exit speed is √(ΔP/ρ). If unset, rated_pressure_pa, with a warning. [from 250 to
                80000000 Pa; not with exit_speed_m_per_s] It sets room.nozzle.gauge_pressure_pa.
            cone_angle or cone_angle_deg (°): The spray cone's full angle. A jet or a room needs it, and
                a mist does not use it. [from 1 to 170°] It sets room.nozzle.cone_angle_deg.
            water or water_c (°C): The water's temperature. It must be below the boiling point at the
                air's pressure. [from 0 to 95 °C; required] It sets room.nozzle.water_c.
            aim: Which way the nozzle points. [no-gravity, down, up; default no-gravity] It sets
                room.nozzle.aim.
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets
                room.nozzle.drop_sizes.diameter_um.
            data_sheet_sauter_diameter or data_sheet_sauter_diameter_um (µm): The Sauter mean diameter.
                [from 1 to 7000 µm] It sets room.nozzle.drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets room.nozzle.drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets room.nozzle.drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets room.nozzle.drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets
                room.nozzle.drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                room.nozzle.drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets room.nozzle.drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                room.nozzle.drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets room.nozzle.drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets room.nozzle.drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets room.nozzle.drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                room.nozzle.drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets room.nozzle.drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets
                room.nozzle.drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets
                room.nozzle.drop_sizes.max_diameter_um.
            rated_pressure or rated_pressure_pa (Pa): The gauge pressure at which the data sheet gives the
                flow. The flow is scaled from it to gauge_pressure_pa, as the square root of the pressure.
                Drop sizes are not scaled. [from 250 to 80000000 Pa] It sets room.nozzle.rated_pressure_pa.
            cone_pattern: Whether the water fills the cone or keeps to its edge. [full, hollow; default
                full] It sets room.nozzle.cone_pattern.
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                The default is a round figure, and no particular pump's. [from 0.01 to 1; default 0.7] It sets
                room.nozzle.pump_efficiency.
            nozzles: How many there are. Their sprays do not meet. It is required, unless it is what a
                call finds. [from 1 to 100000] It sets room.nozzles.
            clearance or clearance_m (m): The distance from a nozzle to the first surface or person in its
                way. It is required, unless it is what a call finds. [from 0.01 to 1000 m] It sets
                room.clearance_m.
            max_relative_humidity: The nozzles are pulsed to keep the room at or under this. If unset,
                humidity does not stop them. [from 0.01 to 1] It sets room.max_relative_humidity.
            start_air_speed_ratio: Air speed over drop speed at the start. The default, 75/83, is that of
                Silva, Cunha Neto and Lamberts. [from 0.01 to 1; default 0.9036145] It sets
                room.start_air_speed_ratio.
            model: How the air jet is modelled. [conservative, paper, spreading; default spreading] It
                sets room.model.
            air_changes_per_hour: The ventilation, as the times that air_volume_m3 is replaced in an hour.
                [from 0.01 to 1000; required, or else ventilation_m3_per_s] It sets room.air_changes_per_hour.
            air_volume or air_volume_m3 (m³): The room's volume. It goes with air_changes_per_hour. [from
                1 to 10000000 m³] It sets room.air_volume_m3.
            sunlit_area or sunlit_area_m2 (m²): The level area on which the sun falls, such as a
                greenhouse's floor or a hall's skylights. [above 0 m² and no more than 1000000 m²] It sets
                room.sunlit_area_m2.
            transmitted_fraction: The share of the sunshine on that area that gets in and heats the room's
                air. It goes with sunlit_area_m2. [from 0 to 1] It sets room.transmitted_fraction.
            thermostat or thermostat_c (°C): The nozzles are pulsed so as to cool the room to this and no
                further. max_relative_humidity overrides it. [from 0 to 95 °C] It sets room.thermostat_c.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse. It goes with
                room.sunlit_area_m2. [from 0 to 1600 W/m²]
            dry_bulb_limit or dry_bulb_limit_c (°C): The warmest that the room may be. Give it to find
                the count of nozzles, and leave out room.nozzles. [from -60 to 95 °C]
            max_wetting_fraction: The share of the water that may land. Give it to find the clearance, and
                leave out room.clearance_m. [from 0.001 to 0.9]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.SizeRoomResponse
        """
        return self._call("jet/size-room", case, deadline, inputs)

    def size_room_weather(self, case=None, *, deadline=None, **inputs):
        """How many nozzles does this room need over the weather record, and how high must they hang?

        Finds them for all but a share of a weather record's hours.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            weather: The record. [required] A file or a DataFrame.
            time or time_s (s): The end of each hour, in seconds since 1970-01-01 00:00 on the site's
                standard-time clock, with no summer time. Times must rise by whole hours. [from -4000000000 to
                8000000000 s; required] It sets weather.time_s.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets weather.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets weather.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets weather.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets weather.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                weather.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets weather.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets weather.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets weather.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets weather.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets weather.air.over_liquid.
            wind_speed or wind_speed_m_per_s (m/s): Wind speed. [from 0 to 120 m/s] It sets
                weather.wind_speed_m_per_s.
            wind_height or wind_height_m (m): The height at which the wind was measured. [from 0.5 to 200
                m; default 10 m] It sets weather.wind_height_m.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse, as the hour's
                mean. [from 0 to 1600 W/m²] It sets weather.solar_w_per_m2.
            cloud_fraction: The share of the sky under cloud. [from 0 to 1; not with
                sky_infrared_w_per_m2] It sets weather.cloud_fraction.
            sky_infrared or sky_infrared_w_per_m2 (W/m²): Long-wave radiation from the sky on level
                ground. [from 0 to 1000 W/m²; not with cloud_fraction] It sets weather.sky_infrared_w_per_m2.
            ventilation or ventilation_m3_per_s (m³/s): Outdoor air that passes through. [from 0.001 to
                10000 m³/s; required, or else air_changes_per_hour] It sets room.ventilation_m3_per_s.
            heat_gain or heat_gain_w (W): Sensible heat from people and machines, and from any sun that
                sunlit_area_m2 leaves out. It is required without that area. [from -100000000 to 100000000 W]
                It sets room.heat_gain_w.
            moisture_gain or moisture_gain_kg_per_s (kg/s): Vapour from people and processes, given off at
                the room's temperature. [from 0 to 100 kg/s; default 0 kg/s] It sets
                room.moisture_gain_kg_per_s.
            envelope or envelope_w_per_k (W/K): Heat lost through walls and roof for each kelvin that the
                room is over the outdoor air. [from 0 to 100000000 W/K; default 0 W/K] It sets
                room.envelope_w_per_k.
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of water through one nozzle: at
                rated_pressure_pa if that is given, and otherwise as it runs. [from 1e-06 to 100 kg/s;
                required] It sets room.nozzle.water_flow_kg_per_s.
            sauter_diameter or sauter_diameter_um (µm): Sauter mean diameter. Given alone, it is the size
                at which every drop starts. [from 1 to 7000 µm; required, or else drop_sizes] It sets
                room.nozzle.sauter_diameter_um.
            exit_speed or exit_speed_m_per_s (m/s): The drops' speed at the nozzle. If unset, it follows
                from the pressure. [from 0.5 to 300 m/s; not with gauge_pressure_pa] It sets
                room.nozzle.exit_speed_m_per_s.
            gauge_pressure or gauge_pressure_pa (Pa): Water pressure above the air's as the nozzle runs,
                ΔP. The exit speed is √(ΔP/ρ). If unset, rated_pressure_pa, with a warning. [from 250 to
                80000000 Pa; not with exit_speed_m_per_s] It sets room.nozzle.gauge_pressure_pa.
            cone_angle or cone_angle_deg (°): The spray cone's full angle. A jet or a room needs it, and
                a mist does not use it. [from 1 to 170°] It sets room.nozzle.cone_angle_deg.
            water or water_c (°C): The water's temperature. It must be below the boiling point at the
                air's pressure. [from 0 to 95 °C; required] It sets room.nozzle.water_c.
            aim: Which way the nozzle points. [no-gravity, down, up; default no-gravity] It sets
                room.nozzle.aim.
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets
                room.nozzle.drop_sizes.diameter_um.
            data_sheet_sauter_diameter or data_sheet_sauter_diameter_um (µm): The Sauter mean diameter.
                [from 1 to 7000 µm] It sets room.nozzle.drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets room.nozzle.drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets room.nozzle.drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets room.nozzle.drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets
                room.nozzle.drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                room.nozzle.drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets room.nozzle.drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                room.nozzle.drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets room.nozzle.drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets room.nozzle.drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets room.nozzle.drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                room.nozzle.drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets room.nozzle.drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets
                room.nozzle.drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets
                room.nozzle.drop_sizes.max_diameter_um.
            rated_pressure or rated_pressure_pa (Pa): The gauge pressure at which the data sheet gives the
                flow. The flow is scaled from it to gauge_pressure_pa, as the square root of the pressure.
                Drop sizes are not scaled. [from 250 to 80000000 Pa] It sets room.nozzle.rated_pressure_pa.
            cone_pattern: Whether the water fills the cone or keeps to its edge. [full, hollow; default
                full] It sets room.nozzle.cone_pattern.
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                The default is a round figure, and no particular pump's. [from 0.01 to 1; default 0.7] It sets
                room.nozzle.pump_efficiency.
            nozzles: How many there are. Their sprays do not meet. It is required, unless it is what a
                call finds. [from 1 to 100000] It sets room.nozzles.
            clearance or clearance_m (m): The distance from a nozzle to the first surface or person in its
                way. It is required, unless it is what a call finds. [from 0.01 to 1000 m] It sets
                room.clearance_m.
            max_relative_humidity: The nozzles are pulsed to keep the room at or under this. If unset,
                humidity does not stop them. [from 0.01 to 1] It sets room.max_relative_humidity.
            start_air_speed_ratio: Air speed over drop speed at the start. The default, 75/83, is that of
                Silva, Cunha Neto and Lamberts. [from 0.01 to 1; default 0.9036145] It sets
                room.start_air_speed_ratio.
            model: How the air jet is modelled. [conservative, paper, spreading; default spreading] It
                sets room.model.
            air_changes_per_hour: The ventilation, as the times that air_volume_m3 is replaced in an hour.
                [from 0.01 to 1000; required, or else ventilation_m3_per_s] It sets room.air_changes_per_hour.
            air_volume or air_volume_m3 (m³): The room's volume. It goes with air_changes_per_hour. [from
                1 to 10000000 m³] It sets room.air_volume_m3.
            sunlit_area or sunlit_area_m2 (m²): The level area on which the sun falls, such as a
                greenhouse's floor or a hall's skylights. [above 0 m² and no more than 1000000 m²] It sets
                room.sunlit_area_m2.
            transmitted_fraction: The share of the sunshine on that area that gets in and heats the room's
                air. It goes with sunlit_area_m2. [from 0 to 1] It sets room.transmitted_fraction.
            thermostat or thermostat_c (°C): The nozzles are pulsed so as to cool the room to this and no
                further. max_relative_humidity overrides it. [from 0 to 95 °C] It sets room.thermostat_c.
            min_dry_bulb or min_dry_bulb_c (°C): The least outdoor dry bulb. [from -60 to 95 °C] It sets
                control.min_dry_bulb_c.
            min_wet_bulb_depression or min_wet_bulb_depression_k (K): The least outdoor dry bulb less wet
                bulb. [from 0 to 100 K] It sets control.min_wet_bulb_depression_k.
            from_hour: The hour of the day at which they may start, on the record's clock. [from 0 to 23;
                default 0] It sets control.from_hour.
            to_hour: The hour of the day at which they stop. If it is before from_hour, they run past
                midnight. [from 1 to 24; default 24] It sets control.to_hour.
            dry_bulb_limit or dry_bulb_limit_c (°C): The warmest that the room may be. Give it to find
                the count of nozzles, and leave out room.nozzles. [from -60 to 95 °C]
            max_wetting_fraction: The share of the water that may land. Give it to find the clearance, and
                leave out room.clearance_m. [from 0.001 to 0.9]
            heat_gain_schedule: The share of room.heat_gain_w in each of the 24 hours of a day, from the
                one that starts at midnight. If empty, all of it in every hour. [from 0 to 1]
            exceedance_fraction: The share of the record's usable hours in which each limit may be passed.
                [from 0 to 0.5; default 0.01]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.SizeRoomWeatherResponse
        """
        return self._call("jet/size-room-weather", case, deadline, inputs)


class Mist(Group):
    """Mist for air-cooled condensers."""

    def rate(self, case=None, *, deadline=None, **inputs):
        """How much does this mist cool the air?

        Gives the cooling, the temperature drop and the most mist that can evaporate.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            air_flow or air_flow_m3_per_s (m³/s): Volume flow of that air. [from 1e-06 to 1000000 m³/s;
                required, or else air_mass_flow_kg_per_s]
            mist_flow or mist_flow_kg_per_s (kg/s): Water sprayed. [from 0 to 10000 kg/s; required]
            evaporated_fraction: The share of the mist that evaporates if the air can take it. [from 0 to
                1; default 1]
            drop_diameter or drop_diameter_um (µm): A drop whose life in the air before the mist is
                wanted. [from 1 to 7000 µm]
            drop_time or drop_time_s (s): A time after which that drop's diameter is wanted. [from 0 to
                1000000 s]
            air_mass_flow or air_mass_flow_kg_per_s (kg/s): Mass flow of the air with its vapour, before
                the mist, in place of air_flow_m3_per_s. [from 1e-06 to 1000000 kg/s; required, or else
                air_flow_m3_per_s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.RateMistResponse
        """
        return self._call("mist/rate", case, deadline, inputs)

    def simulate(self, case=None, *, deadline=None, **inputs):
        """How much does this mist cool the air in the duct, and how much of it reaches the fans?

        Streams drops and air along a duct, then what reaches the fans.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            air_flow or air_flow_m3_per_s (m³/s): Volume flow of that air. [from 1e-06 to 1000000 m³/s;
                required, or else air_mass_flow_kg_per_s]
            mist_flow or mist_flow_kg_per_s (kg/s): Water sprayed. [from 1e-09 to 10000 kg/s; required, or
                else nozzles]
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets spray.drop_sizes.diameter_um.
            sauter_diameter or sauter_diameter_um (µm): The Sauter mean diameter. [from 1 to 7000 µm] It
                sets spray.drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets spray.drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets spray.drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets spray.drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets
                spray.drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                spray.drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets spray.drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                spray.drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets spray.drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets spray.drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets spray.drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                spray.drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets spray.drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets spray.drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets spray.drop_sizes.max_diameter_um.
            water or water_c (°C): Their temperature. It must be below the boiling point at the air's
                pressure. [from 0 to 95 °C; required] It sets spray.water_c.
            exit_speed or exit_speed_m_per_s (m/s): Their speed along the duct at its start. If unset, the
                air's. [from 0.01 to 300 m/s] It sets spray.exit_speed_m_per_s.
            area or area_m2 (m²): Its cross-section. [from 0.0001 to 100000 m²; required, or else
                air_speed_m_per_s] It sets duct.area_m2.
            air_speed or air_speed_m_per_s (m/s): The air's speed at its start. [from 0.01 to 100 m/s;
                required, or else area_m2] It sets duct.air_speed_m_per_s.
            length or length_m (m): The distance from the nozzles to the fans. [from 0.001 to 10000 m;
                required] It sets duct.length_m.
            direction: Which way the air goes. [down, up, level; required] It sets duct.direction.
            height or height_m (m): The height of a level duct, through which drops settle to its floor.
                Only a level duct has one. [from 0.01 to 1000 m] It sets duct.height_m.
            point_count: How many points to send, evenly spaced from the start to the end. One gives the
                end alone, and zero only the summary. [from 0 to 100000; default 50; not with point_z_m]
            point_z or point_z_m (m): Where to send points, in rising order. Any outside the trajectory
                are counted in a warning. [from 0 to 10000 m; not with point_count]
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of water through one nozzle: at
                rated_pressure_pa if that is given, and otherwise as it runs. [from 1e-06 to 100 kg/s;
                required] It sets nozzle.water_flow_kg_per_s.
            nozzle_sauter_diameter or nozzle_sauter_diameter_um (µm): Sauter mean diameter. Given alone,
                it is the size at which every drop starts. [from 1 to 7000 µm; required, or else drop_sizes]
                It sets nozzle.sauter_diameter_um.
            nozzle_exit_speed or nozzle_exit_speed_m_per_s (m/s): The drops' speed at the nozzle. If
                unset, it follows from the pressure. [from 0.5 to 300 m/s; not with gauge_pressure_pa] It sets
                nozzle.exit_speed_m_per_s.
            gauge_pressure or gauge_pressure_pa (Pa): Water pressure above the air's as the nozzle runs,
                ΔP. The exit speed is √(ΔP/ρ). If unset, rated_pressure_pa, with a warning. [from 250 to
                80000000 Pa; not with exit_speed_m_per_s] It sets nozzle.gauge_pressure_pa.
            cone_angle or cone_angle_deg (°): The spray cone's full angle. A jet or a room needs it, and
                a mist does not use it. [from 1 to 170°] It sets nozzle.cone_angle_deg.
            nozzle_water or nozzle_water_c (°C): The water's temperature. It must be below the boiling
                point at the air's pressure. [from 0 to 95 °C; required] It sets nozzle.water_c.
            aim: Which way the nozzle points. [no-gravity, down, up; default no-gravity] It sets
                nozzle.aim.
            nozzle_drop_sizes_diameter or nozzle_drop_sizes_diameter_um (µm): Every drop has this size.
                [from 1 to 7000 µm; required, or else data_sheet or rosin_rammler or log_normal or bins] It
                sets nozzle.drop_sizes.diameter_um.
            nozzle_drop_sizes_data_sheet_sauter_diameter or
                nozzle_drop_sizes_data_sheet_sauter_diameter_um (µm): The Sauter mean diameter. [from 1 to
                7000 µm] It sets nozzle.drop_sizes.data_sheet.sauter_diameter_um.
            nozzle_drop_sizes_data_sheet_dv90 or nozzle_drop_sizes_data_sheet_dv90_um (µm): The diameter
                under which 90 % of the volume lies. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.data_sheet.dv90_um.
            nozzle_drop_sizes_data_sheet_dv10 or nozzle_drop_sizes_data_sheet_dv10_um (µm): The diameter
                under which 10 % of the volume lies. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.data_sheet.dv10_um.
            nozzle_drop_sizes_data_sheet_dv50 or nozzle_drop_sizes_data_sheet_dv50_um (µm): The diameter
                under which half the volume lies: the volume median. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.data_sheet.dv50_um.
            nozzle_drop_sizes_rosin_rammler_diameter or nozzle_drop_sizes_rosin_rammler_diameter_um (µm):
                The diameter under which 63.2 % of the volume lies. [from 1 to 7000 µm; required] It sets
                nozzle.drop_sizes.rosin_rammler.diameter_um.
            nozzle_drop_sizes_rosin_rammler_spread: The larger, the narrower. [from 1.1 to 50; required]
                It sets nozzle.drop_sizes.rosin_rammler.spread.
            nozzle_drop_sizes_log_normal_volume_median or nozzle_drop_sizes_log_normal_volume_median_um
                (µm): The diameter under which half the volume lies. [from 1 to 7000 µm; required] It sets
                nozzle.drop_sizes.log_normal.volume_median_um.
            nozzle_drop_sizes_log_normal_geometric_deviation: The geometric standard deviation. [from 1.01
                to 4; required] It sets nozzle.drop_sizes.log_normal.geometric_deviation.
            nozzle_drop_sizes_bins: Measured bins, each of which is one class. [required, or else
                diameter_um or data_sheet or rosin_rammler or log_normal] It sets nozzle.drop_sizes.bins. A
                file or a DataFrame.
            nozzle_drop_sizes_bins_diameter or nozzle_drop_sizes_bins_diameter_um (µm): The bin's middle,
                rising. [from 0.1 to 7000 µm; required] It sets nozzle.drop_sizes.bins.diameter_um.
            nozzle_drop_sizes_bins_volume: The volume in each bin, not a running total. [from 0 to 1e+30;
                required, or else count] It sets nozzle.drop_sizes.bins.volume.
            nozzle_drop_sizes_bins_count: The number of drops in each bin. [from 0 to 1e+30; required, or
                else volume] It sets nozzle.drop_sizes.bins.count.
            nozzle_drop_sizes_classes: How many size classes a distribution is cut into. If unset, 30.
                [from 1 to 200] It sets nozzle.drop_sizes.classes.
            nozzle_drop_sizes_min_diameter or nozzle_drop_sizes_min_diameter_um (µm): A distribution is
                cut off below this, and the rest scaled up to the whole flow. [from 0 to 7000 µm] It sets
                nozzle.drop_sizes.min_diameter_um.
            nozzle_drop_sizes_max_diameter or nozzle_drop_sizes_max_diameter_um (µm): A distribution is
                cut off above this, and the rest scaled up to the whole flow. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.max_diameter_um.
            rated_pressure or rated_pressure_pa (Pa): The gauge pressure at which the data sheet gives the
                flow. The flow is scaled from it to gauge_pressure_pa, as the square root of the pressure.
                Drop sizes are not scaled. [from 250 to 80000000 Pa] It sets nozzle.rated_pressure_pa.
            cone_pattern: Whether the water fills the cone or keeps to its edge. [full, hollow; default
                full] It sets nozzle.cone_pattern.
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                The default is a round figure, and no particular pump's. [from 0.01 to 1; default 0.7] It sets
                nozzle.pump_efficiency.
            nozzles: How many of that nozzle there are, in place of mist_flow_kg_per_s. [from 1 to 100000;
                required, or else mist_flow_kg_per_s]
            air_mass_flow or air_mass_flow_kg_per_s (kg/s): Mass flow of the air with its vapour, before
                the mist, in place of air_flow_m3_per_s. [from 1e-06 to 1000000 kg/s; required, or else
                air_flow_m3_per_s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            Stream[answers.MistPoint, answers.MistSummary]
        """
        return self._call("mist/simulate", case, deadline, inputs)

    def size(self, case=None, *, deadline=None, **inputs):
        """How much mist gives the cooling that is wanted?

        Gives the flow and the nozzles for a temperature drop.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            air_flow or air_flow_m3_per_s (m³/s): Volume flow of that air. [from 1e-06 to 1000000 m³/s;
                required, or else air_mass_flow_kg_per_s]
            temperature_drop or temperature_drop_k (K): The fall in dry bulb that is wanted. [from 0.001
                to 100 K; required]
            nozzle_flow or nozzle_flow_kg_per_s (kg/s): The flow of one nozzle, if their number is wanted.
                Leave it out with nozzle, which has its own. [from 1e-06 to 100 kg/s]
            evaporated_fraction: The share of the mist that evaporates, if there is no duct. If unset, all
                of it. [from 0.01 to 1]
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets spray.drop_sizes.diameter_um.
            sauter_diameter or sauter_diameter_um (µm): The Sauter mean diameter. [from 1 to 7000 µm] It
                sets spray.drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets spray.drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets spray.drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets spray.drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets
                spray.drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                spray.drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets spray.drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                spray.drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets spray.drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets spray.drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets spray.drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                spray.drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets spray.drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets spray.drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets spray.drop_sizes.max_diameter_um.
            water or water_c (°C): Their temperature. It must be below the boiling point at the air's
                pressure. [from 0 to 95 °C; required] It sets spray.water_c.
            exit_speed or exit_speed_m_per_s (m/s): Their speed along the duct at its start. If unset, the
                air's. [from 0.01 to 300 m/s] It sets spray.exit_speed_m_per_s.
            area or area_m2 (m²): Its cross-section. [from 0.0001 to 100000 m²; required, or else
                air_speed_m_per_s] It sets duct.area_m2.
            air_speed or air_speed_m_per_s (m/s): The air's speed at its start. [from 0.01 to 100 m/s;
                required, or else area_m2] It sets duct.air_speed_m_per_s.
            length or length_m (m): The distance from the nozzles to the fans. [from 0.001 to 10000 m;
                required] It sets duct.length_m.
            direction: Which way the air goes. [down, up, level; required] It sets duct.direction.
            height or height_m (m): The height of a level duct, through which drops settle to its floor.
                Only a level duct has one. [from 0.01 to 1000 m] It sets duct.height_m.
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of water through one nozzle: at
                rated_pressure_pa if that is given, and otherwise as it runs. [from 1e-06 to 100 kg/s;
                required] It sets nozzle.water_flow_kg_per_s.
            nozzle_sauter_diameter or nozzle_sauter_diameter_um (µm): Sauter mean diameter. Given alone,
                it is the size at which every drop starts. [from 1 to 7000 µm; required, or else drop_sizes]
                It sets nozzle.sauter_diameter_um.
            nozzle_exit_speed or nozzle_exit_speed_m_per_s (m/s): The drops' speed at the nozzle. If
                unset, it follows from the pressure. [from 0.5 to 300 m/s; not with gauge_pressure_pa] It sets
                nozzle.exit_speed_m_per_s.
            gauge_pressure or gauge_pressure_pa (Pa): Water pressure above the air's as the nozzle runs,
                ΔP. The exit speed is √(ΔP/ρ). If unset, rated_pressure_pa, with a warning. [from 250 to
                80000000 Pa; not with exit_speed_m_per_s] It sets nozzle.gauge_pressure_pa.
            cone_angle or cone_angle_deg (°): The spray cone's full angle. A jet or a room needs it, and
                a mist does not use it. [from 1 to 170°] It sets nozzle.cone_angle_deg.
            nozzle_water or nozzle_water_c (°C): The water's temperature. It must be below the boiling
                point at the air's pressure. [from 0 to 95 °C; required] It sets nozzle.water_c.
            aim: Which way the nozzle points. [no-gravity, down, up; default no-gravity] It sets
                nozzle.aim.
            nozzle_drop_sizes_diameter or nozzle_drop_sizes_diameter_um (µm): Every drop has this size.
                [from 1 to 7000 µm; required, or else data_sheet or rosin_rammler or log_normal or bins] It
                sets nozzle.drop_sizes.diameter_um.
            nozzle_drop_sizes_data_sheet_sauter_diameter or
                nozzle_drop_sizes_data_sheet_sauter_diameter_um (µm): The Sauter mean diameter. [from 1 to
                7000 µm] It sets nozzle.drop_sizes.data_sheet.sauter_diameter_um.
            nozzle_drop_sizes_data_sheet_dv90 or nozzle_drop_sizes_data_sheet_dv90_um (µm): The diameter
                under which 90 % of the volume lies. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.data_sheet.dv90_um.
            nozzle_drop_sizes_data_sheet_dv10 or nozzle_drop_sizes_data_sheet_dv10_um (µm): The diameter
                under which 10 % of the volume lies. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.data_sheet.dv10_um.
            nozzle_drop_sizes_data_sheet_dv50 or nozzle_drop_sizes_data_sheet_dv50_um (µm): The diameter
                under which half the volume lies: the volume median. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.data_sheet.dv50_um.
            nozzle_drop_sizes_rosin_rammler_diameter or nozzle_drop_sizes_rosin_rammler_diameter_um (µm):
                The diameter under which 63.2 % of the volume lies. [from 1 to 7000 µm; required] It sets
                nozzle.drop_sizes.rosin_rammler.diameter_um.
            nozzle_drop_sizes_rosin_rammler_spread: The larger, the narrower. [from 1.1 to 50; required]
                It sets nozzle.drop_sizes.rosin_rammler.spread.
            nozzle_drop_sizes_log_normal_volume_median or nozzle_drop_sizes_log_normal_volume_median_um
                (µm): The diameter under which half the volume lies. [from 1 to 7000 µm; required] It sets
                nozzle.drop_sizes.log_normal.volume_median_um.
            nozzle_drop_sizes_log_normal_geometric_deviation: The geometric standard deviation. [from 1.01
                to 4; required] It sets nozzle.drop_sizes.log_normal.geometric_deviation.
            nozzle_drop_sizes_bins: Measured bins, each of which is one class. [required, or else
                diameter_um or data_sheet or rosin_rammler or log_normal] It sets nozzle.drop_sizes.bins. A
                file or a DataFrame.
            nozzle_drop_sizes_bins_diameter or nozzle_drop_sizes_bins_diameter_um (µm): The bin's middle,
                rising. [from 0.1 to 7000 µm; required] It sets nozzle.drop_sizes.bins.diameter_um.
            nozzle_drop_sizes_bins_volume: The volume in each bin, not a running total. [from 0 to 1e+30;
                required, or else count] It sets nozzle.drop_sizes.bins.volume.
            nozzle_drop_sizes_bins_count: The number of drops in each bin. [from 0 to 1e+30; required, or
                else volume] It sets nozzle.drop_sizes.bins.count.
            nozzle_drop_sizes_classes: How many size classes a distribution is cut into. If unset, 30.
                [from 1 to 200] It sets nozzle.drop_sizes.classes.
            nozzle_drop_sizes_min_diameter or nozzle_drop_sizes_min_diameter_um (µm): A distribution is
                cut off below this, and the rest scaled up to the whole flow. [from 0 to 7000 µm] It sets
                nozzle.drop_sizes.min_diameter_um.
            nozzle_drop_sizes_max_diameter or nozzle_drop_sizes_max_diameter_um (µm): A distribution is
                cut off above this, and the rest scaled up to the whole flow. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.max_diameter_um.
            rated_pressure or rated_pressure_pa (Pa): The gauge pressure at which the data sheet gives the
                flow. The flow is scaled from it to gauge_pressure_pa, as the square root of the pressure.
                Drop sizes are not scaled. [from 250 to 80000000 Pa] It sets nozzle.rated_pressure_pa.
            cone_pattern: Whether the water fills the cone or keeps to its edge. [full, hollow; default
                full] It sets nozzle.cone_pattern.
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                The default is a round figure, and no particular pump's. [from 0.01 to 1; default 0.7] It sets
                nozzle.pump_efficiency.
            nozzles: How many nozzles are fitted. There is a warning if more are needed. [from 1 to
                100000]
            air_mass_flow or air_mass_flow_kg_per_s (kg/s): Mass flow of the air with its vapour, before
                the mist, in place of air_flow_m3_per_s. [from 1e-06 to 1000000 kg/s; required, or else
                air_flow_m3_per_s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.SizeMistResponse
        """
        return self._call("mist/size", case, deadline, inputs)

    def limit_carry_over(self, case=None, *, deadline=None, **inputs):
        """How long a duct, or how fine a drop, keeps the mist off the fans?

        Gives the distance or the drop size that keeps water off the fans.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            air_flow or air_flow_m3_per_s (m³/s): Volume flow of that air. [from 1e-06 to 1000000 m³/s;
                required, or else air_mass_flow_kg_per_s]
            mist_flow or mist_flow_kg_per_s (kg/s): Water sprayed. [from 1e-09 to 10000 kg/s; required, or
                else nozzles]
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets spray.drop_sizes.diameter_um.
            sauter_diameter or sauter_diameter_um (µm): The Sauter mean diameter. [from 1 to 7000 µm] It
                sets spray.drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets spray.drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets spray.drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets spray.drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets
                spray.drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                spray.drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets spray.drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                spray.drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets spray.drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets spray.drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets spray.drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                spray.drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets spray.drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets spray.drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets spray.drop_sizes.max_diameter_um.
            water or water_c (°C): Their temperature. It must be below the boiling point at the air's
                pressure. [from 0 to 95 °C; required] It sets spray.water_c.
            exit_speed or exit_speed_m_per_s (m/s): Their speed along the duct at its start. If unset, the
                air's. [from 0.01 to 300 m/s] It sets spray.exit_speed_m_per_s.
            area or area_m2 (m²): Its cross-section. [from 0.0001 to 100000 m²; required, or else
                air_speed_m_per_s] It sets duct.area_m2.
            air_speed or air_speed_m_per_s (m/s): The air's speed at its start. [from 0.01 to 100 m/s;
                required, or else area_m2] It sets duct.air_speed_m_per_s.
            length or length_m (m): The distance from the nozzles to the fans. [from 0.001 to 10000 m;
                required] It sets duct.length_m.
            direction: Which way the air goes. [down, up, level; required] It sets duct.direction.
            height or height_m (m): The height of a level duct, through which drops settle to its floor.
                Only a level duct has one. [from 0.01 to 1000 m] It sets duct.height_m.
            max_carry_over_fraction: The greatest share of the mist that may reach the fans. [from 0.0001
                to 0.99; required]
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of water through one nozzle: at
                rated_pressure_pa if that is given, and otherwise as it runs. [from 1e-06 to 100 kg/s;
                required] It sets nozzle.water_flow_kg_per_s.
            nozzle_sauter_diameter or nozzle_sauter_diameter_um (µm): Sauter mean diameter. Given alone,
                it is the size at which every drop starts. [from 1 to 7000 µm; required, or else drop_sizes]
                It sets nozzle.sauter_diameter_um.
            nozzle_exit_speed or nozzle_exit_speed_m_per_s (m/s): The drops' speed at the nozzle. If
                unset, it follows from the pressure. [from 0.5 to 300 m/s; not with gauge_pressure_pa] It sets
                nozzle.exit_speed_m_per_s.
            gauge_pressure or gauge_pressure_pa (Pa): Water pressure above the air's as the nozzle runs,
                ΔP. The exit speed is √(ΔP/ρ). If unset, rated_pressure_pa, with a warning. [from 250 to
                80000000 Pa; not with exit_speed_m_per_s] It sets nozzle.gauge_pressure_pa.
            cone_angle or cone_angle_deg (°): The spray cone's full angle. A jet or a room needs it, and
                a mist does not use it. [from 1 to 170°] It sets nozzle.cone_angle_deg.
            nozzle_water or nozzle_water_c (°C): The water's temperature. It must be below the boiling
                point at the air's pressure. [from 0 to 95 °C; required] It sets nozzle.water_c.
            aim: Which way the nozzle points. [no-gravity, down, up; default no-gravity] It sets
                nozzle.aim.
            nozzle_drop_sizes_diameter or nozzle_drop_sizes_diameter_um (µm): Every drop has this size.
                [from 1 to 7000 µm; required, or else data_sheet or rosin_rammler or log_normal or bins] It
                sets nozzle.drop_sizes.diameter_um.
            nozzle_drop_sizes_data_sheet_sauter_diameter or
                nozzle_drop_sizes_data_sheet_sauter_diameter_um (µm): The Sauter mean diameter. [from 1 to
                7000 µm] It sets nozzle.drop_sizes.data_sheet.sauter_diameter_um.
            nozzle_drop_sizes_data_sheet_dv90 or nozzle_drop_sizes_data_sheet_dv90_um (µm): The diameter
                under which 90 % of the volume lies. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.data_sheet.dv90_um.
            nozzle_drop_sizes_data_sheet_dv10 or nozzle_drop_sizes_data_sheet_dv10_um (µm): The diameter
                under which 10 % of the volume lies. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.data_sheet.dv10_um.
            nozzle_drop_sizes_data_sheet_dv50 or nozzle_drop_sizes_data_sheet_dv50_um (µm): The diameter
                under which half the volume lies: the volume median. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.data_sheet.dv50_um.
            nozzle_drop_sizes_rosin_rammler_diameter or nozzle_drop_sizes_rosin_rammler_diameter_um (µm):
                The diameter under which 63.2 % of the volume lies. [from 1 to 7000 µm; required] It sets
                nozzle.drop_sizes.rosin_rammler.diameter_um.
            nozzle_drop_sizes_rosin_rammler_spread: The larger, the narrower. [from 1.1 to 50; required]
                It sets nozzle.drop_sizes.rosin_rammler.spread.
            nozzle_drop_sizes_log_normal_volume_median or nozzle_drop_sizes_log_normal_volume_median_um
                (µm): The diameter under which half the volume lies. [from 1 to 7000 µm; required] It sets
                nozzle.drop_sizes.log_normal.volume_median_um.
            nozzle_drop_sizes_log_normal_geometric_deviation: The geometric standard deviation. [from 1.01
                to 4; required] It sets nozzle.drop_sizes.log_normal.geometric_deviation.
            nozzle_drop_sizes_bins: Measured bins, each of which is one class. [required, or else
                diameter_um or data_sheet or rosin_rammler or log_normal] It sets nozzle.drop_sizes.bins. A
                file or a DataFrame.
            nozzle_drop_sizes_bins_diameter or nozzle_drop_sizes_bins_diameter_um (µm): The bin's middle,
                rising. [from 0.1 to 7000 µm; required] It sets nozzle.drop_sizes.bins.diameter_um.
            nozzle_drop_sizes_bins_volume: The volume in each bin, not a running total. [from 0 to 1e+30;
                required, or else count] It sets nozzle.drop_sizes.bins.volume.
            nozzle_drop_sizes_bins_count: The number of drops in each bin. [from 0 to 1e+30; required, or
                else volume] It sets nozzle.drop_sizes.bins.count.
            nozzle_drop_sizes_classes: How many size classes a distribution is cut into. If unset, 30.
                [from 1 to 200] It sets nozzle.drop_sizes.classes.
            nozzle_drop_sizes_min_diameter or nozzle_drop_sizes_min_diameter_um (µm): A distribution is
                cut off below this, and the rest scaled up to the whole flow. [from 0 to 7000 µm] It sets
                nozzle.drop_sizes.min_diameter_um.
            nozzle_drop_sizes_max_diameter or nozzle_drop_sizes_max_diameter_um (µm): A distribution is
                cut off above this, and the rest scaled up to the whole flow. [from 1 to 7000 µm] It sets
                nozzle.drop_sizes.max_diameter_um.
            rated_pressure or rated_pressure_pa (Pa): The gauge pressure at which the data sheet gives the
                flow. The flow is scaled from it to gauge_pressure_pa, as the square root of the pressure.
                Drop sizes are not scaled. [from 250 to 80000000 Pa] It sets nozzle.rated_pressure_pa.
            cone_pattern: Whether the water fills the cone or keeps to its edge. [full, hollow; default
                full] It sets nozzle.cone_pattern.
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                The default is a round figure, and no particular pump's. [from 0.01 to 1; default 0.7] It sets
                nozzle.pump_efficiency.
            nozzles: How many of that nozzle there are, in place of mist_flow_kg_per_s. [from 1 to 100000;
                required, or else mist_flow_kg_per_s]
            air_mass_flow or air_mass_flow_kg_per_s (kg/s): Mass flow of the air with its vapour, before
                the mist, in place of air_flow_m3_per_s. [from 1e-06 to 1000000 kg/s; required, or else
                air_flow_m3_per_s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.LimitCarryOverResponse
        """
        return self._call("mist/limit-carry-over", case, deadline, inputs)

    def predict_waste(self, case=None, *, deadline=None, **inputs):
        """How much of a burst of mist is wasted, and how long may a burst last?

        Gives a burst's size B, the water that it wastes, and the longest burst.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            air_flow or air_flow_m3_per_s (m³/s): Volume flow of that air. [from 1e-06 to 1000000 m³/s;
                required, or else air_mass_flow_kg_per_s]
            mist_flow or mist_flow_kg_per_s (kg/s): Water sprayed. [from 1e-09 to 10000 kg/s; required]
            duration or duration_s (s): The length of the burst, if its B and waste are wanted. [from 0 to
                10000000 s]
            threshold or threshold_s (s): The B under which nothing is wasted. [from -1000000 to 1000000
                s; required] It sets line.threshold_s.
            slope or slope_s (s): The rise in B from no waste to all. [above 0 s and no more than
                1000000000 s; required] It sets line.slope_s.
            min_b or min_b_s (s): The least B behind the line. Below it there is a warning. [from 0 to
                1000000000 s] It sets line.min_b_s.
            line_max_b or line_max_b_s (s): The greatest B behind the line. Above it there is a warning.
                [from 0 to 1000000000 s] It sets line.max_b_s.
            max_b or max_b_s (s): The B to stay under. If unset, the line's threshold. [from 0 to 10000000
                s]
            air_mass_flow or air_mass_flow_kg_per_s (kg/s): Mass flow of the air with its vapour, before
                the mist, in place of air_flow_m3_per_s. [from 1e-06 to 1000000 kg/s; required, or else
                air_flow_m3_per_s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.PredictWasteResponse
        """
        return self._call("mist/predict-waste", case, deadline, inputs)

    def fit_waste(self, case=None, *, deadline=None, **inputs):
        """How does waste grow with the bursts in these trials?

        Refits waste against B from your own trials.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            table: A file or a DataFrame, with a row for each state, reading or sample. Its headings name
                the inputs, and give their units.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            air_flow or air_flow_m3_per_s (m³/s): Volume flow of that air. [from 1e-06 to 1000000 m³/s;
                required, or else air_mass_flow_kg_per_s]
            mist_flow or mist_flow_kg_per_s (kg/s): Water sprayed. [from 1e-09 to 10000 kg/s; required]
            duration or duration_s (s): The length of the burst. [above 0 s and no more than 10000000 s;
                required]
            waste_fraction: The share of the mist that was collected on the floor. [from 0 to 1; required]
            air_mass_flow or air_mass_flow_kg_per_s (kg/s): Mass flow of the air with its vapour, before
                the mist, in place of air_flow_m3_per_s. [from 1e-06 to 1000000 kg/s; required, or else
                air_flow_m3_per_s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.FitWasteResponse
        """
        return self._call("mist/fit-waste", case, deadline, inputs)

    def rate_benefit(self, case=None, *, deadline=None, **inputs):
        """What does the mist gain, net of its pumps and its water?

        Gives the power, money and CO₂ gained, net of pumps and water.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            power_gain or power_gain_w (W): The gain, as measured. [from -1e+10 to 1e+10 W; required, or
                else plant]
            power or power_w (W): Its output. [from 0 to 1e+11 W; required] It sets plant.power_w.
            gain or gain_per_k (/K): The share by which its output rises for each kelvin that all the air
                is cooled. One measured plant had about 0.01. [from 0 to 0.1 /K; required] It sets
                plant.gain_per_k.
            temperature_drop or temperature_drop_k (K): The fall in the dry bulb of all the plant's air.
                It goes with plant. [from 0 to 100 K]
            pump_power or pump_power_w (W): The mist pumps' power. [from 0 to 1000000000 W; required]
            mist_flow or mist_flow_kg_per_s (kg/s): Water sprayed. [from 0 to 10000 kg/s; required]
            electricity_price or electricity_price_per_kwh (/kWh): What a kWh sells for, and what the
                pumps' costs. Without it, no money is reported. [from 0 to 1000000000 /kWh] It sets
                prices.electricity_price_per_kwh.
            water_price or water_price_per_m3 (/m³): What a cubic metre of water costs. It must be given
                with the price of electricity. [from 0 to 1000000000 /m³] It sets prices.water_price_per_m3.
            co2 or co2_kg_per_kwh (kg/kWh): The CO₂ of the generation that is displaced. Without it,
                none is reported. [from 0 to 10 kg/kWh] It sets prices.co2_kg_per_kwh.
            duration or duration_s (s): The time for which the mist runs. The default is one hour. [from 0
                to 1e+10 s; default 3600 s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.RateBenefitResponse
        """
        return self._call("mist/rate-benefit", case, deadline, inputs)

    def scale_trial(self, case=None, *, deadline=None, **inputs):
        """What would this trial of mist gain over the whole plant?

        Scales a trial on one section up to the plant.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            trial_air_flow or trial_air_flow_m3_per_s (m³/s): Volume flow of the air. [from 1e-06 to
                1000000 m³/s; required, or else air_mass_flow_kg_per_s] It sets trial.air_flow_m3_per_s.
            trial_mist_flow or trial_mist_flow_kg_per_s (kg/s): Water sprayed. [from 1e-09 to 10000 kg/s;
                required] It sets trial.mist_flow_kg_per_s.
            trial_air_mass_flow or trial_air_mass_flow_kg_per_s (kg/s): Mass flow of the air with its
                vapour, before the mist, in place of air_flow_m3_per_s. [from 1e-06 to 1000000 kg/s; required,
                or else air_flow_m3_per_s] It sets trial.air_mass_flow_kg_per_s.
            plant_air_flow or plant_air_flow_m3_per_s (m³/s): Volume flow of the air. [from 1e-06 to
                1000000 m³/s; required, or else air_mass_flow_kg_per_s] It sets plant.air_flow_m3_per_s.
            plant_mist_flow or plant_mist_flow_kg_per_s (kg/s): Water sprayed. [from 1e-09 to 10000 kg/s;
                required] It sets plant.mist_flow_kg_per_s.
            plant_air_mass_flow or plant_air_mass_flow_kg_per_s (kg/s): Mass flow of the air with its
                vapour, before the mist, in place of air_flow_m3_per_s. [from 1e-06 to 1000000 kg/s; required,
                or else air_flow_m3_per_s] It sets plant.air_mass_flow_kg_per_s.
            trial_power_gain or trial_power_gain_w (W): The gain in output that the trial gave. [from
                -1e+10 to 1e+10 W; required]
            trial_pump_power or trial_pump_power_w (W): The trial's pumps. [from 0 to 1000000000 W;
                required]
            evaporated_fraction: The share of the mist that evaporates if the air can take it. [from 0 to
                1; default 1]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.ScaleTrialResponse
        """
        return self._call("mist/scale-trial", case, deadline, inputs)

    def rate_season(self, case=None, *, deadline=None, **inputs):
        """What does this mist gain over the weather record, and what water does it take?

        Runs the mist through a weather record under a control rule, by month, and gives its payback.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            weather: The record. [required] A file or a DataFrame.
            time or time_s (s): The end of each hour, in seconds since 1970-01-01 00:00 on the site's
                standard-time clock, with no summer time. Times must rise by whole hours. [from -4000000000 to
                8000000000 s; required] It sets weather.time_s.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets weather.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets weather.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets weather.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets weather.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                weather.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets weather.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets weather.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets weather.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets weather.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets weather.air.over_liquid.
            wind_speed or wind_speed_m_per_s (m/s): Wind speed. [from 0 to 120 m/s] It sets
                weather.wind_speed_m_per_s.
            wind_height or wind_height_m (m): The height at which the wind was measured. [from 0.5 to 200
                m; default 10 m] It sets weather.wind_height_m.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse, as the hour's
                mean. [from 0 to 1600 W/m²] It sets weather.solar_w_per_m2.
            cloud_fraction: The share of the sky under cloud. [from 0 to 1; not with
                sky_infrared_w_per_m2] It sets weather.cloud_fraction.
            sky_infrared or sky_infrared_w_per_m2 (W/m²): Long-wave radiation from the sky on level
                ground. [from 0 to 1000 W/m²; not with cloud_fraction] It sets weather.sky_infrared_w_per_m2.
            air_flow or air_flow_m3_per_s (m³/s): Volume flow of all the plant's air. [from 1e-06 to
                1000000 m³/s; required, or else air_mass_flow_kg_per_s]
            mist_flow or mist_flow_kg_per_s (kg/s): Water sprayed at full flow. [from 1e-09 to 10000 kg/s;
                required, or else nozzles]
            evaporated_fraction: The share of the mist that evaporates if the air can take it. [from 0 to
                1; default 1; not with duct]
            min_dry_bulb or min_dry_bulb_c (°C): The least outdoor dry bulb. [from -60 to 95 °C] It sets
                control.min_dry_bulb_c.
            min_wet_bulb_depression or min_wet_bulb_depression_k (K): The least outdoor dry bulb less wet
                bulb. [from 0 to 100 K] It sets control.min_wet_bulb_depression_k.
            from_hour: The hour of the day at which they may start, on the record's clock. [from 0 to 23;
                default 0] It sets control.from_hour.
            to_hour: The hour of the day at which they stop. If it is before from_hour, they run past
                midnight. [from 1 to 24; default 24] It sets control.to_hour.
            max_sprayed_share: The cap on saturation: the flow is turned down to this share of the most
                that can evaporate. If unset, the flow is never turned down. [above 0 and no more than 1]
            power or power_w (W): Its output. [from 0 to 1e+11 W; required] It sets plant.power_w.
            gain or gain_per_k (/K): The share by which its output rises for each kelvin that all the air
                is cooled. One measured plant had about 0.01. [from 0 to 0.1 /K; required] It sets
                plant.gain_per_k.
            pump_power or pump_power_w (W): The pumps' power at full flow. It falls in proportion to the
                flow. It is required, unless the nozzle has a pressure to work it out from. [from 0 to
                1000000000 W]
            electricity_price or electricity_price_per_kwh (/kWh): What a kWh sells for, and what the
                pumps' costs. Without it, no money is reported. [from 0 to 1000000000 /kWh] It sets
                prices.electricity_price_per_kwh.
            water_price or water_price_per_m3 (/m³): What a cubic metre of water costs. It must be given
                with the price of electricity. [from 0 to 1000000000 /m³] It sets prices.water_price_per_m3.
            co2 or co2_kg_per_kwh (kg/kWh): The CO₂ of the generation that is displaced. Without it,
                none is reported. [from 0 to 10 kg/kWh] It sets prices.co2_kg_per_kwh.
            air_mass_flow or air_mass_flow_kg_per_s (kg/s): Mass flow of the air with its vapour, before
                the mist, in place of air_flow_m3_per_s. [from 1e-06 to 1000000 kg/s; required, or else
                air_flow_m3_per_s]
            water_flow or water_flow_kg_per_s (kg/s): Mass flow of water through one nozzle: at
                rated_pressure_pa if that is given, and otherwise as it runs. [from 1e-06 to 100 kg/s;
                required] It sets nozzle.water_flow_kg_per_s.
            sauter_diameter or sauter_diameter_um (µm): Sauter mean diameter. Given alone, it is the size
                at which every drop starts. [from 1 to 7000 µm; required, or else drop_sizes] It sets
                nozzle.sauter_diameter_um.
            exit_speed or exit_speed_m_per_s (m/s): The drops' speed at the nozzle. If unset, it follows
                from the pressure. [from 0.5 to 300 m/s; not with gauge_pressure_pa] It sets
                nozzle.exit_speed_m_per_s.
            gauge_pressure or gauge_pressure_pa (Pa): Water pressure above the air's as the nozzle runs,
                ΔP. The exit speed is √(ΔP/ρ). If unset, rated_pressure_pa, with a warning. [from 250 to
                80000000 Pa; not with exit_speed_m_per_s] It sets nozzle.gauge_pressure_pa.
            cone_angle or cone_angle_deg (°): The spray cone's full angle. A jet or a room needs it, and
                a mist does not use it. [from 1 to 170°] It sets nozzle.cone_angle_deg.
            water or water_c (°C): The water's temperature. It must be below the boiling point at the
                air's pressure. [from 0 to 95 °C; required] It sets nozzle.water_c.
            aim: Which way the nozzle points. [no-gravity, down, up; default no-gravity] It sets
                nozzle.aim.
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets nozzle.drop_sizes.diameter_um.
            data_sheet_sauter_diameter or data_sheet_sauter_diameter_um (µm): The Sauter mean diameter.
                [from 1 to 7000 µm] It sets nozzle.drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets nozzle.drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets nozzle.drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets nozzle.drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets
                nozzle.drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                nozzle.drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets nozzle.drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                nozzle.drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets nozzle.drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets nozzle.drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets nozzle.drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                nozzle.drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets nozzle.drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets nozzle.drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets nozzle.drop_sizes.max_diameter_um.
            rated_pressure or rated_pressure_pa (Pa): The gauge pressure at which the data sheet gives the
                flow. The flow is scaled from it to gauge_pressure_pa, as the square root of the pressure.
                Drop sizes are not scaled. [from 250 to 80000000 Pa] It sets nozzle.rated_pressure_pa.
            cone_pattern: Whether the water fills the cone or keeps to its edge. [full, hollow; default
                full] It sets nozzle.cone_pattern.
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                The default is a round figure, and no particular pump's. [from 0.01 to 1; default 0.7] It sets
                nozzle.pump_efficiency.
            nozzles: How many of that nozzle there are, in place of mist_flow_kg_per_s. [from 1 to 100000;
                required, or else mist_flow_kg_per_s]
            area or area_m2 (m²): Its cross-section. [from 0.0001 to 100000 m²; required, or else
                air_speed_m_per_s] It sets duct.area_m2.
            air_speed or air_speed_m_per_s (m/s): The air's speed at its start. [from 0.01 to 100 m/s;
                required, or else area_m2] It sets duct.air_speed_m_per_s.
            length or length_m (m): The distance from the nozzles to the fans. [from 0.001 to 10000 m;
                required] It sets duct.length_m.
            direction: Which way the air goes. [down, up, level; required] It sets duct.direction.
            height or height_m (m): The height of a level duct, through which drops settle to its floor.
                Only a level duct has one. [from 0.01 to 1000 m] It sets duct.height_m.
            capital_cost: What the mist system costs to buy and fit, if its payback is wanted. It needs
                the prices. [from 0 to 1e+15]
            solve_each_hour: Solve the duct in every hour. Otherwise most hours come from a fit, which
                must predict each solved hour to 0.01 K.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.RateSeasonResponse
        """
        return self._call("mist/rate-season", case, deadline, inputs)

    def compare_nozzles(self, case=None, *, deadline=None, **inputs):
        """How do these nozzles compare in the same duct?

        Rates candidate nozzles in one duct, at a design state or through a weather record.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            candidates: The nozzles. [required] A file, a DataFrame, or a list of dicts with these keys:
                capital_cost, dv10, dv50, dv90, gauge_pressure, name, nozzle_flow, nozzle_price, nozzles,
                rated_pressure, sauter_diameter.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            weather: A record, to compare them as by RateSeason. [required, or else air] A file or a
                DataFrame.
            time or time_s (s): The end of each hour, in seconds since 1970-01-01 00:00 on the site's
                standard-time clock, with no summer time. Times must rise by whole hours. [from -4000000000 to
                8000000000 s; required] It sets weather.time_s.
            weather_air_dry_bulb or weather_air_dry_bulb_c (°C): Dry-bulb temperature. It must be below
                water's boiling point at the pressure. [from -60 to 95 °C] It sets weather.air.dry_bulb_c.
            weather_air_wet_bulb or weather_air_wet_bulb_c (°C): Thermodynamic wet-bulb temperature.
                Below 0.01 °C it is an ice bulb, unless over_liquid is set. [from -61 to 95 °C] It sets
                weather.air.wet_bulb_c.
            weather_air_dew_point or weather_air_dew_point_c (°C): Dew point. Below 0.01 °C it is a
                frost point, unless over_liquid is set. [from -140 to 95 °C] It sets weather.air.dew_point_c.
            weather_air_relative_humidity: Mole fraction of vapour over that of saturated air at the same
                temperature and pressure. [from 0 to 1] It sets weather.air.relative_humidity.
            weather_air_humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                weather.air.humidity_ratio.
            weather_air_enthalpy or weather_air_enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry
                air at 0 °C and 101325 Pa has none. [no less than -61000 J/kg] It sets
                weather.air.enthalpy_j_per_kg.
            weather_air_specific_volume or weather_air_specific_volume_m3_per_kg (m³/kg): Volume per kg
                of dry air. [above 0 m³/kg] It sets weather.air.specific_volume_m3_per_kg.
            weather_air_pressure or weather_air_pressure_pa (Pa): Absolute pressure at the site, not
                corrected to sea level. [from 50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It
                sets weather.air.pressure_pa.
            weather_air_altitude or weather_air_altitude_m (m): Height above sea level, which gives the
                pressure of the standard atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets
                weather.air.altitude_m.
            weather_air_over_liquid: Below 0.01 °C, take saturation over supercooled water and not over
                ice, as weather records do. It holds for inputs and results alike. It sets
                weather.air.over_liquid.
            wind_speed or wind_speed_m_per_s (m/s): Wind speed. [from 0 to 120 m/s] It sets
                weather.wind_speed_m_per_s.
            wind_height or wind_height_m (m): The height at which the wind was measured. [from 0.5 to 200
                m; default 10 m] It sets weather.wind_height_m.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse, as the hour's
                mean. [from 0 to 1600 W/m²] It sets weather.solar_w_per_m2.
            cloud_fraction: The share of the sky under cloud. [from 0 to 1; not with
                sky_infrared_w_per_m2] It sets weather.cloud_fraction.
            sky_infrared or sky_infrared_w_per_m2 (W/m²): Long-wave radiation from the sky on level
                ground. [from 0 to 1000 W/m²; not with cloud_fraction] It sets weather.sky_infrared_w_per_m2.
            air_flow or air_flow_m3_per_s (m³/s): Volume flow of all the plant's air. [from 1e-06 to
                1000000 m³/s; required, or else air_mass_flow_kg_per_s]
            air_mass_flow or air_mass_flow_kg_per_s (kg/s): Mass flow of the air with its vapour, before
                the mist, in place of air_flow_m3_per_s. [from 1e-06 to 1000000 kg/s; required, or else
                air_flow_m3_per_s]
            mist_flow or mist_flow_kg_per_s (kg/s): Water sprayed at full flow, by each candidate that has
                no count of its own. [from 1e-09 to 10000 kg/s]
            water or water_c (°C): The water's temperature. It must be below the boiling point at the
                air's pressure. [from 0 to 95 °C; required]
            pump_efficiency: The power that the water gains over the power that the pump's motor draws.
                [from 0.01 to 1; default 0.7]
            area or area_m2 (m²): Its cross-section. [from 0.0001 to 100000 m²; required, or else
                air_speed_m_per_s] It sets duct.area_m2.
            air_speed or air_speed_m_per_s (m/s): The air's speed at its start. [from 0.01 to 100 m/s;
                required, or else area_m2] It sets duct.air_speed_m_per_s.
            length or length_m (m): The distance from the nozzles to the fans. [from 0.001 to 10000 m;
                required] It sets duct.length_m.
            direction: Which way the air goes. [down, up, level; required] It sets duct.direction.
            height or height_m (m): The height of a level duct, through which drops settle to its floor.
                Only a level duct has one. [from 0.01 to 1000 m] It sets duct.height_m.
            power or power_w (W): Its output. [from 0 to 1e+11 W; required] It sets plant.power_w.
            gain or gain_per_k (/K): The share by which its output rises for each kelvin that all the air
                is cooled. One measured plant had about 0.01. [from 0 to 0.1 /K; required] It sets
                plant.gain_per_k.
            min_dry_bulb or min_dry_bulb_c (°C): The least outdoor dry bulb. [from -60 to 95 °C] It sets
                control.min_dry_bulb_c.
            min_wet_bulb_depression or min_wet_bulb_depression_k (K): The least outdoor dry bulb less wet
                bulb. [from 0 to 100 K] It sets control.min_wet_bulb_depression_k.
            from_hour: The hour of the day at which they may start, on the record's clock. [from 0 to 23;
                default 0] It sets control.from_hour.
            to_hour: The hour of the day at which they stop. If it is before from_hour, they run past
                midnight. [from 1 to 24; default 24] It sets control.to_hour.
            max_sprayed_share: The flow is turned down to this share of the most that can evaporate. If
                unset, it is never turned down. [above 0 and no more than 1]
            electricity_price or electricity_price_per_kwh (/kWh): What a kWh sells for, and what the
                pumps' costs. Without it, no money is reported. [from 0 to 1000000000 /kWh] It sets
                prices.electricity_price_per_kwh.
            water_price or water_price_per_m3 (/m³): What a cubic metre of water costs. It must be given
                with the price of electricity. [from 0 to 1000000000 /m³] It sets prices.water_price_per_m3.
            co2 or co2_kg_per_kwh (kg/kWh): The CO₂ of the generation that is displaced. Without it,
                none is reported. [from 0 to 10 kg/kWh] It sets prices.co2_kg_per_kwh.
            capital_cost: What the system costs to buy and fit, for each candidate that has no capital
                cost of its own. [from 0 to 1e+15]
            solve_each_hour: Solve the duct in every hour. Otherwise most hours come from a fit, which
                must predict each solved hour to 0.01 K.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.CompareNozzlesResponse
        """
        return self._call("mist/compare-nozzles", case, deadline, inputs)

    def analyze_trials(self, case=None, *, deadline=None, **inputs):
        """How much output did the mist gain in these trials, and how sure is that?

        Finds the gain in a power log, and how sure it is.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            log: The log. [required] A file or a DataFrame.
            time or time_s (s): The time on any clock, rising. [from -1e+11 to 1e+11 s; required] It sets
                log.time_s.
            power or power_w (W): The plant's output. [above 0 W and no more than 1e+11 W; required] It
                sets log.power_w.
            trials: The trials, in order. They must be lag_s and smoothing_s apart, together. [required] A
                file, a DataFrame, or a list of dicts with these keys: end, start.
            smoothing or smoothing_s (s): The time over which the output is averaged at each end of the
                no-mist line. [from 1 to 86400 s; default 360 s]
            lag or lag_s (s): How long after the mist stops the output is taken to be free of it. [from 0
                to 86400 s; default 900 s]
            long_trial or long_trial_s (s): Trials this long or longer are also summed up apart. [from 0
                to 10000000 s; default 2700 s]
            confidence: The probability of the intervals. [from 0.5 to 0.999; default 0.95]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.AnalyzeTrialsResponse
        """
        return self._call("mist/analyze-trials", case, deadline, inputs)


class Canal(Group):
    """Spray canals and heat sinks."""

    def list_modules(self, case=None, *, deadline=None, **inputs):
        """Which spray modules have been measured, and how did they perform?

        Gives the catalogue of measured modules.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.ListModulesResponse
        """
        return self._call("canal/list-modules", case, deadline, inputs)

    def rate_module(self, case=None, *, deadline=None, **inputs):
        """How far does one module cool the water that it sprays?

        Gives one spray's temperature and evaporation.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            water or water_c (°C): The water that the module draws. [from 0 to 80 °C; required]
            catalogue: A module that Porter and Chaturvedi measured. [ceramic, ceramic-light-wind,
                richards] It sets module.catalogue.
            flow or flow_kg_per_s (kg/s): The water that one module sprays. [from 0.001 to 100000 kg/s] It
                sets module.flow_kg_per_s.
            ntu: The spray's number of transfer units, based on the local wet bulb. [from 0 to 10] It sets
                module.ntu.
            pump_power or pump_power_w (W): The power of one module's motor. Without it, no pump power or
                energy is reported. [from 0 to 10000000 W] It sets module.pump_power_w.
            ntu_uncertainty: The relative uncertainty of ntu, for the band. [from 0 to 1; default 0.15] It
                sets module.ntu_uncertainty.
            interference_uncertainty: The relative uncertainty of the interference, for the band. [from 0
                to 1; default 0.15] It sets module.interference_uncertainty.
            min_wind or min_wind_m_per_s (m/s): The least wind in which the module was measured. For your
                own module, 1 m/s if unset. [from 0 to 120 m/s] It sets module.min_wind_m_per_s.
            max_wind or max_wind_m_per_s (m/s): The greatest wind in which the module was measured. For
                your own module, 6 m/s if unset. [from 0 to 120 m/s] It sets module.max_wind_m_per_s.
            max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
                [from 1 to 16] It sets module.max_rows.
            interference: The interference f at the module, with its spray on. If unset, that of the
                catalogue's upwind row. [from 0 to 1]
            model: How a spray's cooling is worked out. An ntu belongs to the model that it was fitted
                with. [linear, merkel, full, stepwise; default stepwise]
            bowen_ratio: Sensible over evaporative heat, for the evaporation of every model but the full
                one. [from -0.9 to 10] It sets options.bowen_ratio.
            psychrometric_ratio: The ratio of heat to vapour transfer, for the full model. If unset, it is
                worked out, and is about 0.9. [from 0.5 to 1.5] It sets options.psychrometric_ratio.
            wind_speed or wind_speed_m_per_s (m/s): Wind 2 m above the ground. It changes no result, and
                is checked against the range in which the module was measured. [from 0 to 120 m/s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.RateModuleResponse
        """
        return self._call("canal/rate-module", case, deadline, inputs)

    def rate(self, case=None, *, deadline=None, **inputs):
        """How cold does the water leave this canal, and how much evaporates?

        Gives a canal's cold water and evaporation.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            hot_water or hot_water_c (°C): The water that enters the canal. [from 0 to 80 °C; required]
            flow or flow_kg_per_s (kg/s): The water that enters the canal. [from 0.001 to 10000000 kg/s;
                required] It sets canal.flow_kg_per_s.
            passes: Passes along the canal. [from 1 to 2000; required] It sets canal.passes.
            row_interference: The interference f of each row across the wind, upwind first, measured with
                its own spray on. It replaces the catalogue's. Rows past the last take the largest value.
                [from 0 to 1] It sets canal.row_interference.
            catalogue: A module that Porter and Chaturvedi measured. [ceramic, ceramic-light-wind,
                richards] It sets canal.module.catalogue.
            module_flow or module_flow_kg_per_s (kg/s): The water that one module sprays. [from 0.001 to
                100000 kg/s] It sets canal.module.flow_kg_per_s.
            ntu: The spray's number of transfer units, based on the local wet bulb. [from 0 to 10] It sets
                canal.module.ntu.
            pump_power or pump_power_w (W): The power of one module's motor. Without it, no pump power or
                energy is reported. [from 0 to 10000000 W] It sets canal.module.pump_power_w.
            ntu_uncertainty: The relative uncertainty of ntu, for the band. [from 0 to 1; default 0.15] It
                sets canal.module.ntu_uncertainty.
            interference_uncertainty: The relative uncertainty of the interference, for the band. [from 0
                to 1; default 0.15] It sets canal.module.interference_uncertainty.
            min_wind or min_wind_m_per_s (m/s): The least wind in which the module was measured. For your
                own module, 1 m/s if unset. [from 0 to 120 m/s] It sets canal.module.min_wind_m_per_s.
            max_wind or max_wind_m_per_s (m/s): The greatest wind in which the module was measured. For
                your own module, 6 m/s if unset. [from 0 to 120 m/s] It sets canal.module.max_wind_m_per_s.
            max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
                [from 1 to 16] It sets canal.module.max_rows.
            rows: Rows of modules across the wind. If unset, as many as there are values of interference.
                [from 1 to 16] It sets canal.rows.
            out_of_service: Modules that are not running. The others keep their rows' interference. It
                sets canal.out_of_service. A file, a DataFrame, or a list of dicts with these keys: pass, row.
            model: How a spray's cooling is worked out. An ntu belongs to the model that it was fitted
                with. [linear, merkel, full, stepwise; default stepwise]
            bowen_ratio: Sensible over evaporative heat, for the evaporation of every model but the full
                one. [from -0.9 to 10] It sets options.bowen_ratio.
            psychrometric_ratio: The ratio of heat to vapour transfer, for the full model. If unset, it is
                worked out, and is about 0.9. [from 0.5 to 1.5] It sets options.psychrometric_ratio.
            wind_speed or wind_speed_m_per_s (m/s): Wind 2 m above the ground. It changes no result, and
                is checked against the range in which the module was measured. [from 0 to 120 m/s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.RateCanalResponse
        """
        return self._call("canal/rate", case, deadline, inputs)

    def simulate(self, case=None, *, deadline=None, **inputs):
        """How does the water cool from pass to pass along this canal?

        Streams the canal pass by pass, then its rating.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            hot_water or hot_water_c (°C): The water that enters the canal. [from 0 to 80 °C; required]
            flow or flow_kg_per_s (kg/s): The water that enters the canal. [from 0.001 to 10000000 kg/s;
                required] It sets canal.flow_kg_per_s.
            passes: Passes along the canal. [from 1 to 2000; required] It sets canal.passes.
            row_interference: The interference f of each row across the wind, upwind first, measured with
                its own spray on. It replaces the catalogue's. Rows past the last take the largest value.
                [from 0 to 1] It sets canal.row_interference.
            catalogue: A module that Porter and Chaturvedi measured. [ceramic, ceramic-light-wind,
                richards] It sets canal.module.catalogue.
            module_flow or module_flow_kg_per_s (kg/s): The water that one module sprays. [from 0.001 to
                100000 kg/s] It sets canal.module.flow_kg_per_s.
            ntu: The spray's number of transfer units, based on the local wet bulb. [from 0 to 10] It sets
                canal.module.ntu.
            pump_power or pump_power_w (W): The power of one module's motor. Without it, no pump power or
                energy is reported. [from 0 to 10000000 W] It sets canal.module.pump_power_w.
            ntu_uncertainty: The relative uncertainty of ntu, for the band. [from 0 to 1; default 0.15] It
                sets canal.module.ntu_uncertainty.
            interference_uncertainty: The relative uncertainty of the interference, for the band. [from 0
                to 1; default 0.15] It sets canal.module.interference_uncertainty.
            min_wind or min_wind_m_per_s (m/s): The least wind in which the module was measured. For your
                own module, 1 m/s if unset. [from 0 to 120 m/s] It sets canal.module.min_wind_m_per_s.
            max_wind or max_wind_m_per_s (m/s): The greatest wind in which the module was measured. For
                your own module, 6 m/s if unset. [from 0 to 120 m/s] It sets canal.module.max_wind_m_per_s.
            max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
                [from 1 to 16] It sets canal.module.max_rows.
            rows: Rows of modules across the wind. If unset, as many as there are values of interference.
                [from 1 to 16] It sets canal.rows.
            out_of_service: Modules that are not running. The others keep their rows' interference. It
                sets canal.out_of_service. A file, a DataFrame, or a list of dicts with these keys: pass, row.
            model: How a spray's cooling is worked out. An ntu belongs to the model that it was fitted
                with. [linear, merkel, full, stepwise; default stepwise]
            bowen_ratio: Sensible over evaporative heat, for the evaporation of every model but the full
                one. [from -0.9 to 10] It sets options.bowen_ratio.
            psychrometric_ratio: The ratio of heat to vapour transfer, for the full model. If unset, it is
                worked out, and is about 0.9. [from 0.5 to 1.5] It sets options.psychrometric_ratio.
            wind_speed or wind_speed_m_per_s (m/s): Wind 2 m above the ground. It changes no result, and
                is checked against the range in which the module was measured. [from 0 to 120 m/s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            Stream[answers.CanalPoint, answers.RateCanalResponse]
        """
        return self._call("canal/simulate", case, deadline, inputs)

    def size(self, case=None, *, deadline=None, **inputs):
        """How many spray modules are needed to do this duty?

        Gives the fewest modules that reach a cold-water temperature, from a hot water or a heat load.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            hot_water or hot_water_c (°C): The water that enters the canal. [from 0 to 80 °C; required,
                or else heat_load_w]
            cold_water or cold_water_c (°C): The temperature to reach. [from 0 to 80 °C; required]
            flow or flow_kg_per_s (kg/s): The water that enters the canal. [from 0.001 to 10000000 kg/s;
                required]
            catalogue: A module that Porter and Chaturvedi measured. [ceramic, ceramic-light-wind,
                richards] It sets module.catalogue.
            module_flow or module_flow_kg_per_s (kg/s): The water that one module sprays. [from 0.001 to
                100000 kg/s] It sets module.flow_kg_per_s.
            ntu: The spray's number of transfer units, based on the local wet bulb. [from 0 to 10] It sets
                module.ntu.
            pump_power or pump_power_w (W): The power of one module's motor. Without it, no pump power or
                energy is reported. [from 0 to 10000000 W] It sets module.pump_power_w.
            ntu_uncertainty: The relative uncertainty of ntu, for the band. [from 0 to 1; default 0.15] It
                sets module.ntu_uncertainty.
            interference_uncertainty: The relative uncertainty of the interference, for the band. [from 0
                to 1; default 0.15] It sets module.interference_uncertainty.
            min_wind or min_wind_m_per_s (m/s): The least wind in which the module was measured. For your
                own module, 1 m/s if unset. [from 0 to 120 m/s] It sets module.min_wind_m_per_s.
            max_wind or max_wind_m_per_s (m/s): The greatest wind in which the module was measured. For
                your own module, 6 m/s if unset. [from 0 to 120 m/s] It sets module.max_wind_m_per_s.
            max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
                [from 1 to 16] It sets module.max_rows.
            row_interference: The interference f of each row across the wind, upwind first, measured with
                its own spray on. It replaces the catalogue's. Rows past the last take the largest value.
                [from 0 to 1]
            row_counts: The numbers of rows to size for. If empty, from 1 to as many as there are values
                of interference. [from 1 to 16]
            model: How a spray's cooling is worked out. An ntu belongs to the model that it was fitted
                with. [linear, merkel, full, stepwise; default stepwise]
            bowen_ratio: Sensible over evaporative heat, for the evaporation of every model but the full
                one. [from -0.9 to 10] It sets options.bowen_ratio.
            psychrometric_ratio: The ratio of heat to vapour transfer, for the full model. If unset, it is
                worked out, and is about 0.9. [from 0.5 to 1.5] It sets options.psychrometric_ratio.
            wind_speed or wind_speed_m_per_s (m/s): Wind 2 m above the ground. It changes no result, and
                is checked against the range in which the module was measured. [from 0 to 120 m/s]
            heat_load or heat_load_w (W): The heat that a condenser adds in a closed loop. [above 0 W and
                no more than 1e+11 W; required, or else hot_water_c]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.SizeCanalResponse
        """
        return self._call("canal/size", case, deadline, inputs)

    def rate_closed_cycle(self, case=None, *, deadline=None, **inputs):
        """At what temperatures does this canal settle under its heat load?

        Gives the temperatures at which a loop with a condenser settles.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            heat_load or heat_load_w (W): The heat that the condenser adds to the water. [from 0 to 1e+11
                W; required]
            flow or flow_kg_per_s (kg/s): The water that enters the canal. [from 0.001 to 10000000 kg/s;
                required] It sets canal.flow_kg_per_s.
            passes: Passes along the canal. [from 1 to 2000; required] It sets canal.passes.
            row_interference: The interference f of each row across the wind, upwind first, measured with
                its own spray on. It replaces the catalogue's. Rows past the last take the largest value.
                [from 0 to 1] It sets canal.row_interference.
            catalogue: A module that Porter and Chaturvedi measured. [ceramic, ceramic-light-wind,
                richards] It sets canal.module.catalogue.
            module_flow or module_flow_kg_per_s (kg/s): The water that one module sprays. [from 0.001 to
                100000 kg/s] It sets canal.module.flow_kg_per_s.
            ntu: The spray's number of transfer units, based on the local wet bulb. [from 0 to 10] It sets
                canal.module.ntu.
            pump_power or pump_power_w (W): The power of one module's motor. Without it, no pump power or
                energy is reported. [from 0 to 10000000 W] It sets canal.module.pump_power_w.
            ntu_uncertainty: The relative uncertainty of ntu, for the band. [from 0 to 1; default 0.15] It
                sets canal.module.ntu_uncertainty.
            interference_uncertainty: The relative uncertainty of the interference, for the band. [from 0
                to 1; default 0.15] It sets canal.module.interference_uncertainty.
            min_wind or min_wind_m_per_s (m/s): The least wind in which the module was measured. For your
                own module, 1 m/s if unset. [from 0 to 120 m/s] It sets canal.module.min_wind_m_per_s.
            max_wind or max_wind_m_per_s (m/s): The greatest wind in which the module was measured. For
                your own module, 6 m/s if unset. [from 0 to 120 m/s] It sets canal.module.max_wind_m_per_s.
            max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
                [from 1 to 16] It sets canal.module.max_rows.
            rows: Rows of modules across the wind. If unset, as many as there are values of interference.
                [from 1 to 16] It sets canal.rows.
            out_of_service: Modules that are not running. The others keep their rows' interference. It
                sets canal.out_of_service. A file, a DataFrame, or a list of dicts with these keys: pass, row.
            model: How a spray's cooling is worked out. An ntu belongs to the model that it was fitted
                with. [linear, merkel, full, stepwise; default stepwise]
            bowen_ratio: Sensible over evaporative heat, for the evaporation of every model but the full
                one. [from -0.9 to 10] It sets options.bowen_ratio.
            psychrometric_ratio: The ratio of heat to vapour transfer, for the full model. If unset, it is
                worked out, and is about 0.9. [from 0.5 to 1.5] It sets options.psychrometric_ratio.
            wind_speed or wind_speed_m_per_s (m/s): Wind 2 m above the ground. It changes no result, and
                is checked against the range in which the module was measured. [from 0 to 120 m/s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.RateClosedCycleResponse
        """
        return self._call("canal/rate-closed-cycle", case, deadline, inputs)

    def rate_weather(self, case=None, *, deadline=None, **inputs):
        """How warm does this canal’s cold water get over the weather record, and how often?

        Rates a canal in every hour of a weather record.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            weather: The record. Wet bulbs alone are enough, except in the full model. Wind, if given, is
                checked against the module's measured range. [required] A file or a DataFrame.
            time or time_s (s): The end of each hour, in seconds since 1970-01-01 00:00 on the site's
                standard-time clock, with no summer time. Times must rise by whole hours. [from -4000000000 to
                8000000000 s; required] It sets weather.time_s.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets weather.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets weather.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets weather.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets weather.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                weather.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets weather.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets weather.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets weather.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets weather.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets weather.air.over_liquid.
            wind_speed or wind_speed_m_per_s (m/s): Wind speed. [from 0 to 120 m/s] It sets
                weather.wind_speed_m_per_s.
            wind_height or wind_height_m (m): The height at which the wind was measured. [from 0.5 to 200
                m; default 10 m] It sets weather.wind_height_m.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse, as the hour's
                mean. [from 0 to 1600 W/m²] It sets weather.solar_w_per_m2.
            cloud_fraction: The share of the sky under cloud. [from 0 to 1; not with
                sky_infrared_w_per_m2] It sets weather.cloud_fraction.
            sky_infrared or sky_infrared_w_per_m2 (W/m²): Long-wave radiation from the sky on level
                ground. [from 0 to 1000 W/m²; not with cloud_fraction] It sets weather.sky_infrared_w_per_m2.
            hot_water or hot_water_c (°C): The water that enters the canal, in every hour. [from 0 to 80
                °C; required, or else heat_load_w]
            heat_load or heat_load_w (W): The heat that a condenser adds in a closed loop, in every hour.
                [from 0 to 1e+11 W; required, or else hot_water_c]
            flow or flow_kg_per_s (kg/s): The water that enters the canal. [from 0.001 to 10000000 kg/s;
                required] It sets canal.flow_kg_per_s.
            passes: Passes along the canal. [from 1 to 2000; required] It sets canal.passes.
            row_interference: The interference f of each row across the wind, upwind first, measured with
                its own spray on. It replaces the catalogue's. Rows past the last take the largest value.
                [from 0 to 1] It sets canal.row_interference.
            catalogue: A module that Porter and Chaturvedi measured. [ceramic, ceramic-light-wind,
                richards] It sets canal.module.catalogue.
            module_flow or module_flow_kg_per_s (kg/s): The water that one module sprays. [from 0.001 to
                100000 kg/s] It sets canal.module.flow_kg_per_s.
            ntu: The spray's number of transfer units, based on the local wet bulb. [from 0 to 10] It sets
                canal.module.ntu.
            pump_power or pump_power_w (W): The power of one module's motor. Without it, no pump power or
                energy is reported. [from 0 to 10000000 W] It sets canal.module.pump_power_w.
            ntu_uncertainty: The relative uncertainty of ntu, for the band. [from 0 to 1; default 0.15] It
                sets canal.module.ntu_uncertainty.
            interference_uncertainty: The relative uncertainty of the interference, for the band. [from 0
                to 1; default 0.15] It sets canal.module.interference_uncertainty.
            min_wind or min_wind_m_per_s (m/s): The least wind in which the module was measured. For your
                own module, 1 m/s if unset. [from 0 to 120 m/s] It sets canal.module.min_wind_m_per_s.
            max_wind or max_wind_m_per_s (m/s): The greatest wind in which the module was measured. For
                your own module, 6 m/s if unset. [from 0 to 120 m/s] It sets canal.module.max_wind_m_per_s.
            max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
                [from 1 to 16] It sets canal.module.max_rows.
            rows: Rows of modules across the wind. If unset, as many as there are values of interference.
                [from 1 to 16] It sets canal.rows.
            out_of_service: Modules that are not running. The others keep their rows' interference. It
                sets canal.out_of_service. A file, a DataFrame, or a list of dicts with these keys: pass, row.
            model: How a spray's cooling is worked out. An ntu belongs to the model that it was fitted
                with. [linear, merkel, full, stepwise; default stepwise]
            bowen_ratio: Sensible over evaporative heat, for the evaporation of every model but the full
                one. [from -0.9 to 10] It sets options.bowen_ratio.
            psychrometric_ratio: The ratio of heat to vapour transfer, for the full model. If unset, it is
                worked out, and is about 0.9. [from 0.5 to 1.5] It sets options.psychrometric_ratio.
            cold_water_limit or cold_water_limit_c (°C): Hours with warmer cold water than this are
                counted. [from 0 to 80 °C]
            summary_only: Send no hours.
            solve_each_hour: Solve the canal afresh in each hour. It is many times slower than
                interpolating between solved weathers, which agrees with it to 0.01 K.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            Stream[answers.CanalHours, answers.CanalWeatherSummary]
        """
        return self._call("canal/rate-weather", case, deadline, inputs)

    def size_weather(self, case=None, *, deadline=None, **inputs):
        """How many spray modules hold the cold water within its limit, in all but the allowed share of the
        hours?

        Gives the fewest modules that hold a cold-water limit in all but a share of a record's hours.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            weather: The record. Wet bulbs alone are enough, except in the full model. Wind, if given, is
                checked against the module's measured range. [required] A file or a DataFrame.
            time or time_s (s): The end of each hour, in seconds since 1970-01-01 00:00 on the site's
                standard-time clock, with no summer time. Times must rise by whole hours. [from -4000000000 to
                8000000000 s; required] It sets weather.time_s.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets weather.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets weather.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets weather.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets weather.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                weather.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets weather.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets weather.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets weather.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets weather.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets weather.air.over_liquid.
            wind_speed or wind_speed_m_per_s (m/s): Wind speed. [from 0 to 120 m/s] It sets
                weather.wind_speed_m_per_s.
            wind_height or wind_height_m (m): The height at which the wind was measured. [from 0.5 to 200
                m; default 10 m] It sets weather.wind_height_m.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse, as the hour's
                mean. [from 0 to 1600 W/m²] It sets weather.solar_w_per_m2.
            cloud_fraction: The share of the sky under cloud. [from 0 to 1; not with
                sky_infrared_w_per_m2] It sets weather.cloud_fraction.
            sky_infrared or sky_infrared_w_per_m2 (W/m²): Long-wave radiation from the sky on level
                ground. [from 0 to 1000 W/m²; not with cloud_fraction] It sets weather.sky_infrared_w_per_m2.
            hot_water or hot_water_c (°C): The water that enters the canal, in every hour. [from 0 to 80
                °C; required, or else heat_load_w]
            heat_load or heat_load_w (W): The heat that a condenser adds in a closed loop, in every hour.
                [above 0 W and no more than 1e+11 W; required, or else hot_water_c]
            cold_water_limit or cold_water_limit_c (°C): The warmest cold water that the plant allows.
                [from 0 to 80 °C; required]
            exceedance_fraction: The share of the record's usable hours in which the limit may be passed.
                [from 0 to 0.5; default 0.01]
            flow or flow_kg_per_s (kg/s): The water that enters the canal. [from 0.001 to 10000000 kg/s;
                required]
            catalogue: A module that Porter and Chaturvedi measured. [ceramic, ceramic-light-wind,
                richards] It sets module.catalogue.
            module_flow or module_flow_kg_per_s (kg/s): The water that one module sprays. [from 0.001 to
                100000 kg/s] It sets module.flow_kg_per_s.
            ntu: The spray's number of transfer units, based on the local wet bulb. [from 0 to 10] It sets
                module.ntu.
            pump_power or pump_power_w (W): The power of one module's motor. Without it, no pump power or
                energy is reported. [from 0 to 10000000 W] It sets module.pump_power_w.
            ntu_uncertainty: The relative uncertainty of ntu, for the band. [from 0 to 1; default 0.15] It
                sets module.ntu_uncertainty.
            interference_uncertainty: The relative uncertainty of the interference, for the band. [from 0
                to 1; default 0.15] It sets module.interference_uncertainty.
            min_wind or min_wind_m_per_s (m/s): The least wind in which the module was measured. For your
                own module, 1 m/s if unset. [from 0 to 120 m/s] It sets module.min_wind_m_per_s.
            max_wind or max_wind_m_per_s (m/s): The greatest wind in which the module was measured. For
                your own module, 6 m/s if unset. [from 0 to 120 m/s] It sets module.max_wind_m_per_s.
            max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
                [from 1 to 16] It sets module.max_rows.
            row_interference: The interference f of each row across the wind, upwind first, measured with
                its own spray on. It replaces the catalogue's. Rows past the last take the largest value.
                [from 0 to 1]
            row_counts: The numbers of rows to size for. If empty, from 1 to as many as there are values
                of interference. [from 1 to 16]
            model: How a spray's cooling is worked out. An ntu belongs to the model that it was fitted
                with. [linear, merkel, full, stepwise; default stepwise]
            bowen_ratio: Sensible over evaporative heat, for the evaporation of every model but the full
                one. [from -0.9 to 10] It sets options.bowen_ratio.
            psychrometric_ratio: The ratio of heat to vapour transfer, for the full model. If unset, it is
                worked out, and is about 0.9. [from 0.5 to 1.5] It sets options.psychrometric_ratio.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.SizeWeatherResponse
        """
        return self._call("canal/size-weather", case, deadline, inputs)

    def fit_module(self, case=None, *, deadline=None, **inputs):
        """What NTU do these readings of one module give?

        Gives a module's ntu from its spray's temperatures.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            table: A file or a DataFrame, with a row for each state, reading or sample. Its headings name
                the inputs, and give their units.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            water or water_c (°C): The water that the module draws. [from 0 to 80 °C; required]
            spray or spray_c (°C): The water as it lands. [from 0 to 80 °C; required]
            local_wet_bulb or local_wet_bulb_c (°C): The wet bulb at the module, with its spray on. [from
                -61 to 80 °C; required, or else interference]
            interference: The interference f at the module, measured at another time. One value serves
                every row. [from 0 to 1; required, or else local_wet_bulb_c]
            spray_number: A number for the spray that each reading is from. Readings around one spray are
                averaged. If empty, all are from spray 1. [from 0 to 1000000]
            model: How a spray's cooling is worked out. An ntu belongs to the model that it was fitted
                with. [linear, merkel, full, stepwise; default stepwise]
            bowen_ratio: Sensible over evaporative heat, for the evaporation of every model but the full
                one. [from -0.9 to 10] It sets options.bowen_ratio.
            psychrometric_ratio: The ratio of heat to vapour transfer, for the full model. If unset, it is
                worked out, and is about 0.9. [from 0.5 to 1.5] It sets options.psychrometric_ratio.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.FitModuleResponse
        """
        return self._call("canal/fit-module", case, deadline, inputs)

    def fit(self, case=None, *, deadline=None, **inputs):
        """What NTU do these readings of a canal give its modules?

        Gives the modules' ntu from a canal's hot and cold water.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            table: A file or a DataFrame, with a row for each state, reading or sample. Its headings name
                the inputs, and give their units.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            hot_water or hot_water_c (°C): The water that enters. [from 0 to 80 °C; required]
            cold_water or cold_water_c (°C): The water that leaves. [from 0 to 80 °C; required]
            flow or flow_kg_per_s (kg/s): The water that enters the canal. [from 0.001 to 10000000 kg/s;
                required] It sets canal.flow_kg_per_s.
            passes: Passes along the canal. [from 1 to 2000; required] It sets canal.passes.
            row_interference: The interference f of each row across the wind, upwind first, measured with
                its own spray on. It replaces the catalogue's. Rows past the last take the largest value.
                [from 0 to 1] It sets canal.row_interference.
            catalogue: A module that Porter and Chaturvedi measured. [ceramic, ceramic-light-wind,
                richards] It sets canal.module.catalogue.
            module_flow or module_flow_kg_per_s (kg/s): The water that one module sprays. [from 0.001 to
                100000 kg/s] It sets canal.module.flow_kg_per_s.
            ntu: The spray's number of transfer units, based on the local wet bulb. [from 0 to 10] It sets
                canal.module.ntu.
            pump_power or pump_power_w (W): The power of one module's motor. Without it, no pump power or
                energy is reported. [from 0 to 10000000 W] It sets canal.module.pump_power_w.
            ntu_uncertainty: The relative uncertainty of ntu, for the band. [from 0 to 1; default 0.15] It
                sets canal.module.ntu_uncertainty.
            interference_uncertainty: The relative uncertainty of the interference, for the band. [from 0
                to 1; default 0.15] It sets canal.module.interference_uncertainty.
            min_wind or min_wind_m_per_s (m/s): The least wind in which the module was measured. For your
                own module, 1 m/s if unset. [from 0 to 120 m/s] It sets canal.module.min_wind_m_per_s.
            max_wind or max_wind_m_per_s (m/s): The greatest wind in which the module was measured. For
                your own module, 6 m/s if unset. [from 0 to 120 m/s] It sets canal.module.max_wind_m_per_s.
            max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
                [from 1 to 16] It sets canal.module.max_rows.
            rows: Rows of modules across the wind. If unset, as many as there are values of interference.
                [from 1 to 16] It sets canal.rows.
            out_of_service: Modules that are not running. The others keep their rows' interference. It
                sets canal.out_of_service. A file, a DataFrame, or a list of dicts with these keys: pass, row.
            model: How a spray's cooling is worked out. An ntu belongs to the model that it was fitted
                with. [linear, merkel, full, stepwise; default stepwise]
            bowen_ratio: Sensible over evaporative heat, for the evaporation of every model but the full
                one. [from -0.9 to 10] It sets options.bowen_ratio.
            psychrometric_ratio: The ratio of heat to vapour transfer, for the full model. If unset, it is
                worked out, and is about 0.9. [from 0.5 to 1.5] It sets options.psychrometric_ratio.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.FitCanalResponse
        """
        return self._call("canal/fit", case, deadline, inputs)

    def fit_interference(self, case=None, *, deadline=None, **inputs):
        """How much does each row of sprays raise the wet bulb that it meets?

        Gives each row's interference from its local wet bulb and wind.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            table: A file or a DataFrame, with a row for each state, reading or sample. Its headings name
                the inputs, and give their units.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            water or water_c (°C): The canal water at the module. [from 0 to 80 °C; required]
            local_wet_bulb or local_wet_bulb_c (°C): The wet bulb at the module. For design, measure it
                with the spray on. [from -61 to 80 °C; required]
            spray_row: The module's row, from 1 upwind. If empty, all are in row 1. [from 1 to 16]
            wind_speed or wind_speed_m_per_s (m/s): The wind upwind of the sprays, for g. It may be empty.
                [from 0 to 120 m/s]
            local_wind_speed or local_wind_speed_m_per_s (m/s): The wind at the module, for g. It may be
                empty. [from 0 to 120 m/s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.FitInterferenceResponse
        """
        return self._call("canal/fit-interference", case, deadline, inputs)

    def predict_ntu(self, case=None, *, deadline=None, **inputs):
        """What NTU does one drop’s flight suggest for this spray?

        Estimates ntu from a drop's flight.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            drop_diameter or drop_diameter_um (µm): The drop's diameter. [from 100 to 20000 µm;
                required]
            spray_height or spray_height_m (m): The top of its flight. [from 0.05 to 50 m; required]
            outward_speed or outward_speed_m_per_s (m/s): Its level speed at the nozzle. [from 0 to 50
                m/s; required, or else spray_diameter_m]
            spray_diameter or spray_diameter_m (m): The diameter of the circle on which it lands. [from 0
                to 200 m; required, or else outward_speed_m_per_s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.PredictNtuResponse
        """
        return self._call("canal/predict-ntu", case, deadline, inputs)

    def simulate_heat_sink(self, case=None, *, deadline=None, **inputs):
        """How hot does this basin get under its load, and how much water is left?

        Streams a basin's history under a heat load. It is for screening, and is no licensing code.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            weather: The record. A basin with an open surface needs its wind, sun and sky. [required] A
                file or a DataFrame.
            time or time_s (s): The end of each hour, in seconds since 1970-01-01 00:00 on the site's
                standard-time clock, with no summer time. Times must rise by whole hours. [from -4000000000 to
                8000000000 s; required] It sets weather.time_s.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets weather.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets weather.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets weather.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets weather.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                weather.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets weather.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets weather.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets weather.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets weather.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets weather.air.over_liquid.
            wind_speed or wind_speed_m_per_s (m/s): Wind speed. [from 0 to 120 m/s] It sets
                weather.wind_speed_m_per_s.
            wind_height or wind_height_m (m): The height at which the wind was measured. [from 0.5 to 200
                m; default 10 m] It sets weather.wind_height_m.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse, as the hour's
                mean. [from 0 to 1600 W/m²] It sets weather.solar_w_per_m2.
            cloud_fraction: The share of the sky under cloud. [from 0 to 1; not with
                sky_infrared_w_per_m2] It sets weather.cloud_fraction.
            sky_infrared or sky_infrared_w_per_m2 (W/m²): Long-wave radiation from the sky on level
                ground. [from 0 to 1000 W/m²; not with cloud_fraction] It sets weather.sky_infrared_w_per_m2.
            volume or volume_m3 (m³): The water at the start. [from 1 to 1e+10 m³; required] It sets
                sink.volume_m3.
            surface_area or surface_area_m2 (m²): The open surface, which stays the same as the level
                falls. Zero leaves out surface exchange. [from 0 to 1000000000 m²; required] It sets
                sink.surface_area_m2.
            initial_water or initial_water_c (°C): The water at the start. [from 0 to 80 °C; required]
                It sets sink.initial_water_c.
            catalogue: A module that Porter and Chaturvedi measured. [ceramic, ceramic-light-wind,
                richards] It sets sink.sprays.module.catalogue.
            flow or flow_kg_per_s (kg/s): The water that one module sprays. [from 0.001 to 100000 kg/s] It
                sets sink.sprays.module.flow_kg_per_s.
            ntu: The spray's number of transfer units, based on the local wet bulb. [from 0 to 10] It sets
                sink.sprays.module.ntu.
            pump_power or pump_power_w (W): The power of one module's motor. Without it, no pump power or
                energy is reported. [from 0 to 10000000 W] It sets sink.sprays.module.pump_power_w.
            ntu_uncertainty: The relative uncertainty of ntu, for the band. [from 0 to 1; default 0.15] It
                sets sink.sprays.module.ntu_uncertainty.
            interference_uncertainty: The relative uncertainty of the interference, for the band. [from 0
                to 1; default 0.15] It sets sink.sprays.module.interference_uncertainty.
            min_wind or min_wind_m_per_s (m/s): The least wind in which the module was measured. For your
                own module, 1 m/s if unset. [from 0 to 120 m/s] It sets sink.sprays.module.min_wind_m_per_s.
            max_wind or max_wind_m_per_s (m/s): The greatest wind in which the module was measured. For
                your own module, 6 m/s if unset. [from 0 to 120 m/s] It sets
                sink.sprays.module.max_wind_m_per_s.
            max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
                [from 1 to 16] It sets sink.sprays.module.max_rows.
            modules: How many run. They fill the rows in turn, from upwind. [from 1 to 100000; required]
                It sets sink.sprays.modules.
            row_interference: The interference f of each row across the wind, upwind first, measured with
                its own spray on. It replaces the catalogue's. Rows past the last take the largest value.
                [from 0 to 1] It sets sink.sprays.row_interference.
            rows: Rows of modules across the wind. If unset, as many as there are values of interference.
                [from 1 to 16] It sets sink.sprays.rows.
            drift_fraction: The share of the sprayed water that blows away. [from 0 to 0.5; required] It
                sets sink.sprays.drift_fraction.
            heat_load: The heat that the plant adds. [required] It sets sink.heat_load. A file or a
                DataFrame.
            elapsed or elapsed_s (s): Time since the start, rising. It may begin after 0, and may be empty
                for a constant load. [from 0 to 1000000000 s] It sets sink.heat_load.elapsed_s.
            heat_load_heat_load or heat_load_heat_load_w (W): The load at each time. Before the first time
                it is the first load, and past the last it is the last. [from 0 to 1e+11 W; required, or else
                parts] It sets sink.heat_load.heat_load_w.
            parts: The load in parts, which are added up at each time. Their sum is then interpolated.
                [required, or else heat_load_w] It sets sink.heat_load.parts. A file, a DataFrame, or a list
                of dicts with these keys: heat_load, name.
            duration or duration_s (s): How long the basin must last. The default is 30 days. [from 3600
                to 31622400 s; default 2592000 s] It sets sink.duration_s.
            dry_volume or dry_volume_m3 (m³): The volume at which the basin counts as dry, as the pumps
                lose suction. If unset, 1 % of the start's. [above 0 m³ and no more than 1e+10 m³] It sets
                sink.dry_volume_m3.
            seepage or seepage_kg_per_s (kg/s): Water lost through the bed, or drawn off. [from 0 to
                1000000 kg/s; default 0 kg/s] It sets sink.seepage_kg_per_s.
            albedo: The share of sunshine that the surface reflects. [from 0 to 1; default 0.06] It sets
                sink.albedo.
            load_interpolation: How the load runs between the times of its history. [linear, logarithmic;
                default linear] It sets sink.load_interpolation.
            max_water or max_water_c (°C): The hottest that the plant allows the basin to be. With it the
                answer has a verdict. [no less than 0 °C and below 80 °C] It sets sink.max_water_c.
            min_volume or min_volume_m3 (m³): The least water that the basin must hold throughout. With
                it the answer has a verdict. Unlike dry_volume_m3, it does not end a run. [above 0 m³ and no
                more than 1e+10 m³] It sets sink.min_volume_m3.
            start_time or start_time_s (s): When the load begins, on the record's clock. If unset, at the
                start of the first usable hour. [from -4000000000 to 8000000000 s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS
            sum_column: add the column with this HEADING to the heat load; give it once for each, and no
                other is read

        Returns:
            Stream[answers.HeatSinkPoint, answers.HeatSinkSummary]
        """
        return self._call("canal/simulate-heat-sink", case, deadline, inputs)

    def search_heat_sink(self, case=None, *, deadline=None, **inputs):
        """When in the record is it worst for the load to start, and how does the basin fare then?

        Slides the start of the load through a weather record, and gives the worst.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            weather: The record. A basin with an open surface needs its wind, sun and sky. [required] A
                file or a DataFrame.
            time or time_s (s): The end of each hour, in seconds since 1970-01-01 00:00 on the site's
                standard-time clock, with no summer time. Times must rise by whole hours. [from -4000000000 to
                8000000000 s; required] It sets weather.time_s.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets weather.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets weather.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets weather.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets weather.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                weather.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets weather.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets weather.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets weather.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets weather.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets weather.air.over_liquid.
            wind_speed or wind_speed_m_per_s (m/s): Wind speed. [from 0 to 120 m/s] It sets
                weather.wind_speed_m_per_s.
            wind_height or wind_height_m (m): The height at which the wind was measured. [from 0.5 to 200
                m; default 10 m] It sets weather.wind_height_m.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse, as the hour's
                mean. [from 0 to 1600 W/m²] It sets weather.solar_w_per_m2.
            cloud_fraction: The share of the sky under cloud. [from 0 to 1; not with
                sky_infrared_w_per_m2] It sets weather.cloud_fraction.
            sky_infrared or sky_infrared_w_per_m2 (W/m²): Long-wave radiation from the sky on level
                ground. [from 0 to 1000 W/m²; not with cloud_fraction] It sets weather.sky_infrared_w_per_m2.
            volume or volume_m3 (m³): The water at the start. [from 1 to 1e+10 m³; required] It sets
                sink.volume_m3.
            surface_area or surface_area_m2 (m²): The open surface, which stays the same as the level
                falls. Zero leaves out surface exchange. [from 0 to 1000000000 m²; required] It sets
                sink.surface_area_m2.
            initial_water or initial_water_c (°C): The water at the start. [from 0 to 80 °C; required]
                It sets sink.initial_water_c.
            catalogue: A module that Porter and Chaturvedi measured. [ceramic, ceramic-light-wind,
                richards] It sets sink.sprays.module.catalogue.
            flow or flow_kg_per_s (kg/s): The water that one module sprays. [from 0.001 to 100000 kg/s] It
                sets sink.sprays.module.flow_kg_per_s.
            ntu: The spray's number of transfer units, based on the local wet bulb. [from 0 to 10] It sets
                sink.sprays.module.ntu.
            pump_power or pump_power_w (W): The power of one module's motor. Without it, no pump power or
                energy is reported. [from 0 to 10000000 W] It sets sink.sprays.module.pump_power_w.
            ntu_uncertainty: The relative uncertainty of ntu, for the band. [from 0 to 1; default 0.15] It
                sets sink.sprays.module.ntu_uncertainty.
            interference_uncertainty: The relative uncertainty of the interference, for the band. [from 0
                to 1; default 0.15] It sets sink.sprays.module.interference_uncertainty.
            min_wind or min_wind_m_per_s (m/s): The least wind in which the module was measured. For your
                own module, 1 m/s if unset. [from 0 to 120 m/s] It sets sink.sprays.module.min_wind_m_per_s.
            max_wind or max_wind_m_per_s (m/s): The greatest wind in which the module was measured. For
                your own module, 6 m/s if unset. [from 0 to 120 m/s] It sets
                sink.sprays.module.max_wind_m_per_s.
            max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
                [from 1 to 16] It sets sink.sprays.module.max_rows.
            modules: How many run. They fill the rows in turn, from upwind. [from 1 to 100000; required]
                It sets sink.sprays.modules.
            row_interference: The interference f of each row across the wind, upwind first, measured with
                its own spray on. It replaces the catalogue's. Rows past the last take the largest value.
                [from 0 to 1] It sets sink.sprays.row_interference.
            rows: Rows of modules across the wind. If unset, as many as there are values of interference.
                [from 1 to 16] It sets sink.sprays.rows.
            drift_fraction: The share of the sprayed water that blows away. [from 0 to 0.5; required] It
                sets sink.sprays.drift_fraction.
            heat_load: The heat that the plant adds. [required] It sets sink.heat_load. A file or a
                DataFrame.
            elapsed or elapsed_s (s): Time since the start, rising. It may begin after 0, and may be empty
                for a constant load. [from 0 to 1000000000 s] It sets sink.heat_load.elapsed_s.
            heat_load_heat_load or heat_load_heat_load_w (W): The load at each time. Before the first time
                it is the first load, and past the last it is the last. [from 0 to 1e+11 W; required, or else
                parts] It sets sink.heat_load.heat_load_w.
            parts: The load in parts, which are added up at each time. Their sum is then interpolated.
                [required, or else heat_load_w] It sets sink.heat_load.parts. A file, a DataFrame, or a list
                of dicts with these keys: heat_load, name.
            duration or duration_s (s): How long the basin must last. The default is 30 days. [from 3600
                to 31622400 s; default 2592000 s] It sets sink.duration_s.
            dry_volume or dry_volume_m3 (m³): The volume at which the basin counts as dry, as the pumps
                lose suction. If unset, 1 % of the start's. [above 0 m³ and no more than 1e+10 m³] It sets
                sink.dry_volume_m3.
            seepage or seepage_kg_per_s (kg/s): Water lost through the bed, or drawn off. [from 0 to
                1000000 kg/s; default 0 kg/s] It sets sink.seepage_kg_per_s.
            albedo: The share of sunshine that the surface reflects. [from 0 to 1; default 0.06] It sets
                sink.albedo.
            load_interpolation: How the load runs between the times of its history. [linear, logarithmic;
                default linear] It sets sink.load_interpolation.
            max_water or max_water_c (°C): The hottest that the plant allows the basin to be. With it the
                answer has a verdict. [no less than 0 °C and below 80 °C] It sets sink.max_water_c.
            min_volume or min_volume_m3 (m³): The least water that the basin must hold throughout. With
                it the answer has a verdict. Unlike dry_volume_m3, it does not end a run. [above 0 m³ and no
                more than 1e+10 m³] It sets sink.min_volume_m3.
            start_interval or start_interval_s (s): The time between starts, in whole hours from the start
                of the first usable hour. If unset, every hour around the worst few daily starts is tried as
                well. [from 3600 to 31622400 s; default 86400 s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS
            sum_column: add the column with this HEADING to the heat load; give it once for each, and no
                other is read

        Returns:
            Stream[answers.Progress, answers.HeatSinkSearchSummary]
        """
        return self._call("canal/search-heat-sink", case, deadline, inputs)


class Drift(Group):
    """Cooling-tower drift."""

    def analyze_test(self, case=None, *, deadline=None, **inputs):
        """What is this tower’s drift, and is it within any limit that is set?

        Gives the drift from chloride samples, with its uncertainty and a verdict.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            table: A file or a DataFrame, with a row for each state, reading or sample. Its headings name
                the inputs, and give their units.
            circulating_flow or circulating_flow_kg_per_s (kg/s): The water that the pump circulates.
                [from 0.001 to 1000000 kg/s; required]
            salt_added or salt_added_kg (kg): The dose, as sodium chloride. [from 1e-06 to 1000000 kg;
                required, or else chloride_added_kg]
            chloride_added or chloride_added_kg (kg): The dose, as its chloride. [from 1e-06 to 1000000
                kg; required, or else salt_added_kg]
            chloride_tolerance: The relative error of one analysis, independent from one to the next.
                [from 0 to 0.5; required]
            chloride_tolerance_shape: How that error is distributed. [rectangular, normal; default
                rectangular]
            common_chloride_relative: Its size, as a share of the value. [from 0 to 0.5; required] It sets
                tolerances.common_chloride.relative.
            common_chloride_shape: How it is distributed. [rectangular, normal; default rectangular] It
                sets tolerances.common_chloride.shape.
            circulating_flow_relative: Its size, as a share of the value. [from 0 to 0.5; required] It
                sets tolerances.circulating_flow.relative.
            circulating_flow_shape: How it is distributed. [rectangular, normal; default rectangular] It
                sets tolerances.circulating_flow.shape.
            dose_relative: Its size, as a share of the value. [from 0 to 0.5; required] It sets
                tolerances.dose.relative.
            dose_shape: How it is distributed. [rectangular, normal; default rectangular] It sets
                tolerances.dose.shape.
            evaporation_ratio_relative: Its size, as a share of the value. [from 0 to 0.5; required] It
                sets tolerances.evaporation_ratio.relative.
            evaporation_ratio_shape: How it is distributed. [rectangular, normal; default rectangular] It
                sets tolerances.evaporation_ratio.shape.
            evaporation_ratio: Mean evaporation after the dose over that before it. [from 0.01 to 100;
                required, or else readings]
            readings: Temperatures, from which that ratio is worked out. [required, or else
                evaporation_ratio] A file or a DataFrame.
            time or time_s (s): When, rising. [from -1e+11 to 1e+11 s; required] It sets readings.time_s.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets readings.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets readings.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets readings.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets readings.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                readings.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets readings.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets readings.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets readings.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets readings.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets readings.air.over_liquid.
            water or water_c (°C): The circulating water. [from 0 to 95 °C; required] It sets
                readings.water_c.
            samples_before_dose: Two or more, in order. [required] A file, a DataFrame, or a list of dicts
                with these keys: analyses, chloride, replicates, time.
            samples_after_dose: Two or more, in order, once the dose has mixed. [required] A file, a
                DataFrame, or a list of dicts with these keys: analyses, chloride, replicates, time.
            method: How the samples are reduced. [standard, balance-fit; default standard]
            dose_time or dose_time_s (s): When the dose went in, for METHOD_BALANCE_FIT. If unset, at the
                last sample before it, as the standard takes it. [from -1e+11 to 1e+11 s]
            make_up_chloride or make_up_chloride_g_per_kg (g/kg): The make-up water's chloride. It checks
                the dose against AS 4180.1, and enters METHOD_BALANCE_FIT, which without it takes the first
                sample's. [from 0 to 200 g/kg]
            coverage_factor: k, for the expanded uncertainty and the verdict. [from 1 to 5; default 2]
            limit or limit_percent (%): The limit for a verdict, as a percentage of the circulating flow.
                [above 0 % and no more than 100 %]
            trials: How many. Trials times samples may be 40 million. [from 1000 to 10000000; default
                200000] It sets monte_carlo.trials.
            seed: The same seed gives the same result. [from 0 to 9e+15; default 1] It sets
                monte_carlo.seed.
            coverage: The probability of the interval. [from 0.5 to 0.999; default 0.95] It sets
                monte_carlo.coverage.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.AnalyzeTestResponse
        """
        return self._call("drift/analyze-test", case, deadline, inputs)

    def plan_test(self, case=None, *, deadline=None, **inputs):
        """What dose and what timetable does a drift test of this tower need?

        Gives a test's dose and timetable, and the shortest that is sure enough.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            circulating_flow or circulating_flow_kg_per_s (kg/s): The water that the pump circulates.
                [from 0.001 to 1000000 kg/s; required]
            circulating_mass or circulating_mass_kg (kg): An estimate of the water in the circuit. [from
                0.1 to 100000000 kg; required]
            make_up_chloride or make_up_chloride_g_per_kg (g/kg): The make-up water's chloride. [from
                0.0001 to 2 g/kg; required]
            start_chloride or start_chloride_g_per_kg (g/kg): The circuit's chloride at the first sample.
                If unset, the make-up's. [from 0.0001 to 50 g/kg]
            salt_added or salt_added_kg (kg): The dose of sodium chloride. If unset, the least that AS
                4180.1 allows. [from 1e-06 to 1000000 kg]
            mixing or mixing_s (s): From the dose to the first sample after it. [from 360 to 86400 s;
                default 1800 s]
            expected_drift or expected_drift_percent (%): The drift that is expected, or the limit that it
                must be told from. [from 1e-06 to 10 %; required] It sets target.expected_drift_percent.
            chloride_tolerance: The relative error of one analysis, independent from one to the next.
                [from 1e-06 to 0.5; required] It sets target.chloride_tolerance.
            chloride_tolerance_shape: How that error is distributed. [rectangular, normal; default
                rectangular] It sets target.chloride_tolerance_shape.
            common_chloride_relative: Its size, as a share of the value. [from 0 to 0.5; required] It sets
                target.tolerances.common_chloride.relative.
            common_chloride_shape: How it is distributed. [rectangular, normal; default rectangular] It
                sets target.tolerances.common_chloride.shape.
            circulating_flow_relative: Its size, as a share of the value. [from 0 to 0.5; required] It
                sets target.tolerances.circulating_flow.relative.
            circulating_flow_shape: How it is distributed. [rectangular, normal; default rectangular] It
                sets target.tolerances.circulating_flow.shape.
            dose_relative: Its size, as a share of the value. [from 0 to 0.5; required] It sets
                target.tolerances.dose.relative.
            dose_shape: How it is distributed. [rectangular, normal; default rectangular] It sets
                target.tolerances.dose.shape.
            evaporation_ratio_relative: Its size, as a share of the value. [from 0 to 0.5; required] It
                sets target.tolerances.evaporation_ratio.relative.
            evaporation_ratio_shape: How it is distributed. [rectangular, normal; default rectangular] It
                sets target.tolerances.evaporation_ratio.shape.
            relative_uncertainty: The standard uncertainty over the drift, with k = 1. [from 0.001 to 1;
                default 0.1] It sets target.relative_uncertainty.
            max_duration or max_duration_s (s): The longest test, from the first sample to the last. [from
                3600 to 2592000 s; default 86400 s] It sets target.max_duration_s.
            max_analyses: The most analyses of each sample. [from 1 to 100; default 10] It sets
                target.max_analyses.
            evaporation or evaporation_kg_per_s (kg/s): The evaporation that is expected, which brings in
                the make-up's chloride. [from 0 to 10000 kg/s; default 0 kg/s] It sets
                target.evaporation_kg_per_s.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.PlanTestResponse
        """
        return self._call("drift/plan-test", case, deadline, inputs)

    def list_eliminators(self, case=None, *, deadline=None, **inputs):
        """Which drift eliminators have been measured, and what was their drift?

        Gives the published drift of six eliminators, and of a tower with none.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.ListEliminatorsResponse
        """
        return self._call("drift/list-eliminators", case, deadline, inputs)

    def choose_eliminator(self, case=None, *, deadline=None, **inputs):
        """Which eliminator cools best, of those that keep the drift within the limit?

        Gives the best eliminator thermally among those within a limit.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            limit or limit_percent (%): The most drift allowed, as a percentage of the circulating flow.
                [above 0 % and no more than 100 %; required]
            eliminators: The eliminators. [required, or else papers_cases] A file, a DataFrame, or a list
                of dicts with these keys: coefficient, drift, exponent, name, relative_uncertainty,
                thermal_rank.
            papers_cases: Compare the seven published cases instead. [required, or else eliminators]
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets duty.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets duty.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets duty.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets duty.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                duty.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets duty.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets duty.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets duty.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets duty.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets duty.air.over_liquid.
            liquid_to_gas_ratio: L/G: water over dry air, by mass. [from 0.05 to 10; required] It sets
                duty.liquid_to_gas_ratio.
            hot_water or hot_water_c (°C): The water that enters. [from 1 to 80 °C; required, or else
                range_k] It sets duty.hot_water_c.
            range or range_k (K): The water's cooling, which the heat load fixes. [from 0.1 to 50 K;
                required, or else hot_water_c] It sets duty.range_k.
            coverage_factor: k, for the verdicts. [from 1 to 5; default 2]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.ChooseEliminatorResponse
        """
        return self._call("drift/choose-eliminator", case, deadline, inputs)

    def balance_water(self, case=None, *, deadline=None, **inputs):
        """How much make-up does this tower need, and where does it go?

        Gives evaporation, drift, blowdown and make-up.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            circulating_flow or circulating_flow_kg_per_s (kg/s): The water that the pump circulates.
                [from 0.001 to 1000000 kg/s; required]
            drift or drift_percent (%): The drift, as a percentage of that flow. [from 0 to 100 %;
                required]
            cycles_of_concentration: The solids in the circuit over those in the make-up. [above 1 and no
                more than 1000; required]
            evaporation_kg_per_s (kg/s): The evaporation. [from 0 to 100000 kg/s; required, or else
                range_k]
            range or range_k (K): The water's cooling. [from 0 to 50 K; required, or else
                evaporation_kg_per_s]
            evaporation_per_k (/K): The share of the flow that evaporates for each kelvin of range. If
                neither this nor the air is given, Perry's 0.00153. [from 0 to 0.005 /K; not with tower_air]
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets tower_air.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets tower_air.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets tower_air.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets tower_air.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                tower_air.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets tower_air.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets tower_air.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets tower_air.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets tower_air.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets tower_air.air.over_liquid.
            dry_air_flow or dry_air_flow_kg_per_s (kg/s): Mass flow of the dry air alone. [from 0.001 to
                10000000 kg/s; required] It sets tower_air.dry_air_flow_kg_per_s.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.BalanceWaterResponse
        """
        return self._call("drift/balance-water", case, deadline, inputs)

    def estimate_emissions(self, case=None, *, deadline=None, **inputs):
        """How much solids, PM10 and PM2.5 does this tower’s drift carry?

        Gives the solids, PM10 and PM2.5 in the drift.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            circulating_flow or circulating_flow_kg_per_s (kg/s): The water that the pump circulates.
                [from 0.001 to 1000000 kg/s; required]
            drift or drift_percent (%): The drift, as a percentage of that flow. [from 0 to 100 %;
                required]
            dissolved_solids or dissolved_solids_g_per_kg (g/kg): Total dissolved solids in the
                circulating water. [from 1e-06 to 350 g/kg; required]
            size_table: The drift's drop sizes, as a running total. Without sizes, all the solids count as
                PM10. [not with drop_sizes] A file or a DataFrame.
            size_table_diameter or size_table_diameter_um (µm): Drop diameter, rising. [from 0 to 10000
                µm; required] It sets size_table.diameter_um.
            fraction_below: The share of the mass in smaller drops. [from 0 to 1; required] It sets
                size_table.fraction_below.
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets drop_sizes.diameter_um.
            sauter_diameter or sauter_diameter_um (µm): The Sauter mean diameter. [from 1 to 7000 µm] It
                sets drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets drop_sizes.max_diameter_um.
            solids_density or solids_density_kg_per_m3 (kg/m³): The density of the dried solids. It goes
                with sizes. [from 500 to 8000 kg/m³]
            duration or duration_s (s): The time for which the tower runs. The default is 365 days. [from
                0 to 1e+10 s; default 31536000 s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.EstimateEmissionsResponse
        """
        return self._call("drift/estimate-emissions", case, deadline, inputs)

    def read_test_sheet(self, case=None, *, deadline=None, **inputs):
        """Which samples and readings does this test’s sheet hold?

        Turns a test's sheet into samples and readings.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            name: Its name, for messages. It sets file.name.
            content: Its bytes, which JSON gives in base64. On the command line, a file's name. [required]
                It sets file.content. A file or a DataFrame.
            default_temperature_unit: C or F, for temperatures that have no unit. It sets
                options.default_temperature_unit.
            date_sequence: dmy, mdy or ymd, for dates that do not show it. It sets options.date_sequence.
            decimal_mark: point or comma, for numbers that do not show it. It sets options.decimal_mark.
            zone_name: The site's time zone, such as Europe/Madrid, for times in UTC or on a clock that
                keeps summer time. It sets options.zone_name.
            column_changes: Each is HEADING=NEW, where NEW is another heading, a unit, or nothing to leave
                the column out. Beside other files, a file of a fixed format, such as EPW, takes only the
                changes that name it. It sets options.column_changes.
            missing_codes: Further cells that mean no value. It sets options.missing_codes.
            sheet_name: The sheet to read in a workbook. It sets options.sheet_name.
            text_encoding: The encoding, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS. It sets
                options.text_encoding.
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.ReadTestSheetResponse
        """
        return self._call("drift/read-test-sheet", case, deadline, inputs)

    def rate_tower(self, case=None, *, deadline=None, **inputs):
        """How cold does this tower make its water, and how much evaporates?

        Gives a counterflow tower's cold water and evaporation, from its hot water or its heat load.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            circulating_flow or circulating_flow_kg_per_s (kg/s): The water that the pump circulates.
                [from 0.001 to 1000000 kg/s; required]
            dry_air_flow or dry_air_flow_kg_per_s (kg/s): Mass flow of the dry air alone, with the fans at
                full speed. [from 0.001 to 10000000 kg/s; required, or else air_flow_m3_per_s]
            hot_water or hot_water_c (°C): The water that enters. [from 1 to 80 °C; required, or else
                heat_load_w]
            heat_load or heat_load_w (W): The heat that the circulating water brings, from which the hot
                water follows. [above 0 W and no more than 1e+11 W; required, or else hot_water_c]
            coefficient: The Merkel number at an L/G of 1. [from 0.01 to 20; required] It sets
                characteristic.coefficient.
            exponent: n. [from 0 to 3; required] It sets characteristic.exponent.
            air_flow or air_flow_m3_per_s (m³/s): The flow of moist air by volume, at the state in which
                it enters, in place of dry_air_flow_kg_per_s. [from 0.001 to 10000000 m³/s; required, or else
                dry_air_flow_kg_per_s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.RateTowerResponse
        """
        return self._call("drift/rate-tower", case, deadline, inputs)

    def fit_tower(self, case=None, *, deadline=None, **inputs):
        """What characteristic do these readings give the tower?

        Fits a tower's characteristic to test readings.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            table: A file or a DataFrame, with a row for each state, reading or sample. Its headings name
                the inputs, and give their units.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets air.over_liquid.
            circulating_flow or circulating_flow_kg_per_s (kg/s): The water that the pump circulates. One
                value serves every row. [from 0.001 to 1000000 kg/s; required]
            dry_air_flow or dry_air_flow_kg_per_s (kg/s): Mass flow of the dry air alone. One value serves
                every row. [from 0.001 to 10000000 kg/s; required]
            hot_water or hot_water_c (°C): The water that enters. [from 1 to 80 °C; required]
            cold_water or cold_water_c (°C): The water that leaves. [above 0 °C and no more than 80 °C;
                required]
            exponent: The fill's exponent, if it is known. Only the coefficient is then fitted, and one
                reading is enough. [from 0 to 3]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.FitTowerResponse
        """
        return self._call("drift/fit-tower", case, deadline, inputs)

    def rate_tower_weather(self, case=None, *, deadline=None, **inputs):
        """How much water does this tower use over the weather record, and what does it emit?

        Gives a tower's water and PM10 over a weather record, by the year and by the month.

        A number is in the unit shown, unless it is given with its own, as "95 F" or (values, "F").

        Args:
            case: The path of a case file, which the other arguments override.
            weather: The record. Only its air is used. [required] A file or a DataFrame.
            time or time_s (s): The end of each hour, in seconds since 1970-01-01 00:00 on the site's
                standard-time clock, with no summer time. Times must rise by whole hours. [from -4000000000 to
                8000000000 s; required] It sets weather.time_s.
            dry_bulb or dry_bulb_c (°C): Dry-bulb temperature. It must be below water's boiling point at
                the pressure. [from -60 to 95 °C] It sets weather.air.dry_bulb_c.
            wet_bulb or wet_bulb_c (°C): Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice
                bulb, unless over_liquid is set. [from -61 to 95 °C] It sets weather.air.wet_bulb_c.
            dew_point or dew_point_c (°C): Dew point. Below 0.01 °C it is a frost point, unless
                over_liquid is set. [from -140 to 95 °C] It sets weather.air.dew_point_c.
            relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature
                and pressure. [from 0 to 1] It sets weather.air.relative_humidity.
            humidity_ratio: Mass of vapour per mass of dry air. [no less than 0] It sets
                weather.air.humidity_ratio.
            enthalpy or enthalpy_j_per_kg (J/kg): Enthalpy per kg of dry air. Dry air at 0 °C and 101325
                Pa has none. [no less than -61000 J/kg] It sets weather.air.enthalpy_j_per_kg.
            specific_volume or specific_volume_m3_per_kg (m³/kg): Volume per kg of dry air. [above 0
                m³/kg] It sets weather.air.specific_volume_m3_per_kg.
            pressure or pressure_pa (Pa): Absolute pressure at the site, not corrected to sea level. [from
                50000 to 130000 Pa; default 101325 Pa; not with altitude_m] It sets weather.air.pressure_pa.
            altitude or altitude_m (m): Height above sea level, which gives the pressure of the standard
                atmosphere. [from -2000 to 5500 m; not with pressure_pa] It sets weather.air.altitude_m.
            over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as
                weather records do. It holds for inputs and results alike. It sets weather.air.over_liquid.
            wind_speed or wind_speed_m_per_s (m/s): Wind speed. [from 0 to 120 m/s] It sets
                weather.wind_speed_m_per_s.
            wind_height or wind_height_m (m): The height at which the wind was measured. [from 0.5 to 200
                m; default 10 m] It sets weather.wind_height_m.
            solar or solar_w_per_m2 (W/m²): Sunshine on level ground, direct and diffuse, as the hour's
                mean. [from 0 to 1600 W/m²] It sets weather.solar_w_per_m2.
            cloud_fraction: The share of the sky under cloud. [from 0 to 1; not with
                sky_infrared_w_per_m2] It sets weather.cloud_fraction.
            sky_infrared or sky_infrared_w_per_m2 (W/m²): Long-wave radiation from the sky on level
                ground. [from 0 to 1000 W/m²; not with cloud_fraction] It sets weather.sky_infrared_w_per_m2.
            circulating_flow or circulating_flow_kg_per_s (kg/s): The water that the pump circulates.
                [from 0.001 to 1000000 kg/s; required]
            dry_air_flow or dry_air_flow_kg_per_s (kg/s): Mass flow of the dry air alone, with the fans at
                full speed. [from 0.001 to 10000000 kg/s; required, or else air_flow_m3_per_s]
            hot_water or hot_water_c (°C): The water that enters. [from 1 to 80 °C; required, or else
                heat_load_w]
            heat_load or heat_load_w (W): The heat that the circulating water brings, from which the hot
                water follows. [above 0 W and no more than 1e+11 W; required, or else hot_water_c]
            coefficient: The Merkel number at an L/G of 1. [from 0.01 to 20; required] It sets
                characteristic.coefficient.
            exponent: n. [from 0 to 3; required] It sets characteristic.exponent.
            min_cold_water or min_cold_water_c (°C): The coldest that the water may get. In an hour that
                would cool it further, the air flow is cut to hold it. [from 0 to 50 °C; default 5 °C]
            drift or drift_percent (%): The drift, as a percentage of the circulating flow. [from 0 to 100
                %; required]
            cycles_of_concentration: The solids in the circuit over those in the make-up. [above 1 and no
                more than 1000; required]
            dissolved_solids or dissolved_solids_g_per_kg (g/kg): Total dissolved solids in the
                circulating water. [from 1e-06 to 350 g/kg; required]
            size_table: The drift's drop sizes, as a running total. Without sizes, all the solids count as
                PM10. [not with drop_sizes] A file or a DataFrame.
            size_table_diameter or size_table_diameter_um (µm): Drop diameter, rising. [from 0 to 10000
                µm; required] It sets size_table.diameter_um.
            fraction_below: The share of the mass in smaller drops. [from 0 to 1; required] It sets
                size_table.fraction_below.
            diameter or diameter_um (µm): Every drop has this size. [from 1 to 7000 µm; required, or
                else data_sheet or rosin_rammler or log_normal or bins] It sets drop_sizes.diameter_um.
            sauter_diameter or sauter_diameter_um (µm): The Sauter mean diameter. [from 1 to 7000 µm] It
                sets drop_sizes.data_sheet.sauter_diameter_um.
            dv90 or dv90_um (µm): The diameter under which 90 % of the volume lies. [from 1 to 7000 µm]
                It sets drop_sizes.data_sheet.dv90_um.
            dv10 or dv10_um (µm): The diameter under which 10 % of the volume lies. [from 1 to 7000 µm]
                It sets drop_sizes.data_sheet.dv10_um.
            dv50 or dv50_um (µm): The diameter under which half the volume lies: the volume median. [from
                1 to 7000 µm] It sets drop_sizes.data_sheet.dv50_um.
            rosin_rammler_diameter or rosin_rammler_diameter_um (µm): The diameter under which 63.2 % of
                the volume lies. [from 1 to 7000 µm; required] It sets drop_sizes.rosin_rammler.diameter_um.
            spread: The larger, the narrower. [from 1.1 to 50; required] It sets
                drop_sizes.rosin_rammler.spread.
            volume_median or volume_median_um (µm): The diameter under which half the volume lies. [from
                1 to 7000 µm; required] It sets drop_sizes.log_normal.volume_median_um.
            geometric_deviation: The geometric standard deviation. [from 1.01 to 4; required] It sets
                drop_sizes.log_normal.geometric_deviation.
            bins: Measured bins, each of which is one class. [required, or else diameter_um or data_sheet
                or rosin_rammler or log_normal] It sets drop_sizes.bins. A file or a DataFrame.
            bins_diameter or bins_diameter_um (µm): The bin's middle, rising. [from 0.1 to 7000 µm;
                required] It sets drop_sizes.bins.diameter_um.
            volume: The volume in each bin, not a running total. [from 0 to 1e+30; required, or else
                count] It sets drop_sizes.bins.volume.
            count: The number of drops in each bin. [from 0 to 1e+30; required, or else volume] It sets
                drop_sizes.bins.count.
            classes: How many size classes a distribution is cut into. If unset, 30. [from 1 to 200] It
                sets drop_sizes.classes.
            min_diameter or min_diameter_um (µm): A distribution is cut off below this, and the rest
                scaled up to the whole flow. [from 0 to 7000 µm] It sets drop_sizes.min_diameter_um.
            max_diameter or max_diameter_um (µm): A distribution is cut off above this, and the rest
                scaled up to the whole flow. [from 1 to 7000 µm] It sets drop_sizes.max_diameter_um.
            solids_density or solids_density_kg_per_m3 (kg/m³): The density of the dried solids. It goes
                with sizes. [from 500 to 8000 kg/m³]
            air_flow or air_flow_m3_per_s (m³/s): The flow of moist air by volume as it enters, with the
                fans at full speed, in place of dry_air_flow_kg_per_s. The mass flow then follows each hour's
                density. [from 0.001 to 10000000 m³/s; required, or else dry_air_flow_kg_per_s]
            deadline: The most seconds that the whole call may take, in place of the client's deadline.

        Options for files:
            temperature_unit: C or F, for a file's temperatures that have no unit
            column: read a column, by its heading or its letter, as HEADING=NEW: another heading, a unit,
                or nothing to leave it out; this and the other options for files may begin with FILE:: to hold
                for that file alone
            date_order: dmy, mdy or ymd, for dates that do not show it
            time_zone: the site's ZONE, such as Europe/Madrid, for times in UTC or on a clock that keeps
                summer time
            decimal: point or comma, for numbers that do not show it
            missing: a further TEXT that means no value
            sheet: the NAME of the sheet to read in a workbook
            encoding: a table's ENCODING, if it is not UTF-8, UTF-16, Windows-1252 or Shift_JIS

        Returns:
            answers.RateTowerWeatherResponse
        """
        return self._call("drift/rate-tower-weather", case, deadline, inputs)


class Groups:
    """The groups of calls."""

    def __init__(self, connection):
        self.psychro = Psychro(connection)
        self.jet = Jet(connection)
        self.mist = Mist(connection)
        self.canal = Canal(connection)
        self.drift = Drift(connection)
