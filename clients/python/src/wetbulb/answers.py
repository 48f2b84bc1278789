# Code generated from the contract by make generate. DO NOT EDIT.
"""A class for each message of an answer. An attribute's name ends in its unit."""

from __future__ import annotations

from typing import Literal

import numpy as np
from numpy.typing import NDArray

from ._records import MaybeNone, Record, Table


class AddWaterResponse(Record, message="wetbulb.psychro.v1.AddWaterResponse"):
    """AddWaterResponse is the stream with the water added.

    Attributes:
        mixture: The stream. Water that could not evaporate is its fog.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    mixture: Mixture | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class AirColumns(Record, message="wetbulb.common.v1.AirColumns"):
    """AirColumns is Air for a batch: two property columns of equal length. A pressure or altitude column may
    hold one value, which serves every row.

    Attributes:
        dry_bulb_c: Dry-bulb temperature. It must be below water's boiling point at the pressure.
        wet_bulb_c: Thermodynamic wet-bulb temperature. Below 0.01 °C it is an ice bulb, unless
            over_liquid is set.
        dew_point_c: Dew point. Below 0.01 °C it is a frost point, unless over_liquid is set.
        relative_humidity: Mole fraction of vapour over that of saturated air at the same temperature and
            pressure.
        humidity_ratio: Mass of vapour per mass of dry air.
        enthalpy_j_per_kg: Enthalpy per kg of dry air. Dry air at 0 °C and 101325 Pa has none.
        specific_volume_m3_per_kg: Volume per kg of dry air.
        pressure_pa: Absolute pressure at the site, not corrected to sea level.
        altitude_m: Height above sea level, which gives the pressure of the standard atmosphere.
        over_liquid: Below 0.01 °C, take saturation over supercooled water and not over ice, as weather
            records do. It holds for inputs and results alike.
    """

    dry_bulb_c: NDArray[np.float64]
    wet_bulb_c: NDArray[np.float64]
    dew_point_c: NDArray[np.float64]
    relative_humidity: NDArray[np.float64]
    humidity_ratio: NDArray[np.float64]
    enthalpy_j_per_kg: NDArray[np.float64]
    specific_volume_m3_per_kg: NDArray[np.float64]
    pressure_pa: NDArray[np.float64]
    altitude_m: NDArray[np.float64]
    over_liquid: bool


class AirState(Record, message="wetbulb.common.v1.AirState"):
    """AirState is the whole state of moist air.

    Attributes:
        dry_bulb_c: Dry-bulb temperature.
        wet_bulb_c: Thermodynamic wet-bulb temperature. Where there is an ice and a liquid root, the
            liquid one.
        dew_point_c: Dew or frost point. Unset for bone-dry air, and where it lies below -140 °C.
        relative_humidity: Relative humidity.
        humidity_ratio: Mass of vapour per mass of dry air.
        enthalpy_j_per_kg: Enthalpy per kg of dry air.
        specific_volume_m3_per_kg: Volume per kg of dry air.
        pressure_pa: Absolute pressure.
        vapour_pressure_pa: Partial pressure of the vapour: its mole fraction times the pressure.
        density_kg_per_m3: Mass of dry air and vapour together, per volume.
        wet_bulb_depression_k: Dry bulb less wet bulb.
        saturation_humidity_ratio: Humidity ratio of saturated air at the same dry bulb.
        evaporable_ratio: The water that the air can still take up, per mass of dry air, as it cools to
            its wet bulb.
        sigma_j_per_kg: Carrier's sigma function per kg of dry air: enthalpy less that of its moisture as
            water at the wet bulb.
        sigma_slope_j_per_kg_k: Slope of the sigma function with wet bulb.
        specific_heat_j_per_kg_k: Specific heat at constant pressure and humidity ratio, per kg of dry
            air.
        viscosity_pa_s: Dynamic viscosity.
        conductivity_w_per_m_k: Thermal conductivity.
        vapour_diffusivity_m2_per_s: Diffusivity of water vapour in the air.
        vapour_pressure_deficit_pa: Vapour pressure of saturated air at the same dry bulb, less that of
            this air.
    """

    dry_bulb_c: float
    wet_bulb_c: float
    dew_point_c: float | None
    relative_humidity: float
    humidity_ratio: float
    enthalpy_j_per_kg: float
    specific_volume_m3_per_kg: float
    pressure_pa: float
    vapour_pressure_pa: float
    density_kg_per_m3: float
    wet_bulb_depression_k: float
    saturation_humidity_ratio: float
    evaporable_ratio: float
    sigma_j_per_kg: float
    sigma_slope_j_per_kg_k: float
    specific_heat_j_per_kg_k: float
    viscosity_pa_s: float
    conductivity_w_per_m_k: float
    vapour_diffusivity_m2_per_s: float
    vapour_pressure_deficit_pa: float


class AirStateColumns(Record, message="wetbulb.common.v1.AirStateColumns"):
    """AirStateColumns is AirState for a batch. The columns are of equal length, except that dew_point_c is empty
    when these rows have no dew point.

    Attributes:
        dry_bulb_c: Dry-bulb temperature.
        wet_bulb_c: Thermodynamic wet-bulb temperature. Where there is an ice and a liquid root, the
            liquid one.
        dew_point_c: Dew or frost point. Unset for bone-dry air, and where it lies below -140 °C.
        relative_humidity: Relative humidity.
        humidity_ratio: Mass of vapour per mass of dry air.
        enthalpy_j_per_kg: Enthalpy per kg of dry air.
        specific_volume_m3_per_kg: Volume per kg of dry air.
        pressure_pa: Absolute pressure.
        vapour_pressure_pa: Partial pressure of the vapour: its mole fraction times the pressure.
        density_kg_per_m3: Mass of dry air and vapour together, per volume.
        wet_bulb_depression_k: Dry bulb less wet bulb.
        saturation_humidity_ratio: Humidity ratio of saturated air at the same dry bulb.
        evaporable_ratio: The water that the air can still take up, per mass of dry air, as it cools to
            its wet bulb.
        sigma_j_per_kg: Carrier's sigma function per kg of dry air: enthalpy less that of its moisture as
            water at the wet bulb.
        sigma_slope_j_per_kg_k: Slope of the sigma function with wet bulb.
        specific_heat_j_per_kg_k: Specific heat at constant pressure and humidity ratio, per kg of dry
            air.
        viscosity_pa_s: Dynamic viscosity.
        conductivity_w_per_m_k: Thermal conductivity.
        vapour_diffusivity_m2_per_s: Diffusivity of water vapour in the air.
        vapour_pressure_deficit_pa: Vapour pressure of saturated air at the same dry bulb, less that of
            this air.
    """

    dry_bulb_c: NDArray[np.float64]
    wet_bulb_c: NDArray[np.float64]
    dew_point_c: NDArray[np.float64]
    relative_humidity: NDArray[np.float64]
    humidity_ratio: NDArray[np.float64]
    enthalpy_j_per_kg: NDArray[np.float64]
    specific_volume_m3_per_kg: NDArray[np.float64]
    pressure_pa: NDArray[np.float64]
    vapour_pressure_pa: NDArray[np.float64]
    density_kg_per_m3: NDArray[np.float64]
    wet_bulb_depression_k: NDArray[np.float64]
    saturation_humidity_ratio: NDArray[np.float64]
    evaporable_ratio: NDArray[np.float64]
    sigma_j_per_kg: NDArray[np.float64]
    sigma_slope_j_per_kg_k: NDArray[np.float64]
    specific_heat_j_per_kg_k: NDArray[np.float64]
    viscosity_pa_s: NDArray[np.float64]
    conductivity_w_per_m_k: NDArray[np.float64]
    vapour_diffusivity_m2_per_s: NDArray[np.float64]
    vapour_pressure_deficit_pa: NDArray[np.float64]


class Amount(Record, message="wetbulb.common.v1.Amount"):
    """Amount is a number in the text of a warning or an error, so that a client can give it in other units. A
    text's amounts are in order. Numbers that are the same in US units, such as seconds and micrometres, have
    none.

    Attributes:
        start: Where it starts in the text, in Unicode code points from 0.
        end: Where the text goes on after it. The first number of a range, as in "0 to 95 °C", is written
            with no unit.
        value: The number, to the figures that the text has.
        unit: Its unit. A temperature is in °C, and a difference of temperature in K.
        us_text: What takes its place in US units, such as "75 °F".
    """

    start: int
    end: int
    value: float
    unit: str
    us_text: str


class AnalyzeTestRequest(Record, message="wetbulb.drift.v1.AnalyzeTestRequest"):
    """AnalyzeTestRequest is a chloride-balance test, run with the blowdown shut. Times are in seconds on any one
    clock.

    Attributes:
        circulating_flow_kg_per_s: The water that the pump circulates.
        salt_added_kg: The dose, as sodium chloride.
        chloride_added_kg: The dose, as its chloride.
        chloride_tolerance: The relative error of one analysis, independent from one to the next.
        chloride_tolerance_shape: How that error is distributed.
        tolerances: The other errors. One that is left out counts as none.
        evaporation_ratio: Mean evaporation after the dose over that before it.
        readings: Temperatures, from which that ratio is worked out.
        samples_before_dose: Two or more, in order.
        samples_after_dose: Two or more, in order, once the dose has mixed.
        method: How the samples are reduced.
        dose_time_s: When the dose went in, for METHOD_BALANCE_FIT. If unset, at the last sample before
            it, as the standard takes it.
        make_up_chloride_g_per_kg: The make-up water's chloride. It checks the dose against AS 4180.1, and
            enters METHOD_BALANCE_FIT, which without it takes the first sample's.
        coverage_factor: k, for the expanded uncertainty and the verdict.
        limit_percent: The limit for a verdict, as a percentage of the circulating flow.
        monte_carlo: If set, the uncertainty is also found by Monte Carlo (JCGM 101).
    """

    circulating_flow_kg_per_s: float | None
    salt_added_kg: float | None
    chloride_added_kg: float | None
    chloride_tolerance: float | None
    chloride_tolerance_shape: Literal["rectangular", "normal"] | None
    tolerances: Tolerances | MaybeNone
    evaporation_ratio: float | None
    readings: Readings | MaybeNone
    samples_before_dose: Table[Sample]
    samples_after_dose: Table[Sample]
    method: Literal["standard", "balance-fit"] | None
    dose_time_s: float | None
    make_up_chloride_g_per_kg: float | None
    coverage_factor: float | None
    limit_percent: float | None
    monte_carlo: MonteCarlo | MaybeNone


class AnalyzeTestResponse(Record, message="wetbulb.drift.v1.AnalyzeTestResponse"):
    """AnalyzeTestResponse is the drift, and how sure it is. Percentages are of the circulating flow.

    Attributes:
        drift_percent: The drift. Scatter can make it negative.
        circulating_mass_kg: The water in the circuit.
        relative_uncertainty: The standard uncertainty over the size of the drift, with k = 1. Unset for a
            drift of exactly 0.
        drift_kg_per_s: The drift as a flow.
        standard_uncertainty_percent: The combined standard uncertainty, by the GUM.
        expanded_uncertainty_percent: That times the coverage factor.
        above_zero: The drift is more than its expanded uncertainty.
        verdict: Against the limit.
        evaporation_ratio: As given, or as worked out.
        budget: Each input's part in the uncertainty.
        samples: The samples, and what the method makes of them.
        chi_squared: The fit's squared residuals in standard uncertainties. It has four degrees of freedom
            fewer than there are samples. Unset for the standard's method.
        monte_carlo: The check, if it was asked for.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        limit_percent: The limit that the verdict is against, if one was given.
    """

    drift_percent: float
    circulating_mass_kg: float
    relative_uncertainty: float | None
    drift_kg_per_s: float
    standard_uncertainty_percent: float
    expanded_uncertainty_percent: float
    above_zero: bool
    verdict: Literal["complies", "fails", "undecided"] | None
    evaporation_ratio: float
    budget: Table[BudgetLine]
    samples: Table[SampleFit]
    chi_squared: float | None
    monte_carlo: MonteCarloResult | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    limit_percent: float | None


class AnalyzeTrialsResponse(Record, message="wetbulb.mist.v1.AnalyzeTrialsResponse"):
    """AnalyzeTrialsResponse is the gain over a straight line drawn across each trial, less what the same method
    finds at the same hours on days without mist.

    Attributes:
        trials: Each trial that the log covers.
        all_trials: Those together.
        long_trials: The long ones together. Unset if there are none.
        trial_errors: The trials that the log does not cover, or that an outage or other abnormal period
            spoils.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        wild_stretches: The outages and other abnormal periods that were left out: the first 100.
        dominant_stretch: A dip or a surge that was kept in the log, and makes most of its scatter. Unset
            if there is none.
    """

    trials: Table[TrialResult]
    all_trials: GainSummary | MaybeNone
    long_trials: GainSummary | MaybeNone
    trial_errors: Table[RowError]
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    wild_stretches: Table[WildStretch]
    dominant_stretch: WildStretch | MaybeNone


class AnswerWarning(Record, message="wetbulb.common.v1.Warning"):
    """Warning marks an answer that was computed but needs a second look.

    Attributes:
        code: A stable name in capitals for programs to match, such as OUTSIDE_USUAL_RANGE.
        message: The same for people. Its wording may change.
        field: The path of the request field concerned, if there is one.
        amounts: The amounts in the message.
    """

    code: str
    message: str
    field: str
    amounts: Table[Amount]


class Assumption(Record, message="wetbulb.common.v1.Assumption"):
    """Assumption is a value that the request did not give, and that shaped the answer.

    Attributes:
        field: The path of the request field that would have given it, if there is one.
        message: What was taken, for people, as in "is taken as 101325 Pa". Its wording may change.
        value: The number that was taken, in the field's unit. Unset if it is a choice or a method, or
            differs from row to row.
        amounts: The amounts in the message.
    """

    field: str
    message: str
    value: float | None
    amounts: Table[Amount]


class BalanceWaterResponse(Record, message="wetbulb.drift.v1.BalanceWaterResponse"):
    """BalanceWaterResponse is where the water goes.

    Attributes:
        evaporation_kg_per_s: Evaporation.
        drift_kg_per_s: Drift.
        blowdown_kg_per_s: Blowdown.
        make_up_kg_per_s: Make-up, which is the three together.
        cycles_of_concentration: As asked, or fewer if drift alone bleeds more than that needs.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        evaporation_per_k: The share of the flow that evaporates for each kelvin of range: as given, by
            the default rule, or as the air gives. Unset without a range of over 0.01 K.
    """

    evaporation_kg_per_s: float
    drift_kg_per_s: float
    blowdown_kg_per_s: float
    make_up_kg_per_s: float
    cycles_of_concentration: float
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    evaporation_per_k: float | None


class Band(Record, message="wetbulb.canal.v1.Band"):
    """Band is the range of a temperature with ntu and interference both at their best, and both at their worst.

    Attributes:
        low_c: The lower end.
        high_c: The upper end.
    """

    low_c: float
    high_c: float


class Benefit(Record, message="wetbulb.mist.v1.Benefit"):
    """Benefit is what misting gains over some time.

    Attributes:
        gross_energy_kwh: Extra energy generated.
        pump_energy_kwh: Energy used by the pumps.
        net_energy_kwh: The one less the other.
        water_m3: Water sprayed, at 1000 kg/m³.
        net_money: The net energy's worth, less the water's cost.
        co2_offset_kg: The CO₂ that the net energy displaces.
    """

    gross_energy_kwh: float
    pump_energy_kwh: float
    net_energy_kwh: float
    water_m3: float
    net_money: float | None
    co2_offset_kg: float | None


class BiasCheck(Record, message="wetbulb.mist.v1.BiasCheck"):
    """BiasCheck is the apparent gain where there was no mist, in stretches as long as the trials and at all
    hours of the day.

    Attributes:
        periods: The fewest stretches found for any trial's length.
        gain_fraction: Their mean gain, which is not taken off the trials'.
        standard_deviation: Their scatter.
    """

    periods: int
    gain_fraction: float
    standard_deviation: float


class BudgetLine(Record, message="wetbulb.drift.v1.BudgetLine"):
    """BudgetLine is one input. The value, its uncertainty and the sensitivity are in the input's own unit.

    Attributes:
        input: Its path in the request.
        value: Its value. The analyser's common error is a factor of 1.
        standard_uncertainty: Its standard uncertainty.
        sensitivity: The change in drift_percent for each unit of it.
        contribution_percent: The size of the two together.
        share: Its share of the variance.
        unit: The input's own unit, which is SI whatever the other figures are shown in. It is "ratio" for
            a plain number.
    """

    input: str
    value: float
    standard_uncertainty: float
    sensitivity: float
    contribution_percent: float
    share: float
    unit: str


class Canal(Record, message="wetbulb.canal.v1.Canal"):
    """Canal is a channel with passes of modules along it, each pass a line of them across it.

    Attributes:
        flow_kg_per_s: The water that enters the canal.
        passes: Passes along the canal.
        row_interference: The interference f of each row across the wind, upwind first, measured with its
            own spray on. It replaces the catalogue's. Rows past the last take the largest value.
        module: The module.
        rows: Rows of modules across the wind. If unset, as many as there are values of interference.
        out_of_service: Modules that are not running. The others keep their rows' interference.
    """

    flow_kg_per_s: float | None
    passes: int | None
    row_interference: NDArray[np.float64]
    module: Module | MaybeNone
    rows: int | None
    out_of_service: Table[Place]


class CanalHours(Record, message="wetbulb.canal.v1.CanalHours"):
    """CanalHours is columns with a row for each usable hour.

    Attributes:
        rows: The row's index in the record, from 0.
        time_s: The end of the hour.
        wet_bulb_c: The upwind wet bulb, over liquid water.
        hot_water_c: The water that enters.
        cold_water_c: The water that leaves.
        cold_water_low_c: The lower end of its band.
        cold_water_high_c: The upper end of its band.
        evaporation_kg_per_s: Water evaporated.
    """

    rows: NDArray[np.int64]
    time_s: NDArray[np.datetime64]
    wet_bulb_c: NDArray[np.float64]
    hot_water_c: NDArray[np.float64]
    cold_water_c: NDArray[np.float64]
    cold_water_low_c: NDArray[np.float64]
    cold_water_high_c: NDArray[np.float64]
    evaporation_kg_per_s: NDArray[np.float64]


class CanalMonth(Record, message="wetbulb.canal.v1.CanalMonth"):
    """CanalMonth covers the usable hours of one month of a record.

    Attributes:
        year: The year.
        month: The month, from 1.
        hours: Usable hours.
        mean_wet_bulb_c: The mean upwind wet bulb, over liquid water.
        mean_cold_water_c: The mean of the water that leaves.
        max_cold_water_c: Its highest.
        hours_over_limit: Hours above cold_water_limit_c. Unset without one.
        cautious_hours_over_limit: Hours in which the upper end of the band is above it. Unset without
            one.
        freezing_risk_hours: Hours with a wet bulb at or below 0 °C.
        evaporated_kg: Water evaporated.
        pump_energy_kwh: The motors' energy. Unset if their power is not known.
    """

    year: int
    month: int
    hours: int
    mean_wet_bulb_c: float
    mean_cold_water_c: float
    max_cold_water_c: float
    hours_over_limit: int | None
    cautious_hours_over_limit: int | None
    freezing_risk_hours: int
    evaporated_kg: float
    pump_energy_kwh: float | None


class CanalPoint(Record, message="wetbulb.canal.v1.CanalPoint"):
    """CanalPoint is one pass.

    Attributes:
        pass_: The pass, from 1 at the hot end.
        entering_c: The water that reaches it.
        leaving_c: The water that leaves it. The stepwise and linear models spread a pass's sprays along
            it, so this is a little warmer than the rows' mix.
        evaporated_fraction: Water evaporated up to its end, over that which entered the canal.
        rows: Its running modules, upwind first.
    """

    pass_: int
    entering_c: float
    leaving_c: float
    evaporated_fraction: float
    rows: Table[RowPoint]


class CanalSize(Record, message="wetbulb.canal.v1.CanalSize"):
    """CanalSize is the smallest canal of one width that does the duty.

    Attributes:
        rows: Rows across the wind.
        modules: The fewest modules. The last pass may be part full, from upwind.
        passes: Passes along the canal.
        cautious_modules: The fewest with ntu and interference both at their worst. Unset if 2000 passes
            are then too few.
        rating: What the fewest modules do, with their pump power. With a heat load, it is what
            RateClosedCycle gives.
        canal: The canal, as RateCanal takes it.
    """

    rows: int
    modules: int
    passes: int
    cautious_modules: int | None
    rating: Rating | MaybeNone
    canal: Canal | MaybeNone


class CanalWeatherSize(Record, message="wetbulb.canal.v1.CanalWeatherSize"):
    """CanalWeatherSize is the smallest canal of one width that passes the limit in no more than the share of
    hours, and whose hot water stays under the model's 80 °C in all of them.

    Attributes:
        rows: Rows across the wind.
        modules: The fewest modules. The last pass may be part full, from upwind.
        passes: Passes along the canal.
        cautious_modules: The fewest with ntu and interference both at their worst. Unset if 2000 passes
            are then too few.
        hours_over_limit: Hours in which the fewest modules pass the limit.
        design_cold_water_c: The lowest temperature that their cold water exceeds in no more than the
            share of hours.
        pump_power_w: Their motors' power.
        canal: The canal, as RateWeather takes it.
    """

    rows: int
    modules: int
    passes: int
    cautious_modules: int | None
    hours_over_limit: int
    design_cold_water_c: float
    pump_power_w: float | None
    canal: Canal | MaybeNone


class CanalWeatherSummary(Record, message="wetbulb.canal.v1.CanalWeatherSummary"):
    """CanalWeatherSummary covers the usable hours. Nothing is added for the missing ones.

    Attributes:
        coverage: The hours used and the gaps.
        mean_cold_water_c: The mean.
        max_cold_water_c: The highest.
        max_time_s: The end of the first hour that has it.
        exceedances: The cold water exceeded in 0.4, 1, 2 and 5 % of the hours.
        hours_over_limit: Hours above cold_water_limit_c. Unset without one.
        freezing_risk_hours: Hours with a wet bulb at or below 0 °C, when fine spray and drift freeze.
        frozen_hours: Those of them in which the canal's own water reaches 0 °C.
        evaporated_kg: Water evaporated.
        pump_energy_kwh: The motors' energy.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        cautious_hours_over_limit: Hours in which the upper end of the band is above cold_water_limit_c.
            Unset without one.
        months: Each month of the record that has a usable hour, in order.
    """

    coverage: WeatherCoverage | MaybeNone
    mean_cold_water_c: float
    max_cold_water_c: float
    max_time_s: np.datetime64
    exceedances: Table[Exceedance]
    hours_over_limit: int | None
    freezing_risk_hours: int
    frozen_hours: int
    evaporated_kg: float
    pump_energy_kwh: float | None
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    cautious_hours_over_limit: int | None
    months: Table[CanalMonth]


class CandidateResult(Record, message="wetbulb.mist.v1.CandidateResult"):
    """CandidateResult is what one candidate does. Over a record its cooling, shares and net gain are those of
    the hours in which it ran, and are unset if there were none.

    Attributes:
        name: Its name.
        nozzles: The nozzles given, or else the fewest that give the flow, a whole number.
        mist_flow_kg_per_s: Water sprayed at full flow.
        pump_power_w: The pumps' power at full flow.
        temperature_drop_k: The fall in dry bulb.
        evaporated_fraction: The share of the mist that evaporates.
        carry_over_fraction: The share of the mist that reaches the fans, as drops or fog.
        net_power_w: The gain in the plant's output, less the pumps. Unset without a plant.
        hours_run: The hours in which the mist ran. Unset without weather.
        benefit: Water, energy, money and CO₂ over the record. Unset without weather.
        payback: The payback. Unset without weather and a cost.
    """

    name: str
    nozzles: float
    mist_flow_kg_per_s: float
    pump_power_w: float
    temperature_drop_k: float | None
    evaporated_fraction: float | None
    carry_over_fraction: float | None
    net_power_w: float | None
    hours_run: int | None
    benefit: Benefit | MaybeNone
    payback: Payback | MaybeNone


class CatalogueEntry(Record, message="wetbulb.canal.v1.CatalogueEntry"):
    """CatalogueEntry is a module as it was measured.

    Attributes:
        module: Its name and numbers.
        row_interference: The interference of each row with its spray on, upwind first.
        sprays: Sprays in one module.
        spray_diameter_m: The diameter of each.
        spray_height_m: Their height.
        note: Where the numbers come from, and how far to trust them.
    """

    module: Module | MaybeNone
    row_interference: NDArray[np.float64]
    sprays: int
    spray_diameter_m: float
    spray_height_m: float
    note: str


class Characteristic(Record, message="wetbulb.drift.v1.Characteristic"):
    """Characteristic is a tower's Merkel number, KaV/L = coefficient × (L/G)^-exponent.

    Attributes:
        coefficient: The Merkel number at an L/G of 1.
        exponent: n.
    """

    coefficient: float | None
    exponent: float | None


class ChooseEliminatorResponse(Record, message="wetbulb.drift.v1.ChooseEliminatorResponse"):
    """ChooseEliminatorResponse is the choice: of those within the limit, the best thermally.

    Attributes:
        chosen: Its name, or those of equals with the least drift first.
        eliminators: All of them, in the order given.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    chosen: tuple[str, ...]
    eliminators: Table[EliminatorResult]
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class CompareNozzlesResponse(Record, message="wetbulb.mist.v1.CompareNozzlesResponse"):
    """CompareNozzlesResponse has a row for each candidate.

    Attributes:
        candidates: The candidates, in the order given.
        coverage: The hours used and the gaps. Unset without weather.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    candidates: Table[CandidateResult]
    coverage: WeatherCoverage | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class ComputeStateResponse(Record, message="wetbulb.psychro.v1.ComputeStateResponse"):
    """ComputeStateResponse is one state.

    Attributes:
        state: The state. The two properties given come back as given, unless a warning says otherwise.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    state: AirState | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class ComputeStatesResponse(Record, message="wetbulb.psychro.v1.ComputeStatesResponse"):
    """ComputeStatesResponse is a chunk of consecutive rows. Each row of the request appears once in the stream,
    in rows or in row_errors. Rows without a dew point never share a chunk with rows that have one.

    Attributes:
        rows: The index in the request of each row of states, from 0 and rising.
        states: The states.
        row_errors: The rows that were refused.
        row_warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer. Each is sent once, no later
            than the first row that it shaped.
    """

    rows: NDArray[np.int64]
    states: AirStateColumns | MaybeNone
    row_errors: Table[RowError]
    row_warnings: Table[RowWarning]
    assumptions: Table[Assumption]


