// The calls and their inputs, as the gateway describes them from the contract (gateway/internal/form).

/** @typedef {"si" | "us"} Units */
/**
 * A bare number is in the unit, and is zero + scale × the API's.
 * @typedef {{help: string, unit?: string, zero?: number, scale?: number, default?: string, range?: string}} Wording
 */
/**
 * @typedef {object} Input
 * @property {string} name
 * @property {string} label
 * @property {"number" | "clock" | "text" | "switch" | "word" | "group" | "entries" | "file"} type
 * @property {boolean} [list]
 * @property {boolean} [required]
 * @property {string} [choice]
 * @property {boolean} [anyTwo]
 * @property {boolean} [incidental]
 * @property {string} [flag]
 * @property {boolean} [weather]
 * @property {{name: string, label: string}[]} [words]
 * @property {Wording} si
 * @property {Wording} us
 * @property {Input[]} [inputs]
 */
/**
 * @typedef {{question: string, front: string[], inputs: Input[], judges: boolean, sums: boolean, example: any}} Form
 */
/** @typedef {{subject: string, calls: {call: string, title: string}[]}} Service */

/** @type {Service[]} */
export const services = await (await fetch("workbench/calls")).json();

/** @type {Map<string, Form>} */
const forms = new Map();

/**
 * @param {string} call such as "canal/RateCanal"
 * @returns {Promise<Form>}
 */
export async function formOf(call) {
  const form = forms.get(call) ?? (await (await fetch(`workbench/calls/${call}`)).json());
  forms.set(call, form);
  return form;
}

/**
 * The inputs on the way to a path such as "streams[1].air.dry_bulb_c", each with its own path and the inputs beside it.
 * It stops at a name that is none of the form's.
 * @param {Form} form
 * @param {string} path
 */
export function trail(form, path) {
  const steps = [];
  let siblings = form.inputs;
  let prefix = "";
  for (const step of path.split(".")) {
    const input = siblings.find(({ name }) => name === step.split("[")[0]);
    if (!input) break;
    steps.push({ input, prefix, siblings, step });
    siblings = input.inputs ?? [];
    prefix += `${step}.`;
  }
  return steps;
}

/** @type {(form: Form, path: string) => Input | undefined} */
export const inputAt = (form, path) => trail(form, path)[path.split(".").length - 1]?.input;

/** @type {(input: Input, siblings: Input[]) => Input[]} Those that may not be given beside the input. */
export const alternativesTo = (input, siblings) =>
  siblings.filter((other) => other !== input && input.choice && other.choice === input.choice);

/** @type {(input: Input) => boolean} */
export const takesFile = (input) => ["file", "group", "entries"].includes(input.type) && Boolean(input.flag);

/** @type {(path: string, outer: string) => boolean} */
export const isWithin = (path, outer) => path === outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);

/**
 * An input's label, with that of its entry or, if another input has the same label, of its group.
 * @param {Form} form
 * @param {string} path
 */
export function labelAt(form, path) {
  const labels = trail(form, path).map(({ input, step }) => {
    const index = step.match(/\[(\d+)\]/)?.[1];
    return index === undefined ? input.label : `${input.label}, no. ${Number(index) + 1}`;
  });
  const own = labels.pop() ?? path;
  /** @type {(inputs: Input[]) => number} */
  const count = (inputs) => inputs.reduce((n, one) => n + Number(one.label === own) + count(one.inputs ?? []), 0);
  const isVague = path.includes("].") || (count(form.inputs) > 1 && labels.at(-1) !== own);
  return isVague && labels.length > 0 ? `${own} (${labels.at(path.includes("].") ? 0 : -1)?.toLowerCase()})` : own;
}
