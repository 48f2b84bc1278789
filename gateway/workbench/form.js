// The inputs.
import { get, set } from "./api.js";
import { byId, element } from "./dom.js";
import { enumWord, label, resolve, rounded, scaleOf, schemaOf } from "./schema.js";

/** @typedef {import("./api.js").Message} Message */
/** @typedef {{route: string, request: Message, front: Record<string, string>, us: boolean, changed: () => void}} Form */

/**
 * Lists the paths that can be typed. A list of messages has those of the entries that it holds.
 * @param {Message} schema
 * @param {Message | undefined} value
 * @param {string} prefix
 * @returns {string[]}
 */
function paths(schema, value, prefix) {
  return Object.entries(schema.properties).flatMap(([name, given]) => {
    const field = resolve(given), entry = field.items && resolve(field.items);
    if (name === "weather" || name === "readings") return [];
    if (entry?.properties) return (value?.[name] ?? []).flatMap((/** @type {Message} */ one, /** @type {number} */ i) => paths(entry, one, `${prefix}${name}[${i}].`));
    return field.properties ? paths(field, value?.[name], `${prefix}${name}.`) : [prefix + name];
  });
}

/**
 * @param {Form} form
 * @param {string} path
 */
function field(form, path) {
  const schema = schemaOf(form.route, "Request", path), range = schema.items ?? schema, scale = scaleOf(schema, path, form.us), value = get(form.request, path);
  const shown = (/** @type {number} */ x) => rounded(scale.show(Number(x)), 6);
  /** @type {string[] | undefined} */
  const choices = schema.type === "boolean" ? ["true"] : schema.enum?.slice(1);
  const input = choices
    ? element("select", {}, element("option", { value: "" }, schema.enum ? "default" : "no"), ...choices.map((one) => element("option", { value: one }, schema.enum ? enumWord(schema, one) : "yes")))
    : element("input", { autocomplete: "off", placeholder: typeof schema.default === "number" ? shown(schema.default) : "" });
  input.value = choices ? String(value ?? "") : [value ?? []].flat().map(shown).join(" ");
  input.id = path;
  input.setAttribute("aria-describedby", `${path}-error ${path}-help`);
  input.addEventListener("input", () => {
    /** @type {string[]} */
    const words = input.value.split(/\s+/).filter(Boolean);
    const numbers = words.map(Number), bad = !choices && (!numbers.every(Number.isFinite) || (words.length > 1 && !schema.items));
    input.setCustomValidity(bad ? `Give ${schema.items ? "numbers parted by spaces" : "one number"}, with a decimal point.` : "");
    if (words.length === 0) set(form.request, path, undefined);
    else if (choices) set(form.request, path, schema.enum ? input.value : true);
    else if (!bad) set(form.request, path, schema.items ? numbers.map(scale.read) : scale.read(numbers[0]));
    form.changed();
  });
  const limits = range.minimum === undefined ? "" : ` From ${range.exclusiveMinimum ? "over " : ""}${shown(range.minimum)}${range.maximum === undefined ? "" : ` to ${range.exclusiveMaximum ? "under " : ""}${shown(range.maximum)}`} ${scale.unit}`;
  input.dataset.limits = limits;
  input.dataset.converted = scale.show(1) === 1 ? "" : "yes";
  return element("div", { class: "field" },
    element("label", { for: path }, form.front[path] ?? label(schema, path.slice(path.lastIndexOf(".") + 1))), input, element("span", {}, scale.unit),
    element("span", { id: `${path}-error`, class: "error" }), element("small", { id: `${path}-help` }, (schema.description ?? "").split("\n\n")[0] + limits));
}

/** @param {Form} form */
export function buildForm(form) {
  const all = paths(schemaOf(form.route, "Request", ""), form.request, "");
  byId("front").replaceChildren(...Object.keys(form.front).filter((path) => all.includes(path)).map((path) => field(form, path)));
  const groups = Map.groupBy(all.filter((path) => !form.front[path]), (path) => path.slice(0, Math.max(path.lastIndexOf("."), 0)));
  byId("rest").replaceChildren(...[...groups].flatMap(([group, members]) => [
    element("h3", {}, label({}, (group || "general").replace(/\[(\d+)\]/, (_, i) => ` ${Number(i) + 1}`).replaceAll(".", ": "))), ...members.map((path) => field(form, path)),
  ]));
}

/**
 * The service words an error in its own units. Typed into a field that shows others, its numbers would be wrong.
 * @param {HTMLElement} input
 * @param {string} description
 */
function inShownUnits({ dataset: { limits, converted } }, description) {
  if (!converted) return description;
  if (limits && description.includes(" is out of range; give ")) return `This is out of range.${limits}`;
  return /\d/.test(description) ? `${description} (These numbers are in the API's units, not the field's.)` : description;
}

/**
 * Puts each error beside its field, and returns those that have none.
 * @param {{field: string, description: string}[]} violations
 */
export function showErrors(violations) {
  for (const input of byId("inputs").querySelectorAll(".field input, .field select")) {
    const text = input.validationMessage || violations.filter((v) => v.field === input.id).map((v) => inShownUnits(input, v.description)).join(" ");
    byId(`${input.id}-error`).textContent = text;
    input.setAttribute("aria-invalid", String(text !== ""));
    if (text && byId("more").contains(input)) byId("more").open = true;
  }
  return violations.filter((v) => !byId(`${v.field}-error`));
}