class ComputeWaterResponse(Record, message="wetbulb.psychro.v1.ComputeWaterResponse"):
    """ComputeWaterResponse is the properties of liquid water.

    Attributes:
        state: The properties.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    state: WaterState | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class Curve(Record, message="wetbulb.psychro.v1.Curve"):
    """Curve is a property as a function of temperature t in °C, the mole fraction of vapour x and the pressure
    p in Pa. It is the sum over its terms of c(t) x^vapour_power (p / 100000)^pressure_power where c is a
    polynomial on each piece of the temperature range.

    Attributes:
        start_c: Where the first piece starts.
        piece_width_k: The width of every piece.
        degree: The degree of every polynomial, 6 at most.
        terms: The terms of the sum.
    """

    start_c: float
    piece_width_k: float
    degree: int
    terms: Table[CurveTerm]


class CurveTerm(Record, message="wetbulb.psychro.v1.CurveTerm"):
    """CurveTerm is one term of a Curve.

    Attributes:
        vapour_power: The power of the vapour's mole fraction, 4 at most.
        pressure_power: The power of the pressure in units of 100000 Pa, from -3 to 3.
        coefficients: degree + 1 coefficients for each piece in turn, constant first. The polynomial's
            variable runs from -1 to 1 across the piece.
    """

    vapour_power: int
    pressure_power: int
    coefficients: NDArray[np.float64]


class DesignDryBulb(Record, message="wetbulb.psychro.v1.DesignDryBulb"):
    """DesignDryBulb is the lowest dry bulb that no more than a share of the hours exceed.

    Attributes:
        fraction: The share.
        dry_bulb_c: The dry bulb.
        mean_coincident_wet_bulb_c: The mean wet bulb of the hours whose dry bulb is within 1 K of it,
            weighted by their nearness. It is never over the dry bulb.
        coincident_hours: How many hours that mean is of.
    """

    fraction: float
    dry_bulb_c: float
    mean_coincident_wet_bulb_c: float
    coincident_hours: int


class DesignWetBulb(Record, message="wetbulb.psychro.v1.DesignWetBulb"):
    """DesignWetBulb is the lowest wet bulb that no more than a share of the hours exceed.

    Attributes:
        fraction: The share.
        wet_bulb_c: The wet bulb.
        mean_coincident_dry_bulb_c: The mean dry bulb of the hours whose wet bulb is within 1 K of it,
            weighted by their nearness. It is never under the wet bulb.
        coincident_hours: How many hours that mean is of.
    """

    fraction: float
    wet_bulb_c: float
    mean_coincident_dry_bulb_c: float
    coincident_hours: int


class DropClass(Record, message="wetbulb.common.v1.DropClass"):
    """DropClass is the drops of one size at one place.

    Attributes:
        start_diameter_um: Their diameter at the nozzle.
        diameter_um: Their diameter here.
        water_flow_kg_per_s: Their mass flow.
        speed_m_per_s: Their speed along the axis.
        water_c: Their temperature.
    """

    start_diameter_um: float
    diameter_um: float
    water_flow_kg_per_s: float
    speed_m_per_s: float
    water_c: float


class DropPoint(Record, message="wetbulb.sprayjet.v1.DropPoint"):
    """DropPoint is the drop at one time.

    Attributes:
        time_s: Time since the start.
        diameter_um: Its diameter.
        water_c: Its temperature.
        speed_m_per_s: Its speed through the air.
        fall_m: How far it has fallen.
        evaporated_fraction: The share of its mass that has evaporated. Negative where it has gained by
            condensation.
        reynolds: Its Reynolds number.
    """

    time_s: float
    diameter_um: float
    water_c: float
    speed_m_per_s: float
    fall_m: float
    evaporated_fraction: float
    reynolds: float


class DropSummary(Record, message="wetbulb.sprayjet.v1.DropSummary"):
    """DropSummary is the drop at the end.

    Attributes:
        time_s: Time since the start.
        diameter_um: Its diameter.
        water_c: Its temperature.
        speed_m_per_s: Its speed through the air.
        fall_m: How far it has fallen.
        evaporated_fraction: The share of its mass that has evaporated.
        end_reason: Why it ends.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    time_s: float
    diameter_um: float
    water_c: float
    speed_m_per_s: float
    fall_m: float
    evaporated_fraction: float
    end_reason: Literal["evaporated", "duration", "freezing", "solver-limit"] | None
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class Eliminator(Record, message="wetbulb.drift.v1.Eliminator"):
    """Eliminator is a drift eliminator in one tower, and its thermal merit there. All that are compared must
    have the same kind of merit.

    Attributes:
        name: Its name.
        drift_percent: Its drift, as a percentage of the circulating flow.
        relative_uncertainty: The standard uncertainty over the drift. Without it there is no verdict.
        thermal_rank: Its place thermally, from 1 for the best. Equals share a rank.
        characteristic: The tower's characteristic with it fitted.
    """

    name: str
    drift_percent: float | None
    relative_uncertainty: float | None
    thermal_rank: int | None
    characteristic: Characteristic | MaybeNone


