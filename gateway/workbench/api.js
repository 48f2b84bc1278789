// The plain route, as the page uses it.
import { inputAt } from "./contract.js";
import { toSend } from "./values.js";

/** @typedef {import("./work.js").Work} Work */
/** @typedef {{field: string, message: string}} Fault */

/** What the gateway refused, and why. */
export class Refusal extends Error {
  /** @param {{code?: number, message: string, fields?: Fault[]}} status */
  constructor({ code, message, fields }) {
    super(message);
    this.code = code;
    this.faults = fields ?? [];
  }
}

/** A longer list goes in the case, as the route limits the size of its flags. */
const LONGEST_FLAG = 2000;

/**
 * Sets a path such as "streams[0].air.dry_bulb_c", and makes what holds it.
 * @param {any} message
 * @param {string} path
 * @param {any} value
 */
function put(message, path, value) {
  const steps = path.match(/[^.[\]]+/g) ?? [];
  const last = steps.pop() ?? "";
  const holder = steps.reduce((outer, step) => (outer[step] ??= {}), message);
  holder[last] = value;
}

/** @type {(name: string) => Promise<Blob>} */
const exampleFile = async (name) => (await fetch(`examples/cases/${name}`)).blob();

/**
 * A call's inputs as the route takes them: values and files as flags, and the entries of lists as a case.
 * @param {Work} work
 */
export async function partsOf(work) {
  const parts = new FormData();
  const inCase = {};
  const lists = [...work.values.keys()].filter((path) => path.includes("[")).map((path) => path.split("[")[0]);
  for (const list of new Set([...lists, ...work.counts.keys()])) {
    if (work.count(list) > 0)
      put(
        inCase,
        list,
        Array.from({ length: work.count(list) }, () => ({})),
      );
  }
  for (const [path, value] of work.values) {
    const input = inputAt(work.form, path);
    if (!input) throw new Refusal({ message: `This calculation has no input ${path}.` });
    const texts = toSend(input, value);
    if (input.list && texts.some((text) => text.includes(","))) {
      const message = "Separate the numbers with spaces, and write each with a decimal point.";
      throw new Refusal({ message, fields: [{ field: path, message }] });
    }
    if (input.flag && value.length <= LONGEST_FLAG) parts.append(input.flag, texts.join(","));
    else put(inCase, path, input.list ? texts : texts[0]);
  }
  if (Object.keys(inCase).length > 0) parts.append("case", JSON.stringify(inCase));
  for (const [path, files] of [...work.files]) {
    for (const { name, content, options, columns, summed } of files) {
      parts.append(inputAt(work.form, path)?.flag ?? path, content ?? (await exampleFile(name)), name);
      for (const [flag, value] of options) parts.append(flag, `${name}::${value}`);
      for (const [column, holds] of columns) parts.append("column", `${column}=${holds}`);
      for (const heading of summed) parts.append("sum-column", heading);
    }
  }
  return parts;
}

/**
 * @param {string} call
 * @param {Record<string, string>} flags
 * @param {FormData} body
 * @param {AbortSignal} signal
 */
export async function post(call, flags, body, signal) {
  const token = sessionStorage.getItem("token");
  const headers = new Headers(token ? { Authorization: `Bearer ${token}` } : {});
  const response = await fetch(`v1/${call}?${new URLSearchParams(flags)}`, { method: "POST", body, signal, headers });
  if (response.ok) return response;
  throw new Refusal(await response.json().catch(() => ({ message: `The gateway answered ${response.status}.` })));
}

/**
 * Gives each line of a response as it arrives, and throws the one that is an error.
 * @param {Response} response
 * @returns {AsyncGenerator<any>}
 */
export async function* events(response) {
  const body = /** @type {ReadableStream<BufferSource>} */ (response.body);
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const lines = (rest + read.value).split("\n");
    rest = lines.pop() ?? "";
    for (const event of lines.map((line) => JSON.parse(line))) {
      if (event.code) throw new Refusal(event);
      yield event;
    }
  }
}
