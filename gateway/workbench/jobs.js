// The jobs. Each has a guide of its name in docs/guides. An example gives each input's path a value, or one in SI and
// one in US units, or the name of a table in examples/cases. A step with no example takes its call's. A step's needs
// name the inputs that it can use only beside another, and that other.

/** @typedef {Record<string, string | string[]>} Example */
/** @typedef {{call: string, title: string, example?: Example, needs?: Record<string, string>}} Step */
/** @typedef {{name: string, title: string, question: string, steps: Step[]}} Job */

/** @type {(prefix: string, example: Example) => Example} */
const within = (prefix, example) =>
  Object.fromEntries(Object.entries(example).map(([path, value]) => [`${prefix}.${path}`, value]));

const weather = { weather: "synthetic-weather.csv" };
const year = { weather: "synthetic-year.csv", "weather.air.altitude_m": ["200 m", "650 ft"] };
const dryAir = { "air.dry_bulb_c": ["35 °C", "95 °F"], "air.relative_humidity": "30 %" };
const summerAir = { "air.dry_bulb_c": ["32 °C", "90 °F"], "air.wet_bulb_c": ["24 °C", "75 °F"] };

const sprays = { flow_kg_per_s: ["63,000 kg/s", "1,000,000 gpm"], "module.catalogue": "CATALOGUE_MODULE_CERAMIC" };
const canal = within("canal", { ...sprays, passes: "76", rows: "4" });
const heatLoad = { heat_load_w: ["1100 MW", "3750 MMBtu/h"] };
const hotWater = { hot_water_c: ["39 °C", "102 °F"] };

const sink = within("sink", {
  volume_m3: ["45,000 m³", "12 Mgal"],
  surface_area_m2: ["16,000 m²", "4 acres"],
  initial_water_c: ["29 °C", "85 °F"],
  duration_s: "7 d",
  heat_load: "synthetic-heat-load.csv",
  max_water_c: ["41 °C", "105 °F"],
  min_volume_m3: ["34,000 m³", "9 Mgal"],
  "sprays.module.catalogue": "CATALOGUE_MODULE_CERAMIC",
  "sprays.modules": "8",
  "sprays.rows": "2",
  "sprays.drift_fraction": "0.1 %",
});

const condenser = { air_flow_m3_per_s: ["1200 m³/s", "2,500,000 cfm"], mist_flow_kg_per_s: ["0.8 kg/s", "13 gpm"] };
const intake = {
  "air.dry_bulb_c": ["34 °C", "93 °F"],
  "air.wet_bulb_c": ["25.5 °C", "78 °F"],
  ...condenser,
  "duct.area_m2": ["200 m²", "2000 ft²"],
  "duct.length_m": ["15 m", "50 ft"],
  "duct.direction": "DIRECTION_DOWN",
};
const plant = { "plant.power_w": "9 MW", "plant.gain_per_k": ["1 %/K", "0.55 %/°F"] };

const nozzle = within("nozzle", {
  water_flow_kg_per_s: ["5.7 L/h", "1.5 gph"],
  gauge_pressure_pa: ["69 bar", "1000 psi"],
  cone_angle_deg: "80 °",
  water_c: ["21 °C", "70 °F"],
  cone_pattern: "CONE_PATTERN_HOLLOW",
  aim: "AIM_DOWN",
  "drop_sizes.data_sheet.sauter_diameter_um": "15 µm",
  "drop_sizes.data_sheet.dv90_um": "35 µm",
});

const greenhouse = {
  ...weather,
  ...within("room", {
    air_volume_m3: ["2000 m³", "70,000 ft³"],
    air_changes_per_hour: "40",
    sunlit_area_m2: ["400 m²", "4300 ft²"],
    transmitted_fraction: "50 %",
    thermostat_c: ["28 °C", "82 °F"],
    max_relative_humidity: "85 %",
    ...nozzle,
  }),
  dry_bulb_limit_c: ["30 °C", "86 °F"],
};

const smallTower = {
  circulating_flow_kg_per_s: ["5.2 m³/h", "23 gpm"],
  make_up_chloride_g_per_kg: ["0.5 g/kg", "500 ppm"],
};

const tower = {
  circulating_flow_kg_per_s: ["2000 kg/s", "32,000 gpm"],
  dry_air_flow_kg_per_s: ["1600 kg/s", "12,500,000 lb/h"],
  heat_load_w: ["84 MW", "290 MMBtu/h"],
  "characteristic.coefficient": "1.8",
  "characteristic.exponent": "0.6",
};