class EliminatorResult(Record, message="wetbulb.drift.v1.EliminatorResult"):
    """EliminatorResult is one eliminator.

    Attributes:
        name: Its name.
        drift_percent: Its drift.
        within_limit: Its drift, uncertainty apart, is within the limit.
        verdict: The same with its uncertainty, if it has one.
        thermal_rank: Its place thermally, from 1.
        merkel_number: KaV/L at the duty. Unset without a characteristic, as is the next.
        cold_water_c: The water that leaves the tower.
    """

    name: str
    drift_percent: float
    within_limit: bool
    verdict: Literal["complies", "fails", "undecided"] | None
    thermal_rank: int
    merkel_number: float | None
    cold_water_c: float | None


class Emission(Record, message="wetbulb.drift.v1.Emission"):
    """Emission is one class of particles.

    Attributes:
        rate_kg_per_s: Their flow.
        total_kg: Their mass over the duration.
        fraction: Their share of all the solids.
        largest_drop_um: The largest drop that dries to them. Unset without sizes.
        dissolved_solids_g_per_kg: The dissolved solids at which a worst case comes. Unset in the others.
    """

    rate_kg_per_s: float
    total_kg: float
    fraction: float
    largest_drop_um: float | None
    dissolved_solids_g_per_kg: float | None


class EstimateEmissionsResponse(Record, message="wetbulb.drift.v1.EstimateEmissionsResponse"):
    """EstimateEmissionsResponse is the solids that drift leaves in the air.

    Attributes:
        drift_kg_per_s: The drift.
        solids: All its solids.
        pm10: Those in drops that dry to 10 µm or less.
        pm25: Those in drops that dry to 2.5 µm or less. Without sizes, this too is all of them.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        worst_pm10: The most PM10 at any dissolved solids up to those given. With less solids, larger
            drops dry to PM10. Outside a table's rows, this takes the most mass that the table allows.
        worst_pm25: The same for PM2.5.
        duration_s: The time that the totals cover.
    """

    drift_kg_per_s: float
    solids: Emission | MaybeNone
    pm10: Emission | MaybeNone
    pm25: Emission | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    worst_pm10: Emission | MaybeNone
    worst_pm25: Emission | MaybeNone
    duration_s: float


class Exceedance(Record, message="wetbulb.canal.v1.Exceedance"):
    """Exceedance is a point of the duration curve.

    Attributes:
        fraction: The share of the hours, such as 0.004.
        cold_water_c: The lowest temperature that no more than that share of the hours exceed.
        cold_water_band: Its band.
    """

    fraction: float
    cold_water_c: float
    cold_water_band: Band | MaybeNone


