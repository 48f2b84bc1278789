// The answer: its figures, its remarks and its plots.
import { get } from "./api.js";
import { byId, element } from "./dom.js";
import { draw } from "./plot.js";
import { enumWord, rounded, scaleOf, schemaOf } from "./schema.js";

/** @typedef {import("./views.js").Run} Run */
/** @typedef {import("./views.js").Model} Model */

/**
 * @param {Run} run
 * @param {string} path
 * @param {boolean} us
 * @returns {[string, string]} the value and its unit
 */
function figure(run, path, us) {
  const value = get(run.answer, path), schema = schemaOf(run.route, "Response", path), { unit, show } = scaleOf(schema, path, us);
  if (value === undefined || value === schema.enum?.[0]) return ["–", ""];
  if (schema.enum) return [enumWord(schema, value), ""];
  return [/^(°[CF]|K)$/.test(unit) ? show(value).toFixed(2) : rounded(show(value), 3), unit];
}

/**
 * @param {Model} model
 * @param {Run} run
 * @param {Run | undefined} pinned
 * @param {boolean} us
 */
export function showRun(model, run, pinned, us) {
  if (pinned?.route !== run.route || pinned === run) pinned = undefined;
  byId("figures").replaceChildren(...Object.entries(model.figures).map(([path, name]) => {
    const [value, unit] = figure(run, path, us);
    return element("div", {}, element("dt", {}, name),
      element("dd", {}, element("b", {}, value), ` ${unit}`, pinned ? element("small", {}, `pinned: ${figure(pinned, path, us).join(" ")}`) : ""));
  }));
  const plots = model.plots(run, us), before = pinned ? model.plots(pinned, us) : [], width = byId("plots").clientWidth;
  byId("plots").replaceChildren(...plots.map((plot, i) => {
    const old = (before[i]?.series ?? []).filter((s) => s.style !== "guide").map((s) => ({ ...s, pinned: true }));
    return draw({ ...plot, series: [...old, ...plot.series] }, width, plots.length > 1 ? 230 : Math.min(420, width));
  }));
}

/**
 * @param {string[]} errors
 * @param {string[]} warnings
 */
export function showRemarks(errors, warnings) {
  byId("remarks").replaceChildren(...errors.map((text) => element("li", { class: "error" }, text)), ...warnings.map((text) => element("li", {}, text)));
}