/** @type {Job[]} */
export const jobs = [
  {
    name: "canal",
    title: "Size a spray canal",
    question: "How many floating sprays keep the cold water under its limit?",
    steps: [
      {
        call: "canal/SizeWeather",
        title: "Size over the weather",
        example: {
          ...weather,
          ...heatLoad,
          cold_water_limit_c: ["35 °C", "95 °F"],
          exceedance_fraction: "1 %",
          ...sprays,
        },
      },
      {
        call: "canal/SizeCanal",
        title: "Size for one hour",
        example: { ...summerAir, ...heatLoad, cold_water_c: ["35 °C", "95 °F"], ...sprays },
      },
      { call: "canal/SimulateCanal", title: "Rate a layout", example: { ...summerAir, ...hotWater, ...canal } },
      {
        call: "canal/RateWeather",
        title: "Rate it in every hour",
        example: { ...weather, ...heatLoad, ...canal, cold_water_limit_c: ["35 °C", "95 °F"] },
      },
    ],
  },
  {
    name: "heat-sink",
    title: "Screen a heat sink",
    question: "Does a spray pond stay cool enough and full enough, whenever the plant shuts down?",
    steps: [
      { call: "canal/SearchHeatSink", title: "Find the worst start", example: { ...weather, ...sink } },
      { call: "canal/SimulateHeatSink", title: "Follow one start", example: { ...weather, ...sink } },
    ],
  },
  {
    name: "mist",
    title: "Mist a condenser for a season",
    question: "What does mist ahead of an air-cooled condenser gain, and what water does it take?",
    steps: [
      {
        call: "mist/RateSeason",
        title: "Rate a season",
        needs: { duct: "nozzle" },
        example: {
          ...year,
          ...condenser,
          evaporated_fraction: "90 %",
          "control.min_dry_bulb_c": ["30 °C", "86 °F"],
          ...plant,
          pump_power_w: "12 kW",
          "prices.electricity_price_per_kwh": "90 /MWh",
          "prices.water_price_per_m3": ["0.8 /m³", "3 /kgal"],
        },
      },
      {
        call: "mist/SimulateMist",
        title: "Follow the mist to the fans",
        example: {
          ...intake,
          "spray.drop_sizes.data_sheet.sauter_diameter_um": "45 µm",
          "spray.drop_sizes.data_sheet.dv90_um": "95 µm",
          "spray.water_c": ["25 °C", "77 °F"],
        },
      },
      {
        call: "mist/CompareNozzles",
        title: "Compare nozzles",
        needs: Object.fromEntries(
          ["control", "max_sprayed_share", "prices", "capital_cost", "solve_each_hour"].map((at) => [at, "weather"]),
        ),
        example: { candidates: "synthetic-nozzles.csv", ...intake, water_c: ["25 °C", "77 °F"], ...plant },
      },
    ],
  },
  {
    name: "trials",
    title: "Judge mist trials",
    question: "Did the plant's output really rise while the mist was on?",
    steps: [
      {
        call: "mist/AnalyzeTrials",
        title: "Judge the trials",
        example: { log: "synthetic-power-log.csv", trials: "synthetic-trials.csv" },
      },
      { call: "mist/ScaleTrial", title: "Scale up to the plant" },
    ],
  },
  {
    name: "greenhouse",
    title: "Fog a greenhouse",
    question: "How many nozzles hold the temperature, and how high must they hang to keep the crop dry?",
    steps: [
      {
        call: "jet/SizeRoomWeather",
        title: "Size the fog",
        example: { ...greenhouse, max_wetting_fraction: "5 %", exceedance_fraction: "2 %" },
      },
      {
        call: "jet/RateRoomWeather",
        title: "Rate it in every hour",
        example: { ...greenhouse, "room.nozzles": "70", "room.clearance_m": ["7 m", "23 ft"] },
      },
    ],
  },
  {
    name: "spray",
    title: "Follow a spray",
    question: "How far and how wide does a nozzle's spray go, and does it wet the floor?",
    steps: [
      { call: "jet/SimulateJet", title: "The spray", example: { ...dryAir, ...nozzle, clearance_m: ["4 m", "13 ft"] } },
      {
        call: "jet/SimulateDrop",
        title: "One drop",
        example: { ...dryAir, diameter_um: "100 µm", water_c: ["21 °C", "70 °F"] },
      },
    ],
  },
  {
    name: "drift",
    title: "Plan and reduce a drift test",
    question: "How long must a chloride test run, and is the tower's drift within its limit?",
    steps: [
      {
        call: "drift/PlanTest",
        title: "Plan the test",
        example: {
          ...smallTower,
          circulating_mass_kg: ["100 L", "25 gal"],
          "target.expected_drift_percent": "0.05 %",
          "target.chloride_tolerance": "2 %",
        },
      },
      {
        call: "drift/AnalyzeTest",
        title: "Reduce the lab sheet",
        example: {
          table: "synthetic-drift-sheet.csv",
          ...smallTower,
          salt_added_kg: ["4.2 kg", "9.25 lb"],
          chloride_tolerance: "2 %",
          limit_percent: "0.08 %",
        },
      },
    ],
  },
  {
    name: "tower",
    title: "A tower's water and permit",
    question: "What make-up does a cooling tower need, and what PM10 does its drift give off?",
    steps: [
      {
        call: "drift/RateTowerWeather",
        title: "Water and emissions",
        example: {
          ...year,
          ...tower,
          drift_percent: "0.005 %",
          cycles_of_concentration: "5",
          dissolved_solids_g_per_kg: ["3 g/kg", "3000 ppm"],
        },
      },
      { call: "drift/RateTower", title: "Rate one hour", example: { ...summerAir, ...tower } },
      { call: "drift/FitTower", title: "Fit the tower to a test", example: { table: "synthetic-tower-test.csv" } },
    ],
  },
  {
    name: "air",
    title: "Moist air",
    question: "What is the state of this air, of a mixture, or of each row of a table?",
    steps: [
      { call: "psychro/ComputeState", title: "One state", example: dryAir },
      {
        call: "psychro/MixAir",
        title: "Mix streams",
        example: {
          ...within("streams[0]", { ...dryAir, air_flow_m3_per_s: ["1 m³/s", "2000 cfm"] }),
          ...within("streams[1]", {
            "air.dry_bulb_c": ["24 °C", "75 °F"],
            "air.relative_humidity": "50 %",
            air_flow_m3_per_s: ["3 m³/s", "6000 cfm"],
          }),
        },
      },
      { call: "psychro/ComputeStates", title: "A table", example: { table: "synthetic-air.csv" } },
      { call: "psychro/AddWater", title: "Add water" },
    ],
  },
];