class FitCanalResponse(Record, message="wetbulb.canal.v1.FitCanalResponse"):
    """FitCanalResponse is the canal's ntu, with columns for the readings.

    Attributes:
        fit: All the readings together.
        rows: The index in the request of each reading that was used, from 0.
        ntu: The reading's own ntu. It is negative where scatter shows warming, and such a reading counts
            too.
        buoyancy: The most by which the sprays can lighten the air, as a fraction of its density.
        row_errors: The readings that were refused.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    fit: NtuFit | MaybeNone
    rows: NDArray[np.int64]
    ntu: NDArray[np.float64]
    buoyancy: NDArray[np.float64]
    row_errors: Table[RowError]
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class FitInterferenceResponse(Record, message="wetbulb.canal.v1.FitInterferenceResponse"):
    """FitInterferenceResponse is the interference by row, with columns for the readings.

    Attributes:
        by_row: Each row that has a reading, upwind first.
        mean_interference: The mean of those rows.
        rows: The index in the request of each reading that was used, from 0.
        interference: The reading's interference: how far the wet bulb has risen towards the water's
            temperature.
        wind_interference: How much the sprays slow the wind. Empty without wind readings. In calm air,
            under 0.1 m/s, it has no meaning and is 0; by_row leaves those out.
        buoyancy: The most by which the sprays can lighten the air, as a fraction of its density.
        row_errors: The readings that were refused.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    by_row: Table[RowInterference]
    mean_interference: float
    rows: NDArray[np.int64]
    interference: NDArray[np.float64]
    wind_interference: NDArray[np.float64]
    buoyancy: NDArray[np.float64]
    row_errors: Table[RowError]
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class FitModuleResponse(Record, message="wetbulb.canal.v1.FitModuleResponse"):
    """FitModuleResponse is the module's ntu, with columns for the readings.

    Attributes:
        fit: All the readings together.
        sprays: Each spray, in rising order.
        rows: The index in the request of each reading that was used, from 0.
        ntu: The reading's own ntu. It is negative where scatter shows warming, and such a reading counts
            too.
        interference: Its interference: how far the wet bulb has risen towards the water's temperature.
        liquid_to_gas_ratio: The ratio of water to dry air that would give that interference in
            counterflow. 0 where the ntu is not positive.
        buoyancy: The most by which the sprays can lighten the air, as a fraction of its density.
        row_errors: The readings that were refused.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    fit: NtuFit | MaybeNone
    sprays: Table[SprayAverage]
    rows: NDArray[np.int64]
    ntu: NDArray[np.float64]
    interference: NDArray[np.float64]
    liquid_to_gas_ratio: NDArray[np.float64]
    buoyancy: NDArray[np.float64]
    row_errors: Table[RowError]
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class FitTowerResponse(Record, message="wetbulb.drift.v1.FitTowerResponse"):
    """FitTowerResponse is the least-squares line through the logarithms of the readings' Merkel numbers and L/G.

    Attributes:
        characteristic: The characteristic, as RateTower takes it.
        rms_residual_k: The root mean square of the readings' residuals.
        exponent_standard_error: The exponent's standard error. Unset if the exponent was given, or with
            only two readings.
        readings: The readings that were used, from the least L/G up.
        row_errors: The rows that were left out, and why.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    characteristic: Characteristic | MaybeNone
    rms_residual_k: float
    exponent_standard_error: float | None
    readings: Table[TowerReading]
    row_errors: Table[RowError]
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class FitWasteResponse(Record, message="wetbulb.mist.v1.FitWasteResponse"):
    """FitWasteResponse is the line through the trials.

    Attributes:
        line: The burst's size B, regressed on the waste.
        r_squared: The coefficient of determination.
        waste_scatter: The standard deviation of the waste about the line.
        rows: The index in the request of each trial that was used, from 0.
        b_s: Its size B.
        row_errors: The trials that were refused.
        warnings: What needs a second look.
        fitted_waste_fraction: The waste on the line at each trial's B. It is negative below the
            threshold.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    line: WasteLine | MaybeNone
    r_squared: float
    waste_scatter: float
    rows: NDArray[np.int64]
    b_s: NDArray[np.float64]
    row_errors: Table[RowError]
    warnings: Table[AnswerWarning]
    fitted_waste_fraction: NDArray[np.float64]
    assumptions: Table[Assumption]


class GainInterval(Record, message="wetbulb.mist.v1.GainInterval"):
    """GainInterval is a two-sided confidence interval. It is the wider of two: from the scatter between the
    trials, and from the scatter without mist.

    Attributes:
        low_fraction: The lower end, as a share of the output.
        high_fraction: The upper end.
        low_w: The lower end as a power.
        high_w: The upper end as a power.
        confidence: The probability that such an interval holds the true gain.
    """

    low_fraction: float
    high_fraction: float
    low_w: float
    high_w: float
    confidence: float


class GainSummary(Record, message="wetbulb.mist.v1.GainSummary"):
    """GainSummary is some trials together. Its means are weighted by time.

    Attributes:
        trials: How many.
        duration_s: Their length together.
        gain_w: The mean gain.
        gain_fraction: The mean gain as a share of the output.
        standard_deviation: The scatter of the trials' gain_fraction. Unset for one trial.
        interval: The interval for the mean gain. Unset if nothing shows its scatter.
        verdict: What the interval says.
        bias_check: The same method on stretches of the log without mist. Unset if there are too few.
        daily_cycle: Whether the verdict could be the work of the time of day.
        uncorrected_gain_fraction: The mean gain over the line alone, with no correction from control
            days.
        uncorrected_gain_w: The same as a mean power.
        conclusion: The verdict and daily_cycle together, for people. Its wording may change.
    """

    trials: int
    duration_s: float
    gain_w: float
    gain_fraction: float
    standard_deviation: float | None
    interval: GainInterval | MaybeNone
    verdict: Literal["gain", "loss", "undecided"] | None
    bias_check: BiasCheck | MaybeNone
    daily_cycle: Literal["corrected", "not-ruled-out"] | None
    uncorrected_gain_fraction: float
    uncorrected_gain_w: float
    conclusion: str


class GetPropertyTableResponse(Record, message="wetbulb.psychro.v1.GetPropertyTableResponse"):
    """GetPropertyTableResponse is the table. It changes only between releases.

    Attributes:
        table: The table.
    """

    table: PropertyTable | MaybeNone


class HeatSinkOutcome(Record, message="wetbulb.canal.v1.HeatSinkOutcome"):
    """HeatSinkOutcome is how one run ends.

    Attributes:
        start_time_s: When the load begins, on the record's clock.
        end_reason: Why the run ends.
        peak_water_c: The highest temperature.
        peak_elapsed_s: When, since the start.
        water_left_kg: The water at the end.
        water_left_m3: Its volume.
        water_lost_kg: The water lost.
        dry_elapsed_s: When the basin runs dry, since the start. Unset if it does not.
        end_elapsed_s: When the run ends, since the start.
        interpolated_hours: Hours of the run whose weather was interpolated.
        peak_band: The band of peak_water_c. Unset without sprays.
        water_balance_error: Water left and lost, less that at the start, over that at the start.
        energy_balance_error: The same for enthalpy, over the largest term of its balance.
        least_water_left_kg: The least water at the end, with ntu and interference anywhere in their band.
        volume_lost_m3: The volume at the start less that at the end. Water swells as it warms, so this
            may be negative.
        least_water_left_m3: The least volume at the end, with ntu and interference anywhere in their
            band.
    """

    start_time_s: np.datetime64
    end_reason: Literal["completed", "dry", "overheated"] | None
    peak_water_c: float
    peak_elapsed_s: float
    water_left_kg: float
    water_left_m3: float
    water_lost_kg: float
    dry_elapsed_s: float | None
    end_elapsed_s: float
    interpolated_hours: int
    peak_band: Band | MaybeNone
    water_balance_error: float
    energy_balance_error: float
    least_water_left_kg: float
    volume_lost_m3: float
    least_water_left_m3: float


class HeatSinkPoint(Record, message="wetbulb.canal.v1.HeatSinkPoint"):
    """HeatSinkPoint is the basin at one time. Its totals run from the start.

    Attributes:
        elapsed_s: Time since the start.
        water_c: The basin's temperature.
        water_kg: The water left.
        volume_m3: Its volume.
        heat_load_w: The plant's load.
        wet_bulb_c: The wet bulb of the hour, over liquid water.
        spray_evaporated_kg: Water evaporated by the sprays.
        surface_evaporated_kg: Water evaporated from the surface.
        drift_kg: Water blown away.
        seepage_kg: Water lost as seepage.
        load_heat_j: Heat added by the plant.
        spray_heat_j: Heat given up by the sprays.
        surface_heat_j: Heat given up by the surface, net of sun and sky.
        lost_water_heat_j: The enthalpy, as liquid, of all the water lost.
        withheld_heat_j: Cooling left out of account because it would have frozen the basin.
    """

    elapsed_s: float
    water_c: float
    water_kg: float
    volume_m3: float
    heat_load_w: float
    wet_bulb_c: float
    spray_evaporated_kg: float
    surface_evaporated_kg: float
    drift_kg: float
    seepage_kg: float
    load_heat_j: float
    spray_heat_j: float
    surface_heat_j: float
    lost_water_heat_j: float
    withheld_heat_j: float


class HeatSinkSearchSummary(Record, message="wetbulb.canal.v1.HeatSinkSearchSummary"):
    """HeatSinkSearchSummary is the worst of the starts. Of equals, it has the earliest.

    Attributes:
        worst_temperature: The run with the highest peak, or the soonest to overheat.
        worst_water_loss: The run that loses most water, or the soonest to run dry.
        starts: Starts that were run, with any hours tried around the worst daily ones.
        skipped_starts: Starts left out because a gap of over six hours falls in their run.
        dry_starts: Runs that ran dry.
        overheated_starts: Runs that reached 80 °C, where the model ends. The plant's own limit is lower:
            give it as max_water_c.
        interpolated_hours: Hours of the record that were interpolated, in gaps of up to six.
        coverage: The record's hours and gaps, before interpolation.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        verdict: Every start against the limits. Unset if the request has none.
        failed_starts: Runs that break a limit, run dry or overheat, by the best estimate. Unset if the
            request has no limit.
        hottest_run: The history of worst_temperature: its start, then the end of each hour.
        driest_run: The history of worst_water_loss.
    """

    worst_temperature: HeatSinkOutcome | MaybeNone
    worst_water_loss: HeatSinkOutcome | MaybeNone
    starts: int
    skipped_starts: int
    dry_starts: int
    overheated_starts: int
    interpolated_hours: int
    coverage: WeatherCoverage | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    verdict: HeatSinkVerdict | MaybeNone
    failed_starts: int | None
    hottest_run: Table[HeatSinkPoint]
    driest_run: Table[HeatSinkPoint]


class HeatSinkSummary(Record, message="wetbulb.canal.v1.HeatSinkSummary"):
    """HeatSinkSummary closes a run.

    Attributes:
        outcome: How it ends.
        coverage: The whole record's hours and gaps.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        verdict: The run against the limits. Unset if the request has none.
    """

    outcome: HeatSinkOutcome | MaybeNone
    coverage: WeatherCoverage | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    verdict: HeatSinkVerdict | MaybeNone


class HeatSinkVerdict(Record, message="wetbulb.canal.v1.HeatSinkVerdict"):
    """HeatSinkVerdict sets a run, or every run of a search, against the plant's limits. A margin is negative
    where its limit is broken. It is unset if its limit was not given, or if a run ended for another reason
    before breaking it.

    Attributes:
        result: Whether the basin lasts and keeps within the limits.
        temperature_margin_k: The temperature limit less the highest peak.
        cautious_temperature_margin_k: The same with ntu and interference at the worse end of their band,
            and less surface_allowance_k.
        volume_margin_m3: The lowest volume at any time, less the least allowed.
        cautious_volume_margin_m3: The same with ntu and interference at the worse end of their band.
        surface_allowance_k: The most by which the model runs colder than a measured lake. Unset without
            an open surface or a temperature limit.
    """

    result: Literal["passes", "fails", "undecided"] | None
    temperature_margin_k: float | None
    cautious_temperature_margin_k: float | None
    volume_margin_m3: float | None
    cautious_volume_margin_m3: float | None
    surface_allowance_k: float | None


class JetPoint(Record, message="wetbulb.sprayjet.v1.JetPoint"):
    """JetPoint is the jet's cross-section at one distance. The air's state and speed are means over its flow.

    Attributes:
        z_m: Distance from the nozzle.
        drop_speed_m_per_s: The drops' speed, as a mean by mass. Unset past the last drop.
        air_speed_m_per_s: The air's mean speed.
        jet_radius_m: The radius of an even jet with the air's flow and mean speed.
        spray_radius_m: The radius within which nine tenths of the water flows or, in the two cone models,
            the cone's. Unset past the last drop.
        drop_diameter_um: The drops' Sauter mean diameter. Unset past the last drop.
        water_c: The drops' temperature, as a mean by mass. Unset past the last drop.
        water_flow_kg_per_s: Mass flow of the drops in the air.
        evaporated_fraction: The share of the nozzle's water that has evaporated. Negative where cold
            drops have gained by condensation.
        air: The air in the jet, without its fog.
        dry_air_flow_kg_per_s: Mass flow of the dry air alone.
        air_flow_m3_per_s: Volume flow of the moist air.
        fog_ratio: Mass of vapour that has condensed in the air, per mass of dry air.
        fog_ice_fraction: The share of the fog that is ice.
        fallen_kg_per_s: Water that has stopped rising before here, and so left the jet. Only a spray of
            many sizes aimed up has any.
        liquid_enthalpy_w: The enthalpy flow of that water and of the drops in the air.
        axis_speed_m_per_s: The air's speed on the axis, where it is fastest.
        half_water_radius_m: The radius within which half the water flows. Unset past the last drop.
        axis_water_flux_kg_per_m2_s: The water's flux on the axis, where it is greatest. 1 kg/(m² s) is a
            rain of 3600 mm/h.
        profile: The jet at each of the request's profile_radius_m.
    """

    z_m: float
    drop_speed_m_per_s: float | None
    air_speed_m_per_s: float
    jet_radius_m: float
    spray_radius_m: float | None
    drop_diameter_um: float | None
    water_c: float | None
    water_flow_kg_per_s: float
    evaporated_fraction: float
    air: AirState | MaybeNone
    dry_air_flow_kg_per_s: float
    air_flow_m3_per_s: float
    fog_ratio: float
    fog_ice_fraction: float
    fallen_kg_per_s: float
    liquid_enthalpy_w: float
    axis_speed_m_per_s: float
    half_water_radius_m: float | None
    axis_water_flux_kg_per_m2_s: float
    profile: Table[ProfilePoint]


class JetSummary(Record, message="wetbulb.sprayjet.v1.JetSummary"):
    """JetSummary describes the jet where the drops' flight ends, wherever the points go.

    Attributes:
        end_reason: Why the drops' flight ends.
        end_z_m: Where it ends.
        reach_m: Where the last drop vanishes. Unset unless the reason is END_REASON_EVAPORATED.
        air_speed_m_per_s: The air's mean speed at the end.
        dry_air_flow_kg_per_s: Mass flow of the dry air at the end.
        air_flow_m3_per_s: Volume flow of the moist air at the end.
        jet_radius_m: Radius of the air jet at the end.
        air: The air at the end, without its fog.
        fog_ratio: Mass of fog per mass of dry air at the end.
        evaporated_fraction: The share of the nozzle's water that has evaporated at the end.
        ambient_air: The still air around the spray.
        start_z_m: Where the trajectory starts.
        exit_speed_m_per_s: The drops' speed at the nozzle, as given or as worked out from the pressure.
        water_balance_error: Water out less water in, over the nozzle's flow.
        energy_balance_error: Enthalpy out less enthalpy in, over the latent heat of the nozzle's flow.
        solver_steps: Steps that the solver tried over the drops' flight.
        warnings: What needs a second look.
        drop_speed_m_per_s: The drops' speed at the end.
        drop_diameter_um: The drops' Sauter mean diameter at the end.
        water_c: The drops' temperature at the end.
        fog_ice_fraction: The share of the fog that is ice.
        balance_correction: The solver's own miss in water or enthalpy at the end, on the scale of the
            balance errors. It has been taken out of the result.
        reach90_m: Where 90 % of the water has evaporated, if it has. With many sizes this says more than
            reach_m, which is the largest drop's.
        reach99_m: Where 99 % has.
        fallen_kg_per_s: Water that has stopped rising before the end, and so left the jet.
        remaining: The drops that are still in the air at the end, from the smallest up.
        nozzle_flow_kg_per_s: The nozzle's flow at the pressure used.
        pump_power_w: The power that a pump draws to feed this one nozzle. Unset if the nozzle has no
            pressure.
        axis_speed_m_per_s: The air's speed on the axis at the end.
        spray_radius_m: The spray's radius at the end. See JetPoint.spray_radius_m.
        wetting_flux_kg_per_m2_s: The water's flux on the axis at the end, which is the most that would
            wet a surface there. 1 kg/(m² s) is a rain of 3600 mm/h.
        at_clearance: The jet at the request's clearance_m, with or without drops. Unset if there is none,
            or the jet stops short of it.
        model: The model that was used.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    end_reason: Literal["evaporated", "max-distance", "drops-stalled", "air-stalled", "freezing", "solver-limit"] | None
    end_z_m: float
    reach_m: float | None
    air_speed_m_per_s: float
    dry_air_flow_kg_per_s: float
    air_flow_m3_per_s: float
    jet_radius_m: float
    air: AirState | MaybeNone
    fog_ratio: float
    evaporated_fraction: float
    ambient_air: AirState | MaybeNone
    start_z_m: float
    exit_speed_m_per_s: float
    water_balance_error: float
    energy_balance_error: float
    solver_steps: int
    warnings: Table[AnswerWarning]
    drop_speed_m_per_s: float
    drop_diameter_um: float
    water_c: float
    fog_ice_fraction: float
    balance_correction: float
    reach90_m: float | None
    reach99_m: float | None
    fallen_kg_per_s: float
    remaining: Table[DropClass]
    nozzle_flow_kg_per_s: float
    pump_power_w: float | None
    axis_speed_m_per_s: float
    spray_radius_m: float
    wetting_flux_kg_per_m2_s: float
    at_clearance: JetPoint | MaybeNone
    model: Literal["conservative", "paper", "spreading"] | None
    assumptions: Table[Assumption]


