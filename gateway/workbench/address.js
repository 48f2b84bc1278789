// The page's address, which holds the inputs but for the files.
import { inputAt, services } from "./contract.js";
import { jobs } from "./jobs.js";
import { exactly, valuesOf } from "./values.js";
import { Work } from "./work.js";

/** @typedef {import("./contract.js").Form} Form */
/** @typedef {import("./contract.js").Units} Units */
/** @typedef {import("./jobs.js").Job} Job */
/** @typedef {import("./jobs.js").Step} Step */

/** @type {Record<string, string[]>} The job and the call of each view that the first release had. */
const releasedViews = {
  air: ["air", "psychro/ComputeState"],
  jet: ["spray", "jet/SimulateJet"],
  mist: ["mist", "mist/SimulateMist"],
  canal: ["canal", "canal/SimulateCanal"],
  drift: ["drift", "drift/AnalyzeTest"],
};

/**
 * The job and the step that an address names. A call that is opened by itself is a job of one step.
 * @param {URLSearchParams} address
 * @returns {{job: Job, step: Step} | undefined}
 */
export function placeOf(address) {
  const view = address.get("view") ?? "";
  const [name, named] = Object.hasOwn(releasedViews, view)
    ? releasedViews[view]
    : ["job", "call"].map((key) => address.get(key));
  const call = view === "canal" && address.has("weather") ? "canal/RateWeather" : named;
  const job = jobs.find((one) => one.name === name);
  if (job) return { job, step: job.steps.find((step) => step.call === call) ?? job.steps[0] };
  const found = services.flatMap((service) => service.calls).find((one) => one.call === call);
  if (!found) return undefined;
  const step = { call: found.call, title: found.title };
  return { job: { name: "", title: found.title, question: "", steps: [step] }, step };
}

/**
 * The inputs of a released address, which are a request. With weather, the air gave only its pressure.
 * @param {URLSearchParams} address
 * @param {Work} work
 * @param {Units} units
 */
function takeRequest(address, work, units) {
  const request = JSON.parse(address.get("inputs") ?? "");
  if (request.evaporation_ratio !== undefined) delete request.readings;
  if (address.has("weather")) {
    const { pressure_pa, altitude_m } = request.air ?? {};
    if ((pressure_pa ?? altitude_m) !== undefined) request.weather = { air: { pressure_pa, altitude_m } };
    work.wanted.set("weather", "the weather files");
  }
  work.values = new Map(valuesOf(work.form.inputs, request, units, exactly));
}

/**
 * The inputs that an address holds, if it holds any.
 * @param {URLSearchParams} address
 * @param {Step} step
 * @param {Form} form
 * @param {Units} units
 */
export function workOf(address, step, form, units) {
  const work = Object.assign(new Work(step, form), { isOwn: true });
  /** @type {(key: string) => Map<string, string>} */
  const texts = (key) =>
    new Map(Object.entries(JSON.parse(address.get(key) ?? "{}")).map(([path, text]) => [path, String(text)]));
  if (address.has("inputs")) {
    takeRequest(address, work, units);
  } else if (address.has("values")) {
    work.values = texts("values");
    work.wanted = new Map([...texts("files")].filter(([path]) => inputAt(form, path)));
    const examples = address.get("examples")?.split(" ") ?? [];
    work.takeExample(units, examples);
    for (const path of examples.filter((one) => work.values.has(one))) work.examples.add(path);
  } else {
    return undefined;
  }
  return work;
}

/**
 * @param {Job} job
 * @param {Step} step
 * @returns {Record<string, string>}
 */
export const linkTo = (job, { call }) => (job.name ? { job: job.name, call } : { call });

/**
 * @param {Job} job
 * @param {Work} work
 * @param {Units} units
 */
export function addressOf(job, work, units) {
  const address = new URLSearchParams({ ...linkTo(job, work.step), units });
  if (!work.isOwn) return address;
  const own = [...work.files].filter(([path]) => !work.examples.has(path));
  const names = [...work.wanted, ...own.map(([path, files]) => [path, files.map(({ name }) => name).join(", ")])];
  address.set("values", JSON.stringify(Object.fromEntries(work.values)));
  if (work.examples.size > 0) address.set("examples", [...work.examples].join(" "));
  if (names.length > 0) address.set("files", JSON.stringify(Object.fromEntries(names)));
  return address;
}
