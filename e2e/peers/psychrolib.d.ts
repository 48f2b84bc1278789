// The package ships no types. These are the parts that the benchmark calls.
declare module "psychrolib" {
  export const SI: number;
  export function SetUnitSystem(system: number): void;
  export function CalcPsychrometricsFromRelHum(dryBulbC: number, relativeHumidity: number, pressurePa: number): number[];
}