class LimitCarryOverResponse(Record, message="wetbulb.mist.v1.LimitCarryOverResponse"):
    """LimitCarryOverResponse is two ways to meet the limit. One that does not exist is unset, with a warning.

    Attributes:
        carry_over_fraction: What reaches the fans as things are.
        length_m: The shortest duct that meets the limit with these drops.
        sauter_diameter_um: The Sauter diameter up to which every spray meets it in this duct, with every
            drop scaled alike. Far coarser drops may meet it too, by falling out.
        size_factor: That scale.
        warnings: What needs a second look.
        mist_flow_kg_per_s: Water sprayed by all the nozzles. It and the next three are unset without a
            nozzle.
        nozzles: The nozzles given, or else the fewest that give that flow, a whole number.
        nozzle_flow_kg_per_s: One nozzle's flow at the pressure used.
        pump_power_w: The power that a pump draws to spray mist_flow_kg_per_s. Unset if the nozzle has no
            pressure.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    carry_over_fraction: float
    length_m: float | None
    sauter_diameter_um: float | None
    size_factor: float | None
    warnings: Table[AnswerWarning]
    mist_flow_kg_per_s: float | None
    nozzles: float | None
    nozzle_flow_kg_per_s: float | None
    pump_power_w: float | None
    assumptions: Table[Assumption]


class ListEliminatorsResponse(Record, message="wetbulb.drift.v1.ListEliminatorsResponse"):
    """ListEliminatorsResponse is the seven cases that Lucas, Martínez and Viedma measured.

    Attributes:
        eliminators: The cases.
        warnings: What needs a second look.
    """

    eliminators: Table[Eliminator]
    warnings: Table[AnswerWarning]


class ListModulesResponse(Record, message="wetbulb.canal.v1.ListModulesResponse"):
    """ListModulesResponse is the catalogue.

    Attributes:
        entries: The modules.
    """

    entries: Table[CatalogueEntry]


class MistPeriod(Record, message="wetbulb.mist.v1.MistPeriod"):
    """MistPeriod is a month, or the whole record.

    Attributes:
        year: The year. 0 for the whole record.
        month: The month, from 1. 0 for the whole record.
        hours: Usable hours.
        hours_run: Those in which the mist ran.
        hours_capped: Those of them in which its flow was turned down.
        mean_temperature_drop_k: The mean while it ran. Unset if it never did.
        benefit: Water, energy, money and CO₂.
        evaporated_fraction: The share of the water sprayed that evaporated in the duct. Unset without a
            duct, or if the mist never ran.
        carry_over_fraction: The share of it that reached the fans, as drops or fog. Unset likewise.
    """

    year: int
    month: int
    hours: int
    hours_run: int
    hours_capped: int
    mean_temperature_drop_k: float | None
    benefit: Benefit | MaybeNone
    evaporated_fraction: float | None
    carry_over_fraction: float | None


class MistPoint(Record, message="wetbulb.mist.v1.MistPoint"):
    """MistPoint is the mean over the duct's cross-section at one distance.

    Attributes:
        z_m: Distance from the nozzles.
        evaporated_fraction: The share of the mist that has evaporated. Negative where cold drops have
            gained by condensation.
        water_flow_kg_per_s: Mass flow of the drops in the air.
        fallen_kg_per_s: Water that has fallen out of the air before here.
        liquid_enthalpy_w: The enthalpy flow of those two together.
        sauter_diameter_um: The Sauter mean diameter of the drops in the air. Unset past the last drop, as
            are the next two.
        drop_speed_m_per_s: Their speed, as a mean by mass.
        water_c: Their temperature, as a mean by mass.
        air: The air, without its fog.
        air_speed_m_per_s: The air's speed.
        fog_ratio: Mass of vapour that has condensed in the air, per mass of dry air.
        fog_ice_fraction: The share of the fog that is ice.
        collected_water_c: The temperature of the drops in the air and the fallen water, mixed, as a drain
            would collect them. Unset once the mist has evaporated.
    """

    z_m: float
    evaporated_fraction: float
    water_flow_kg_per_s: float
    fallen_kg_per_s: float
    liquid_enthalpy_w: float
    sauter_diameter_um: float | None
    drop_speed_m_per_s: float | None
    water_c: float | None
    air: AirState | MaybeNone
    air_speed_m_per_s: float
    fog_ratio: float
    fog_ice_fraction: float
    collected_water_c: float | None


class MistSummary(Record, message="wetbulb.mist.v1.MistSummary"):
    """MistSummary describes the end of the duct.

    Attributes:
        end_reason: What became of the drops.
        end: The outlet or, if the drops froze or the solver stopped, that place.
        reach_m: Where the last drop vanishes. Unset unless the reason is MIST_END_EVAPORATED.
        temperature_drop_k: The fall in dry bulb.
        carry_over_fraction: The share of the mist that reaches the fans, as drops or fog.
        carry_over: The drops that reach the fans, from the smallest up.
        dry_air_flow_kg_per_s: Mass flow of the dry air alone.
        inlet_air: The air before the mist.
        water_balance_error: Water out less water in, over the mist's flow.
        energy_balance_error: Enthalpy out less enthalpy in, over the latent heat of the mist's flow.
        balance_correction: The solver's own miss in either, which has been taken out of the result.
        solver_steps: Steps that the solver tried.
        warnings: What needs a second look.
        mist_flow_kg_per_s: Water sprayed by all the nozzles. It and the next three are unset without a
            nozzle, and in a SizeMistResponse, which has its own.
        nozzles: The nozzles given, or else the fewest that give that flow, a whole number.
        nozzle_flow_kg_per_s: One nozzle's flow at the pressure used.
        pump_power_w: The power that a pump draws to spray mist_flow_kg_per_s. Unset if the nozzle has no
            pressure.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    end_reason: Literal["evaporated", "outlet", "fell-out", "freezing", "solver-limit"] | None
    end: MistPoint | MaybeNone
    reach_m: float | None
    temperature_drop_k: float
    carry_over_fraction: float
    carry_over: Table[DropClass]
    dry_air_flow_kg_per_s: float
    inlet_air: AirState | MaybeNone
    water_balance_error: float
    energy_balance_error: float
    balance_correction: float
    solver_steps: int
    warnings: Table[AnswerWarning]
    mist_flow_kg_per_s: float | None
    nozzles: float | None
    nozzle_flow_kg_per_s: float | None
    pump_power_w: float | None
    assumptions: Table[Assumption]


class MixAirResponse(Record, message="wetbulb.psychro.v1.MixAirResponse"):
    """MixAirResponse is the mixed stream.

    Attributes:
        mixture: The mixed stream.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    mixture: Mixture | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class Mixture(Record, message="wetbulb.psychro.v1.Mixture"):
    """Mixture is an air stream at equilibrium. Water past saturation is fog.

    Attributes:
        state: The air, without its fog.
        dry_air_flow_kg_per_s: Mass flow of the dry air alone.
        air_flow_m3_per_s: Volume flow of the moist air.
        fog_ratio: Mass of water that is not vapour, per mass of dry air.
        fog_flow_kg_per_s: Mass flow of that water.
        fog_ice_fraction: The share of the fog that is ice.
    """

    state: AirState | MaybeNone
    dry_air_flow_kg_per_s: float
    air_flow_m3_per_s: float
    fog_ratio: float
    fog_flow_kg_per_s: float
    fog_ice_fraction: float


class Module(Record, message="wetbulb.canal.v1.Module"):
    """Module is a floating spray unit. Name one from the catalogue, give your own numbers, or do both: a number
    given replaces the catalogue's.

    Attributes:
        catalogue: A module that Porter and Chaturvedi measured.
        flow_kg_per_s: The water that one module sprays.
        ntu: The spray's number of transfer units, based on the local wet bulb.
        pump_power_w: The power of one module's motor. Without it, no pump power or energy is reported.
        ntu_uncertainty: The relative uncertainty of ntu, for the band.
        interference_uncertainty: The relative uncertainty of the interference, for the band.
        min_wind_m_per_s: The least wind in which the module was measured. For your own module, 1 m/s if
            unset.
        max_wind_m_per_s: The greatest wind in which the module was measured. For your own module, 6 m/s
            if unset.
        max_rows: The most rows in which the module was measured. For your own module, 4 if unset.
    """

    catalogue: Literal["ceramic", "ceramic-light-wind", "richards"] | None
    flow_kg_per_s: float | None
    ntu: float | None
    pump_power_w: float | None
    ntu_uncertainty: float | None
    interference_uncertainty: float | None
    min_wind_m_per_s: float | None
    max_wind_m_per_s: float | None
    max_rows: int | None


class MonteCarlo(Record, message="wetbulb.drift.v1.MonteCarlo"):
    """MonteCarlo sets up the check.

    Attributes:
        trials: How many. Trials times samples may be 40 million.
        seed: The same seed gives the same result.
        coverage: The probability of the interval.
    """

    trials: int | None
    seed: int | None
    coverage: float | None


class MonteCarloResult(Record, message="wetbulb.drift.v1.MonteCarloResult"):
    """MonteCarloResult is the distribution of the drift.

    Attributes:
        mean_percent: Its mean.
        standard_deviation_percent: Its standard deviation.
        low_percent: The lower end of the interval, which has equal tails.
        high_percent: The upper end.
        agrees_with_gum: The GUM's normal interval has the same ends, to half a unit in the first digit of
            its uncertainty (JCGM 101, section 8).
    """

    mean_percent: float
    standard_deviation_percent: float
    low_percent: float
    high_percent: float
    agrees_with_gum: bool


class NtuFit(Record, message="wetbulb.canal.v1.NtuFit"):
    """NtuFit is the one ntu that fits many readings.

    Attributes:
        ntu: The least-squares fit to the measured temperatures.
        readings: How many were used.
        standard_error: The standard error of that fit. Unset for one reading.
        standard_deviation: The scatter of the readings' own ntu. Unset for one reading.
        rms_residual_k: The root mean square of measured less fitted temperature.
        model: The model that the ntu belongs to. Rate with the same one.
    """

    ntu: float
    readings: int
    standard_error: float | None
    standard_deviation: float | None
    rms_residual_k: float
    model: Literal["linear", "merkel", "full", "stepwise"] | None


class Payback(Record, message="wetbulb.mist.v1.Payback"):
    """Payback is the simple payback: the capital cost over a year's net value, with no interest, tax or upkeep.

    Attributes:
        outcome: Whether the mist pays back.
        years: The years that it takes. Unset if it never does.
        net_money_per_year: A year's net value. Each month is averaged over the years that have it, and
            any time of year that the record lacks earns nothing.
        capital_cost: The cost that is paid back.
    """

    outcome: Literal["pays-back", "never", "pays-back-on-part-year", "never-on-part-year"] | None
    years: float | None
    net_money_per_year: float
    capital_cost: float


class Place(Record, message="wetbulb.canal.v1.Place"):
    """Place is one module, or with a field left out a whole pass or row.

    Attributes:
        pass_: The pass, from 1 at the hot end.
        row: The row, from 1 upwind.
    """

    pass_: int | None
    row: int | None


class PlanTestResponse(Record, message="wetbulb.drift.v1.PlanTestResponse"):
    """PlanTestResponse is the test to run.

    Attributes:
        salt_added_kg: The dose of sodium chloride.
        solution_m3: The same as a solution of 0.25 kg a litre.
        standard: The shortest test that AS 4180.1 allows.
        improved: The test that meets the target. Unset without one.
        table: The uncertainty against the drift period and the analyses. Empty without a target.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    salt_added_kg: float
    solution_m3: float
    standard: TestPlan | MaybeNone
    improved: TestPlan | MaybeNone
    table: Table[UncertaintyCell]
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class PredictNtuResponse(Record, message="wetbulb.canal.v1.PredictNtuResponse"):
    """PredictNtuResponse is the drop's flight.

    Attributes:
        ntu: K A / m, summed over the flight. It is fitted with no model, and is rougher than they differ.
        flight_time_s: The time of flight.
        upward_speed_m_per_s: The upward speed at the nozzle.
        outward_speed_m_per_s: The level speed at the nozzle.
        spray_diameter_m: The diameter of the circle on which the drop lands.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    ntu: float
    flight_time_s: float
    upward_speed_m_per_s: float
    outward_speed_m_per_s: float
    spray_diameter_m: float
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class PredictWasteResponse(Record, message="wetbulb.mist.v1.PredictWasteResponse"):
    """PredictWasteResponse is the burst's waste.

    Attributes:
        b_s: The burst's size B: how long its water would take to spray at the flow that saturates the
            air. Unset without a duration.
        waste_fraction: The share of the mist that reaches the floor. Unset without a duration.
        longest_burst_s: The longest burst that stays under max_b_s, and so within
            accepted_waste_fraction.
        line: The line used.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        accepted_waste_fraction: The share of the mist that the longest burst wastes. It is 0 by default,
            if the air can take the whole flow.
    """

    b_s: float | None
    waste_fraction: float | None
    longest_burst_s: float
    line: WasteLine | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    accepted_waste_fraction: float


class ProfilePoint(Record, message="wetbulb.sprayjet.v1.ProfilePoint"):
    """ProfilePoint is the jet at one distance from its axis.

    Attributes:
        radius_m: Distance from the axis.
        air_speed_m_per_s: The air's speed along the axis.
        drop_speed_m_per_s: The drops' speed along the axis, as a mean by count. Unset where there are
            none.
        water_flux_kg_per_m2_s: The water that passes each square metre.
    """

    radius_m: float
    air_speed_m_per_s: float
    drop_speed_m_per_s: float | None
    water_flux_kg_per_m2_s: float


class Progress(Record, message="wetbulb.common.v1.Progress"):
    """Progress says how far a long call has got.

    Attributes:
        done: Units of work done.
        total: Units of work in all.
    """

    done: int
    total: int


class PropertyTable(Record, message="wetbulb.psychro.v1.PropertyTable"):
    """PropertyTable holds curves fitted to the full model, for solvers that need properties at every step. One
    table serves every pressure from 50 to 130 kPa. With x the mole fraction of vapour, the humidity ratio is
    W = 0.621945 x / (1 - x). A molar quantity divided by 0.028966 (1 - x) is per kg of dry air. The curves
    for moist air hold from x = 0 to saturation.

    Attributes:
        saturation_over_liquid: x in air saturated over liquid water, supercooled below 0.01 °C. It
            reaches 1 at the boiling point.
        saturation_over_ice: x in air saturated over ice.
        air_enthalpy_j_per_mol: Enthalpy of moist air.
        air_volume_m3_per_mol: Volume of moist air.
        air_viscosity_pa_s: Dynamic viscosity of moist air.
        air_conductivity_w_per_m_k: Thermal conductivity of moist air.
        vapour_diffusivity_m2_per_s: Diffusivity of water vapour in air.
        water_enthalpy_j_per_kg: Enthalpy of liquid water.
        ice_enthalpy_j_per_kg: Enthalpy of ice.
        water_density_kg_per_m3: Density of liquid water.
        water_specific_heat_j_per_kg_k: Specific heat of liquid water.
        water_latent_heat_j_per_kg: Latent heat of evaporation.
        water_surface_tension_n_per_m: Surface tension of liquid water.
    """

    saturation_over_liquid: Curve | MaybeNone
    saturation_over_ice: Curve | MaybeNone
    air_enthalpy_j_per_mol: Curve | MaybeNone
    air_volume_m3_per_mol: Curve | MaybeNone
    air_viscosity_pa_s: Curve | MaybeNone
    air_conductivity_w_per_m_k: Curve | MaybeNone
    vapour_diffusivity_m2_per_s: Curve | MaybeNone
    water_enthalpy_j_per_kg: Curve | MaybeNone
    ice_enthalpy_j_per_kg: Curve | MaybeNone
    water_density_kg_per_m3: Curve | MaybeNone
    water_specific_heat_j_per_kg_k: Curve | MaybeNone
    water_latent_heat_j_per_kg: Curve | MaybeNone
    water_surface_tension_n_per_m: Curve | MaybeNone


class RateBenefitResponse(Record, message="wetbulb.mist.v1.RateBenefitResponse"):
    """RateBenefitResponse is the gain.

    Attributes:
        power_gain_w: The gain in output.
        net_power_w: The same, less the pumps.
        benefit: The totals over the duration.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    power_gain_w: float
    net_power_w: float
    benefit: Benefit | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class RateCanalResponse(Record, message="wetbulb.canal.v1.RateCanalResponse"):
    """RateCanalResponse is what the canal does.

    Attributes:
        cold_water_c: The water that leaves.
        evaporated_fraction: Water evaporated over that which enters. Negative where vapour condenses.
        cold_water_band: The band of cold_water_c.
        evaporation_kg_per_s: Water evaporated.
        heat_rejected_w: The entering flow times its fall in enthalpy.
        wet_bulb_c: The upwind wet bulb, over liquid water.
        bowen_ratio: Sensible over evaporative heat. Unset where nothing evaporates.
        modules: Modules running.
        pump_power_w: Their motors' power.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    cold_water_c: float
    evaporated_fraction: float
    cold_water_band: Band | MaybeNone
    evaporation_kg_per_s: float
    heat_rejected_w: float
    wet_bulb_c: float
    bowen_ratio: float | None
    modules: int
    pump_power_w: float | None
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class RateClosedCycleResponse(Record, message="wetbulb.canal.v1.RateClosedCycleResponse"):
    """RateClosedCycleResponse is where the loop settles.

    Attributes:
        rating: The canal there. Its band is for the same heat load.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    rating: Rating | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class RateJetsResponse(Record, message="wetbulb.sprayjet.v1.RateJetsResponse"):
    """RateJetsResponse is a chunk of rows: JetSummary's main fields, as columns. Each row of the request appears
    once in the stream, in rows or in row_errors.

    Attributes:
        rows: The index in the request of each row, from 0 and rising.
        end_reason: Why the drops' flight ends.
        end_z_m: Where it ends. This is the reach only if the reason is END_REASON_EVAPORATED.
        evaporated_fraction: The share of the water that has evaporated there.
        air_speed_m_per_s: The air's mean speed there.
        jet_radius_m: The air jet's radius.
        dry_air_flow_kg_per_s: Mass flow of the dry air.
        air_flow_m3_per_s: Volume flow of the moist air.
        dry_bulb_c: The air's temperature.
        humidity_ratio: Its humidity ratio.
        relative_humidity: Its relative humidity.
        fog_ratio: Mass of fog per mass of dry air.
        row_errors: The rows that were refused.
        row_warnings: What needs a second look in a row.
        warnings: What needs a second look in the whole request. Only the first chunk has these.
        nozzle_flow_kg_per_s: The nozzle's flow at the pressure used.
        pump_power_w: The power that a pump draws to feed the nozzle. Empty if the nozzle has no pressure.
        axis_speed_m_per_s: The air's speed on the axis where the flight ends.
        spray_radius_m: The spray's radius there.
        wetting_flux_kg_per_m2_s: The water's flux on the axis there.
        assumptions: The defaults that were taken, and that shaped the answer. They are in the last
            message.
    """

    rows: NDArray[np.int64]
    end_reason: NDArray[np.object_]
    end_z_m: NDArray[np.float64]
    evaporated_fraction: NDArray[np.float64]
    air_speed_m_per_s: NDArray[np.float64]
    jet_radius_m: NDArray[np.float64]
    dry_air_flow_kg_per_s: NDArray[np.float64]
    air_flow_m3_per_s: NDArray[np.float64]
    dry_bulb_c: NDArray[np.float64]
    humidity_ratio: NDArray[np.float64]
    relative_humidity: NDArray[np.float64]
    fog_ratio: NDArray[np.float64]
    row_errors: Table[RowError]
    row_warnings: Table[RowWarning]
    warnings: Table[AnswerWarning]
    nozzle_flow_kg_per_s: NDArray[np.float64]
    pump_power_w: NDArray[np.float64]
    axis_speed_m_per_s: NDArray[np.float64]
    spray_radius_m: NDArray[np.float64]
    wetting_flux_kg_per_m2_s: NDArray[np.float64]
    assumptions: Table[Assumption]


class RateMistResponse(Record, message="wetbulb.mist.v1.RateMistResponse"):
    """RateMistResponse is what the mist does. The air is never cooled past its wet bulb.

    Attributes:
        cooling_w: The latent heat of the water that evaporates.
        temperature_drop_k: The fall in dry bulb, as a positive number.
        max_evaporable_kg_per_s: The mist that would saturate the air.
        evaporation_kg_per_s: Water that evaporates.
        sprayed_share: The mist flow over max_evaporable_kg_per_s. It can pass 1. Unset for saturated air.
        wet_bulb_depression_k: Dry bulb less wet bulb, over liquid water: the greatest possible drop.
        air: The air after the mist.
        drop_life_s: The drop's life. Unset without a drop, and in saturated air.
        drop_diameter_um: Its diameter after drop_time_s.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    cooling_w: float
    temperature_drop_k: float
    max_evaporable_kg_per_s: float
    evaporation_kg_per_s: float
    sprayed_share: float | None
    wet_bulb_depression_k: float
    air: AirState | MaybeNone
    drop_life_s: float | None
    drop_diameter_um: float | None
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class RateModuleResponse(Record, message="wetbulb.canal.v1.RateModuleResponse"):
    """RateModuleResponse is what one spray does.

    Attributes:
        spray_c: The water as it lands.
        spray_band: The band of spray_c.
        evaporated_fraction: Water evaporated over that sprayed.
        evaporation_kg_per_s: Water evaporated. Unset if the module's flow is not known.
        heat_rejected_w: The module's flow times its fall in enthalpy. Unset if that flow is not known.
        wet_bulb_c: The upwind wet bulb, over liquid water.
        local_wet_bulb_c: The wet bulb within the spray.
        bowen_ratio: Sensible over evaporative heat. Unset where nothing evaporates.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    spray_c: float
    spray_band: Band | MaybeNone
    evaporated_fraction: float
    evaporation_kg_per_s: float | None
    heat_rejected_w: float | None
    wet_bulb_c: float
    local_wet_bulb_c: float
    bowen_ratio: float | None
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class RateRoomResponse(Record, message="wetbulb.sprayjet.v1.RateRoomResponse"):
    """RateRoomResponse is where the room settles.

    Attributes:
        air: The room's air.
        unsprayed_air: The same with the nozzles off.
        temperature_drop_k: The difference in dry bulb.
        duty_fraction: The share of the time for which the nozzles run.
        water_flow_kg_per_s: The mean flow of all the nozzles.
        wetting_kg_per_s: The part of it that does not evaporate in the air.
        condensation_kg_per_s: Water past saturation in the room.
        jet: One nozzle's spray in the room's air, as far as the clearance. Unset if they never run.
        warnings: What needs a second look.
        nozzle_flow_kg_per_s: One nozzle's flow while it runs, at the pressure used.
        pump_power_w: The mean power that a pump draws to feed all the nozzles, if it draws none while
            they are off. Unset if the nozzle has no pressure.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    air: AirState | MaybeNone
    unsprayed_air: AirState | MaybeNone
    temperature_drop_k: float
    duty_fraction: float
    water_flow_kg_per_s: float
    wetting_kg_per_s: float
    condensation_kg_per_s: float
    jet: JetSummary | MaybeNone
    warnings: Table[AnswerWarning]
    nozzle_flow_kg_per_s: float
    pump_power_w: float | None
    assumptions: Table[Assumption]


class RateRoomWeatherResponse(Record, message="wetbulb.sprayjet.v1.RateRoomWeatherResponse"):
    """RateRoomWeatherResponse is a chunk of hours, progress or, last of all, the summary.

    Attributes:
        hours: Hours in order.
        progress: Hours rated so far.
        summary: The record as a whole.
    """

    hours: RoomHours | MaybeNone
    progress: Progress | MaybeNone
    summary: RoomWeatherSummary | MaybeNone


class RateSeasonResponse(Record, message="wetbulb.mist.v1.RateSeasonResponse"):
    """RateSeasonResponse covers the usable hours. Nothing is added for the missing ones.

    Attributes:
        months: Each month that has a usable hour, in order.
        total: The whole record.
        coverage: The hours used and the gaps.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        payback: The payback. Unset without a capital cost.
        mist_flow_kg_per_s: Water sprayed at full flow. It and the next three are unset without a nozzle.
        nozzles: The nozzles given, or else the fewest that give that flow, a whole number.
        nozzle_flow_kg_per_s: One nozzle's flow at the pressure used.
        pump_power_w: The pumps' power at full flow.
    """

    months: Table[MistPeriod]
    total: MistPeriod | MaybeNone
    coverage: WeatherCoverage | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    payback: Payback | MaybeNone
    mist_flow_kg_per_s: float | None
    nozzles: float | None
    nozzle_flow_kg_per_s: float | None
    pump_power_w: float | None


class RateTowerResponse(Record, message="wetbulb.drift.v1.RateTowerResponse"):
    """RateTowerResponse is what the tower does to its water and its air.

    Attributes:
        cold_water_c: The water that leaves.
        evaporation_kg_per_s: The water that the air takes up.
        hot_water_c: The water that enters.
        range_k: Hot water less cold water.
        approach_k: Cold water less the wet bulb over liquid water.
        heat_load_w: The heat that warms the circulating flow from the cold water to the hot.
        liquid_to_gas_ratio: L/G: water over dry air, by mass.
        merkel_number: KaV/L at that ratio.
        leaving_air: The air that leaves, which is taken to be saturated.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    cold_water_c: float
    evaporation_kg_per_s: float
    hot_water_c: float
    range_k: float
    approach_k: float
    heat_load_w: float
    liquid_to_gas_ratio: float
    merkel_number: float
    leaving_air: AirState | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class RateTowerWeatherResponse(Record, message="wetbulb.drift.v1.RateTowerWeatherResponse"):
    """RateTowerWeatherResponse is a tower's water and emissions, by the year and by the month.

    Attributes:
        annual: A year of 365 days, in which each calendar month runs at the mean of its usable hours in
            the record. Unset unless the record has at least half a month's hours of each of the twelve.
        total: The sum over the record's usable hours. Nothing is added for the missing ones.
        months: The same for each month that has a usable hour, in order.
        max_cold_water_c: The warmest cold water of any hour.
        coverage: The hours used and the gaps.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    annual: TowerTotals | MaybeNone
    total: TowerTotals | MaybeNone
    months: Table[TowerMonth]
    max_cold_water_c: float
    coverage: WeatherCoverage | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class RateWeatherResponse(Record, message="wetbulb.canal.v1.RateWeatherResponse"):
    """RateWeatherResponse is a chunk of hours, progress or, last of all, the summary.

    Attributes:
        hours: Hours in order.
        summary: The record as a whole.
        progress: Hours rated so far.
    """

    hours: CanalHours | MaybeNone
    summary: CanalWeatherSummary | MaybeNone
    progress: Progress | MaybeNone


class Rating(Record, message="wetbulb.canal.v1.Rating"):
    """Rating is what a canal does in steady weather.

    Attributes:
        hot_water_c: The water that enters.
        cold_water_c: The water that leaves.
        cold_water_band: The band of cold_water_c.
        evaporated_fraction: Water evaporated over that which enters. Negative where vapour condenses.
        evaporation_kg_per_s: Water evaporated.
        heat_rejected_w: The entering flow times its fall in enthalpy.
        wet_bulb_c: The upwind wet bulb, over liquid water.
        bowen_ratio: Sensible over evaporative heat. Unset where nothing evaporates.
        modules: Modules running.
        pump_power_w: Their motors' power.
    """

    hot_water_c: float
    cold_water_c: float
    cold_water_band: Band | MaybeNone
    evaporated_fraction: float
    evaporation_kg_per_s: float
    heat_rejected_w: float
    wet_bulb_c: float
    bowen_ratio: float | None
    modules: int
    pump_power_w: float | None


class ReadTestSheetResponse(Record, message="wetbulb.drift.v1.ReadTestSheetResponse"):
    """ReadTestSheetResponse is what the sheet holds.

    Attributes:
        test: Its samples and any readings. Add the flow, the dose and the tolerance to analyse it.
        warnings: What needs a second look.
        samples: The same samples in one table, for checking against the sheet.
    """

    test: AnalyzeTestRequest | MaybeNone
    warnings: Table[AnswerWarning]
    samples: Table[SheetSample]


class ReadWeatherResponse(Record, message="wetbulb.psychro.v1.ReadWeatherResponse"):
    """ReadWeatherResponse is some of the hours or, last of all, the summary.

    Attributes:
        weather: The next hours. Joining each column from message to message gives the record.
        summary: The whole record. Its FILE_NOTE warnings say what was assumed or left out.
    """

    weather: Weather | MaybeNone
    summary: WeatherSummary | MaybeNone


class Readings(Record, message="wetbulb.drift.v1.Readings"):
    """Readings is columns with a row for each time. They must span both periods. Three in each, at the ends and
    the middle, are averaged by Simpson's rule.

    Attributes:
        time_s: When, rising.
        air: The air that enters the tower.
        water_c: The circulating water.
    """

    time_s: NDArray[np.float64]
    air: AirColumns | MaybeNone
    water_c: NDArray[np.float64]


class RoomHours(Record, message="wetbulb.sprayjet.v1.RoomHours"):
    """RoomHours is columns with a row for each usable hour.

    Attributes:
        rows: The row's index in the record, from 0.
        time_s: The end of the hour.
        dry_bulb_c: The room's temperature.
        relative_humidity: Its relative humidity.
        unsprayed_dry_bulb_c: Its temperature with the nozzles off.
        water_flow_kg_per_s: The mean flow of all the nozzles.
        wetting_kg_per_s: The part of it that does not evaporate in the air.
        vapour_pressure_deficit_pa: Saturation's vapour pressure at the room's dry bulb, over liquid
            water, less the room's own.
        heat_gain_w: The sensible gain, with the sun and the schedule.
    """

    rows: NDArray[np.int64]
    time_s: NDArray[np.datetime64]
    dry_bulb_c: NDArray[np.float64]
    relative_humidity: NDArray[np.float64]
    unsprayed_dry_bulb_c: NDArray[np.float64]
    water_flow_kg_per_s: NDArray[np.float64]
    wetting_kg_per_s: NDArray[np.float64]
    vapour_pressure_deficit_pa: NDArray[np.float64]
    heat_gain_w: NDArray[np.float64]


class RoomMonth(Record, message="wetbulb.sprayjet.v1.RoomMonth"):
    """RoomMonth covers the usable hours of one month.

    Attributes:
        year: The year.
        month: The month, from 1.
        hours: Usable hours.
        hours_run: Those in which the nozzles ran.
        hours_over_limit: Hours above dry_bulb_limit_c. Unset without one.
        max_dry_bulb_c: The room's highest temperature.
        max_unsprayed_dry_bulb_c: The same with the nozzles off.
        max_vapour_pressure_deficit_pa: The room's highest vapour-pressure deficit.
        water_kg: Water sprayed.
        wetting_kg: The part of it that does not evaporate.
        pump_energy_kwh: The energy that a pump draws. Unset if the nozzle has no pressure.
    """

    year: int
    month: int
    hours: int
    hours_run: int
    hours_over_limit: int | None
    max_dry_bulb_c: float
    max_unsprayed_dry_bulb_c: float
    max_vapour_pressure_deficit_pa: float
    water_kg: float
    wetting_kg: float
    pump_energy_kwh: float | None


class RoomWeatherSummary(Record, message="wetbulb.sprayjet.v1.RoomWeatherSummary"):
    """RoomWeatherSummary covers the usable hours. Nothing is added for the missing ones.

    Attributes:
        coverage: The hours used and the gaps.
        hours_run: Hours in which the nozzles ran.
        wetting_hours: Those of them in which the spray reached a surface still wet.
        water_kg: Water sprayed.
        max_dry_bulb_c: The room's highest temperature.
        max_unsprayed_dry_bulb_c: The same with the nozzles off.
        hours_over_limit: Hours above dry_bulb_limit_c. Unset without one.
        unsprayed_hours_over_limit: The same with the nozzles off.
        warnings: What needs a second look.
        nozzle_flow_kg_per_s: One nozzle's flow while it runs, at the pressure used.
        pump_energy_kwh: The energy that a pump draws to spray water_kg. Unset if the nozzle has no
            pressure.
        assumptions: The defaults that were taken, and that shaped the answer.
        wetting_kg: The part of water_kg that does not evaporate, and wets a surface.
        max_vapour_pressure_deficit_pa: The room's highest vapour-pressure deficit.
        months: Each month that has a usable hour, in order.
    """

    coverage: WeatherCoverage | MaybeNone
    hours_run: int
    wetting_hours: int
    water_kg: float
    max_dry_bulb_c: float
    max_unsprayed_dry_bulb_c: float
    hours_over_limit: int | None
    unsprayed_hours_over_limit: int | None
    warnings: Table[AnswerWarning]
    nozzle_flow_kg_per_s: float
    pump_energy_kwh: float | None
    assumptions: Table[Assumption]
    wetting_kg: float
    max_vapour_pressure_deficit_pa: float
    months: Table[RoomMonth]


class RowError(Record, message="wetbulb.common.v1.RowError"):
    """RowError says why a row of a batch is missing from the result.

    Attributes:
        row: The row's index in the request, from 0.
        field: The path of the column at fault.
        message: What was given and what is possible.
        amounts: The amounts in the message.
    """

    row: int
    field: str
    message: str
    amounts: Table[Amount]


class RowInterference(Record, message="wetbulb.canal.v1.RowInterference"):
    """RowInterference is the readings in one row of modules.

    Attributes:
        spray_row: The row, from 1 upwind.
        readings: How many were used.
        interference: Their f, by least squares in the local wet bulb.
        interference_deviation: The standard deviation of f. Unset for one reading.
        wind_interference: Their mean g. Unset without wind readings.
        wind_interference_deviation: The standard deviation of g.
    """

    spray_row: int
    readings: int
    interference: float
    interference_deviation: float | None
    wind_interference: float | None
    wind_interference_deviation: float | None


class RowPoint(Record, message="wetbulb.canal.v1.RowPoint"):
    """RowPoint is one running module.

    Attributes:
        row: The row, from 1 upwind.
        local_wet_bulb_c: The wet bulb within its spray.
        spray_c: Its water as it lands.
    """

    row: int
    local_wet_bulb_c: float
    spray_c: float


class RowWarning(Record, message="wetbulb.common.v1.RowWarning"):
    """RowWarning is a warning about one row of a batch.

    Attributes:
        row: The row's index in the request, from 0.
        warning: The warning.
    """

    row: int
    warning: AnswerWarning | MaybeNone


class Sample(Record, message="wetbulb.drift.v1.Sample"):
    """Sample is water drawn at one time.

    Attributes:
        time_s: When.
        chloride_g_per_kg: Its chloride, or the mean of its analyses.
        replicates_g_per_kg: Each analysis, in place of their mean.
        analyses: How many analyses are behind chloride_g_per_kg. If unset, one.
    """

    time_s: float | None
    chloride_g_per_kg: float | None
    replicates_g_per_kg: NDArray[np.float64]
    analyses: int | None


class SampleFit(Record, message="wetbulb.drift.v1.SampleFit"):
    """SampleFit is one sample.

    Attributes:
        time_s: When it was drawn.
        chloride_g_per_kg: Its chloride, as the mean of its analyses.
        fitted_g_per_kg: The method's: the standard's straight line, or the fitted balance.
        residual_g_per_kg: Measured less fitted.
        standard_uncertainty_g_per_kg: The independent part of its uncertainty.
        after_dose: Which period it is in.
    """

    time_s: float
    chloride_g_per_kg: float
    fitted_g_per_kg: float
    residual_g_per_kg: float
    standard_uncertainty_g_per_kg: float
    after_dose: bool


class ScaleTrialResponse(Record, message="wetbulb.mist.v1.ScaleTrialResponse"):
    """ScaleTrialResponse is the trial at full scale. Gain goes with the heat taken from the air, and pump power
    with the flow.

    Attributes:
        trial: The trial's mist. Its warnings, and the next one's, are with the rest below.
        plant: The whole plant's.
        power_gain_w: The gain in output.
        pump_power_w: The pumps' power.
        net_power_w: The one less the other.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    trial: RateMistResponse | MaybeNone
    plant: RateMistResponse | MaybeNone
    power_gain_w: float
    pump_power_w: float
    net_power_w: float
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class SearchHeatSinkResponse(Record, message="wetbulb.canal.v1.SearchHeatSinkResponse"):
    """SearchHeatSinkResponse is progress or, last of all, the summary.

    Attributes:
        progress: Runs made so far. With sprays and a limit, each start is also run at both ends of the
            band. The hours tried around the worst daily starts are not counted here.
        summary: The worst starts.
    """

    progress: Progress | MaybeNone
    summary: HeatSinkSearchSummary | MaybeNone


class SheetSample(Record, message="wetbulb.drift.v1.SheetSample"):
    """SheetSample is one sample as it was read.

    Attributes:
        time_s: When it was drawn.
        chloride_g_per_kg: Its chloride, as the mean of its analyses.
        analyses: How many analyses that is.
        after_dose: Which period it is in.
    """

    time_s: float
    chloride_g_per_kg: float
    analyses: int
    after_dose: bool


class SimulateCanalResponse(Record, message="wetbulb.canal.v1.SimulateCanalResponse"):
    """SimulateCanalResponse is a pass or, last of all, the summary.

    Attributes:
        point: One pass.
        summary: What RateCanal gives.
    """

    point: CanalPoint | MaybeNone
    summary: RateCanalResponse | MaybeNone


class SimulateDropResponse(Record, message="wetbulb.sprayjet.v1.SimulateDropResponse"):
    """SimulateDropResponse is a point or, last of all, the summary. A stream without a summary is incomplete.

    Attributes:
        point: The drop at one time.
        summary: The drop at the end.
    """

    point: DropPoint | MaybeNone
    summary: DropSummary | MaybeNone


class SimulateHeatSinkResponse(Record, message="wetbulb.canal.v1.SimulateHeatSinkResponse"):
    """SimulateHeatSinkResponse is a point or, last of all, the summary.

    Attributes:
        point: The start, then the end of each hour.
        summary: The outcome.
    """

    point: HeatSinkPoint | MaybeNone
    summary: HeatSinkSummary | MaybeNone


class SimulateJetResponse(Record, message="wetbulb.sprayjet.v1.SimulateJetResponse"):
    """SimulateJetResponse is a point or, last of all, the summary. A stream without a summary is incomplete.

    Attributes:
        point: A point on the axis.
        summary: The outcome.
    """

    point: JetPoint | MaybeNone
    summary: JetSummary | MaybeNone


class SimulateMistResponse(Record, message="wetbulb.mist.v1.SimulateMistResponse"):
    """SimulateMistResponse is a point or, last of all, the summary. A stream without a summary is incomplete.

    Attributes:
        point: A point along the duct.
        summary: The outcome.
    """

    point: MistPoint | MaybeNone
    summary: MistSummary | MaybeNone


class SizeCanalResponse(Record, message="wetbulb.canal.v1.SizeCanalResponse"):
    """SizeCanalResponse has a size for each row count.

    Attributes:
        sizes: The sizes, in the order asked. A row count that cannot do the duty is left out, with a
            warning.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        smallest: The one of the sizes that has the fewest modules, without its rating. Of equals, it is
            the first.
        hot_water_c: The water that enters that one: as given or, in a closed loop, where it settles.
    """

    sizes: Table[CanalSize]
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    smallest: CanalSize | MaybeNone
    hot_water_c: float


class SizeMistResponse(Record, message="wetbulb.mist.v1.SizeMistResponse"):
    """SizeMistResponse is the mist needed.

    Attributes:
        mist_flow_kg_per_s: The flow.
        nozzles: The fewest nozzles that give it, a whole number. Unset without a nozzle's flow.
        evaporated_fraction: The share of that flow that evaporates.
        max_evaporable_kg_per_s: The mist that would saturate the air.
        summary: What SimulateMist gives for that flow. Unset without a duct.
        warnings: What needs a second look.
        nozzle_flow_kg_per_s: One nozzle's flow at the pressure used. Unset without a nozzle.
        pump_power_w: The power that a pump draws to spray mist_flow_kg_per_s. Unset without a nozzle that
            has a pressure.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    mist_flow_kg_per_s: float
    nozzles: float | None
    evaporated_fraction: float
    max_evaporable_kg_per_s: float
    summary: MistSummary | MaybeNone
    warnings: Table[AnswerWarning]
    nozzle_flow_kg_per_s: float | None
    pump_power_w: float | None
    assumptions: Table[Assumption]


class SizeRoomResponse(Record, message="wetbulb.sprayjet.v1.SizeRoomResponse"):
    """SizeRoomResponse is the nozzles that a room needs at a design state.

    Attributes:
        nozzles: The fewest nozzles that hold the limit, or as many as were given.
        clearance_m: The least clearance that holds the wetting, in steps of 5 cm, or the one given. Unset
            if no nozzles are needed.
        rating: The room with those nozzles. Its warnings and assumptions are given below.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    nozzles: int
    clearance_m: float | None
    rating: RateRoomResponse | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class SizeRoomWeatherResponse(Record, message="wetbulb.sprayjet.v1.SizeRoomWeatherResponse"):
    """SizeRoomWeatherResponse is the nozzles that a room needs over a weather record.

    Attributes:
        nozzles: The fewest nozzles that hold the limit, or as many as were given.
        clearance_m: The least clearance that holds the wetting, in steps of 5 cm, or the one given. Unset
            if no nozzles are needed.
        summary: The record with those nozzles. Its warnings and assumptions are given below.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    nozzles: int
    clearance_m: float | None
    summary: RoomWeatherSummary | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class SizeWeatherResponse(Record, message="wetbulb.canal.v1.SizeWeatherResponse"):
    """SizeWeatherResponse has a size for each row count, and the record's statistics for the smallest.

    Attributes:
        sizes: The sizes, in the order asked. A row count that cannot do the duty is left out, with a
            warning.
        smallest: The one that has the fewest modules. Of equals, it is the first.
        summary: What RateWeather gives for that one. Its warnings and assumptions are with those below.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
    """

    sizes: Table[CanalWeatherSize]
    smallest: CanalWeatherSize | MaybeNone
    summary: CanalWeatherSummary | MaybeNone
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]


class SprayAverage(Record, message="wetbulb.canal.v1.SprayAverage"):
    """SprayAverage is the readings around one spray.

    Attributes:
        spray_number: The spray's number.
        readings: How many were used.
        ntu: Their average.
    """

    spray_number: int
    readings: int
    ntu: float


class Step(Record, message="wetbulb.drift.v1.Step"):
    """Step is one line of a timetable.

    Attributes:
        time_s: Time from the first sample.
        action: What to do.
    """

    time_s: float
    action: str


class TestPlan(Record, message="wetbulb.drift.v1.TestPlan"):
    """TestPlan is a timetable.

    Attributes:
        make_up_period_s: From the first sample to the second.
        drift_period_s: From the third to the fourth.
        duration_s: From the first to the fourth.
        analyses: Of each sample.
        relative_uncertainty: What it should reach. Unset without a target.
        steps: What to do, and when.
    """

    make_up_period_s: float
    drift_period_s: float
    duration_s: float
    analyses: int
    relative_uncertainty: float | None
    steps: Table[Step]


class Tolerance(Record, message="wetbulb.drift.v1.Tolerance"):
    """Tolerance is a relative error.

    Attributes:
        relative: Its size, as a share of the value.
        shape: How it is distributed.
    """

    relative: float | None
    shape: Literal["rectangular", "normal"] | None


class Tolerances(Record, message="wetbulb.drift.v1.Tolerances"):
    """Tolerances is the errors beside that of each analysis.

    Attributes:
        common_chloride: An error in the analyser's calibration, the same share of every sample.
        circulating_flow: The flow meter's, as a share of the flow and not of its full scale.
        dose: The dose's, from weighing and purity.
        evaporation_ratio: The evaporation ratio's.
    """

    common_chloride: Tolerance | MaybeNone
    circulating_flow: Tolerance | MaybeNone
    dose: Tolerance | MaybeNone
    evaporation_ratio: Tolerance | MaybeNone


class TowerMonth(Record, message="wetbulb.drift.v1.TowerMonth"):
    """TowerMonth is one month of the record.

    Attributes:
        year: The year.
        month: The month, from 1.
        totals: The sum over its usable hours.
    """

    year: int
    month: int
    totals: TowerTotals | MaybeNone


class TowerReading(Record, message="wetbulb.drift.v1.TowerReading"):
    """TowerReading is one reading, and what the fitted characteristic makes of it.

    Attributes:
        row: Its index in the request, from 0.
        liquid_to_gas_ratio: L/G: water over dry air, by mass.
        merkel_number: Merkel's integral over the measured range.
        fitted_merkel_number: The characteristic's at this L/G.
        cold_water_c: The measured cold water.
        residual_k: That less the characteristic's cold water.
    """

    row: int
    liquid_to_gas_ratio: float
    merkel_number: float
    fitted_merkel_number: float
    cold_water_c: float
    residual_k: float


class TowerTotals(Record, message="wetbulb.drift.v1.TowerTotals"):
    """TowerTotals is what a tower uses and emits over some hours.

    Attributes:
        hours: The hours that the totals cover.
        evaporation_kg: Evaporation.
        blowdown_kg: Blowdown.
        drift_kg: Drift.
        make_up_kg: Make-up, which is the three together.
        make_up_m3: The make-up as a volume, at 998.2 kg/m³.
        solids_kg: All the solids in the drift.
        pm10_kg: Those in drops that dry to 10 µm or less.
        pm25_kg: Those in drops that dry to 2.5 µm or less.
        worst_pm10_kg: The most PM10 at any dissolved solids up to those given, as EstimateEmissions finds
            it.
        worst_pm25_kg: The same for PM2.5.
        mean_cold_water_c: The mean of the cold water.
        hours_air_cut: The hours in which the air flow was cut to hold min_cold_water_c.
    """

    hours: int
    evaporation_kg: float
    blowdown_kg: float
    drift_kg: float
    make_up_kg: float
    make_up_m3: float
    solids_kg: float
    pm10_kg: float
    pm25_kg: float
    worst_pm10_kg: float
    worst_pm25_kg: float
    mean_cold_water_c: float
    hours_air_cut: float


class TrialResult(Record, message="wetbulb.mist.v1.TrialResult"):
    """TrialResult is one trial.

    Attributes:
        trial: Its index in the request, from 0.
        duration_s: Its length.
        gain_kwh: Energy over the no-mist line while the mist ran, less the mean of the same on its
            control days.
        gain_w: The same as a mean power.
        gain_fraction: The same as a share of the output without mist.
        uncorrected_gain_fraction: The gain over the line alone, with no correction from control days.
        uncorrected_gain_w: The same as a mean power.
        control_days: The days on which the log has the same hours without mist. With none, the gain is
            not corrected.
    """

    trial: int
    duration_s: float
    gain_kwh: float
    gain_w: float
    gain_fraction: float
    uncorrected_gain_fraction: float
    uncorrected_gain_w: float
    control_days: int


class UncertaintyCell(Record, message="wetbulb.drift.v1.UncertaintyCell"):
    """UncertaintyCell is one possible test.

    Attributes:
        drift_period_s: From the third sample to the fourth.
        analyses: Of each sample.
        relative_uncertainty: The standard uncertainty over the drift.
    """

    drift_period_s: float
    analyses: int
    relative_uncertainty: float


class WasteLine(Record, message="wetbulb.mist.v1.WasteLine"):
    """WasteLine is a straight line in a burst's size, B = threshold + slope × the share of the mist that runs
    to waste.

    Attributes:
        threshold_s: The B under which nothing is wasted.
        slope_s: The rise in B from no waste to all.
        min_b_s: The least B behind the line. Below it there is a warning.
        max_b_s: The greatest B behind the line. Above it there is a warning.
    """

    threshold_s: float | None
    slope_s: float | None
    min_b_s: float | None
    max_b_s: float | None


class WaterState(Record, message="wetbulb.psychro.v1.WaterState"):
    """WaterState is the properties of liquid water.

    Attributes:
        water_c: Temperature.
        saturation_pressure_pa: Vapour pressure of pure water.
        density_kg_per_m3: Density.
        specific_heat_j_per_kg_k: Specific heat at constant pressure.
        enthalpy_j_per_kg: Enthalpy, on the same reference as that of moist air.
        latent_heat_j_per_kg: Latent heat of evaporation.
        surface_tension_n_per_m: Surface tension.
        viscosity_pa_s: Dynamic viscosity.
        conductivity_w_per_m_k: Thermal conductivity.
    """

    water_c: float
    saturation_pressure_pa: float
    density_kg_per_m3: float
    specific_heat_j_per_kg_k: float
    enthalpy_j_per_kg: float
    latent_heat_j_per_kg: float
    surface_tension_n_per_m: float
    viscosity_pa_s: float
    conductivity_w_per_m_k: float


class Weather(Record, message="wetbulb.common.v1.Weather"):
    """Weather is an hourly record, as columns with a row for each hour. A gap is a missing row, and a row with a
    bad value in any column becomes one. A row stands for the hour that ends at its time. The wind, sun and
    sky columns may be empty where a model does not need them, or hold one value for every row.

    Attributes:
        time_s: The end of each hour, in seconds since 1970-01-01 00:00 on the site's standard-time clock,
            with no summer time. Times must rise by whole hours.
        air: The air. Weather records quote humidity over liquid water, so set over_liquid.
        wind_speed_m_per_s: Wind speed.
        wind_height_m: The height at which the wind was measured.
        solar_w_per_m2: Sunshine on level ground, direct and diffuse, as the hour's mean.
        cloud_fraction: The share of the sky under cloud.
        sky_infrared_w_per_m2: Long-wave radiation from the sky on level ground.
    """

    time_s: NDArray[np.datetime64]
    air: AirColumns | MaybeNone
    wind_speed_m_per_s: NDArray[np.float64]
    wind_height_m: float | None
    solar_w_per_m2: NDArray[np.float64]
    cloud_fraction: NDArray[np.float64]
    sky_infrared_w_per_m2: NDArray[np.float64]


class WeatherColumn(Record, message="wetbulb.psychro.v1.WeatherColumn"):
    """WeatherColumn is one column that was read.

    Attributes:
        quantity: What it was read as.
        heading: Its heading.
        unit: The unit that it was read in.
    """

    quantity: str
    heading: str
    unit: str


class WeatherCoverage(Record, message="wetbulb.common.v1.WeatherCoverage"):
    """WeatherCoverage says how much of a record could be used.

    Attributes:
        first_time_s: The end of the first usable hour.
        last_time_s: The end of the last usable hour.
        hours: Usable hours.
        missing_hours: Hours between the first and the last that have no usable row.
        gap_count: Runs of missing hours.
        gaps: The first thousand of those runs.
        bad_rows: Rows that were refused.
        row_errors: Why, for the first thousand of them.
    """

    first_time_s: np.datetime64
    last_time_s: np.datetime64
    hours: int
    missing_hours: int
    gap_count: int
    gaps: Table[WeatherGap]
    bad_rows: int
    row_errors: Table[RowError]


class WeatherGap(Record, message="wetbulb.common.v1.WeatherGap"):
    """WeatherGap is a run of missing hours.

    Attributes:
        time_s: The end of the first missing hour.
        hours: How many are missing.
    """

    time_s: np.datetime64
    hours: int


class WeatherSource(Record, message="wetbulb.psychro.v1.WeatherSource"):
    """WeatherSource is one file.

    Attributes:
        name: Its name.
        format: The format that was seen, such as EPW, TMY3, LCD, JMA or ISD, or else table.
        station: The station, if the file names one.
        rows: Its rows of data.
        typical_year: Its months come from several years, and were given one year's dates.
    """

    name: str
    format: str
    station: str
    rows: int
    typical_year: bool


class WeatherSummary(Record, message="wetbulb.psychro.v1.WeatherSummary"):
    """WeatherSummary describes the record in some weather files. Wet bulbs are over liquid water.

    Attributes:
        hours: Usable hours.
        max_wet_bulb_c: The highest wet bulb.
        max_time_s: The end of its hour.
        max_dry_bulb_c: The highest dry bulb.
        coverage: The span and its gaps.
        files: Each file.
        columns: The columns that were read.
        design: The wet bulbs that 0.4, 1, 2 and 5 % of the hours exceed.
        worst: The 1, 5 and 30 days with the highest mean wet bulb, if the record has that many with nine
            hours in ten.
        warnings: What needs a second look.
        assumptions: The defaults that were taken, and that shaped the answer.
        design_dry_bulbs: The dry bulbs that 0.4, 1, 2 and 5 % of the hours exceed.
        elevation_m: The site's height above sea level. Unset if the files do not state it.
    """

    hours: int
    max_wet_bulb_c: float
    max_time_s: np.datetime64
    max_dry_bulb_c: float
    coverage: WeatherCoverage | MaybeNone
    files: Table[WeatherSource]
    columns: Table[WeatherColumn]
    design: Table[DesignWetBulb]
    worst: Table[WorstDays]
    warnings: Table[AnswerWarning]
    assumptions: Table[Assumption]
    design_dry_bulbs: Table[DesignDryBulb]
    elevation_m: float | None


class WildStretch(Record, message="wetbulb.mist.v1.WildStretch"):
    """WildStretch is a run of readings far from the plant's usual output.

    Attributes:
        start_s: The time of its first reading.
        end_s: The time of its last.
        power_w: The median of its readings.
    """

    start_s: float
    end_s: float
    power_w: float


class WorstDays(Record, message="wetbulb.psychro.v1.WorstDays"):
    """WorstDays is the hottest spell of one length.

    Attributes:
        days: Its length.
        start_time_s: When it begins.
        mean_wet_bulb_c: Its mean wet bulb.
        mean_dry_bulb_c: Its mean dry bulb.
    """

    days: int
    start_time_s: np.datetime64
    mean_wet_bulb_c: float
    mean_dry_bulb_c: float
