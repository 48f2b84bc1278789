// A value is text with its unit, such as "75 °F". The gateway reads it; this only puts on and takes off a field's unit.

/** @typedef {import("./contract.js").Input} Input */
/** @typedef {import("./contract.js").Units} Units */
/** @typedef {import("./contract.js").Wording} Wording */

const AMOUNT = /^([-+]?(?:\d[\d,]*\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(|[^\d\s.,:+-].*)$/i;
const THOUSANDS = /^[-+]?[1-9]\d{0,2}(,\d{3})+(?![\d,])/;

/**
 * Splits a list at spaces, at semicolons, and at commas before a space. A unit stays with its number, and a time with
 * its date.
 * @param {Input} input
 * @param {string} text
 */
function items(input, text) {
  if (!input.list) return [text.trim()];
  return text
    .trim()
    .replace(/(-\d\d) (\d\d?:)/g, "$1T$2")
    .split(/(?:[,;]?\s+|;)(?=[-+.\d])/);
}

/** @type {(item: string) => string | undefined} It is empty for a bare number, and undefined for no number. */
const unitOf = (item) => item.match(AMOUNT)?.[2];

/** @type {(input: Input, text: string) => boolean} */
export const endsBare = (input, text) => unitOf(items(input, text).at(-1) ?? "") === "";

/**
 * An input in the unit that its example has, such as acres, so that a number typed over the example means the same.
 * @param {Input} input
 * @param {string} example
 * @param {Units} units
 * @returns {Input}
 */
export function inUnitOf(input, example, units) {
  const { help, unit = "", default: usual } = input[units];
  const own = input.type === "number" && unitOf(items(input, example).at(-1) ?? "");
  if (!own || own === unit) return input;
  return { ...input, [units]: { help, unit: own, default: usual && unit ? `${usual} ${unit}` : "" } };
}

/** @type {(input: Input, value: string) => boolean} Whether a value is in a unit that the page can convert. */
export const isConvertible = (input, value) =>
  Boolean(value) && [input.si.unit, input.us.unit].includes(unitOf(items(input, value).at(-1) ?? ""));

/**
 * A range as a hint, without the bounds that only keep the arithmetic safe.
 * @param {Wording} wording
 */
export function rangeHint({ range = "", unit = "" }) {
  const isPlausible = (/** @type {number} */ size) => size === 0 || (size >= 1e-4 && size < 1e8);
  const bounds = [...range.matchAll(/(?:from|above|up to|and below) (\S+)/g)]
    .filter(([, number]) => isPlausible(Math.abs(Number(number))))
    .map(([words]) => words);
  return bounds.length > 0 ? ` Give a value ${[...bounds, unit].join(" ").replace(/^and /, "").trim()}.` : "";
}

/**
 * Gives what was typed its field's unit, unless it has its own.
 * @param {Input} input
 * @param {string} text
 * @param {Units} units
 */
export function withUnit(input, text, units) {
  const unit = input.type === "clock" ? "s" : input[units].unit;
  return unit && endsBare(input, text) ? `${text.trim()} ${unit}` : text.trim();
}

/**
 * A value as the gateway takes it: one text for each number, with its unit and no commas for thousands.
 * @param {Input} input
 * @param {string} value
 */
export function toSend(input, value) {
  if (input.type !== "number" && input.type !== "clock") return [value];
  const all = items(input, value).map((item) => item.replace(THOUSANDS, (digits) => digits.replaceAll(",", "")));
  const lastUnit = unitOf(all.at(-1) ?? "");
  return all.map((item) => (lastUnit && unitOf(item) === "" ? `${item} ${lastUnit}` : item));
}

/**
 * Says how a number such as 1,250 was read, since half the world would mean 1.25 by it.
 * @param {Input} input
 * @param {string} value
 */
export function doubtAbout(input, value) {
  const isDoubtful = items(input, value).some((item) => /^[-+]?[1-9]\d{0,2},\d{3}(?![\d,.])/.test(item));
  return isDoubtful && input.type === "number" ? `Read as ${toSend(input, value).join("; ")}.` : "";
}

/** @type {(x: number, figures: number) => number} */
const rounded = (x, figures) => Number(x.toPrecision(figures));

/** @type {(x: number, wording: Wording) => number} */
const fromAPI = (x, { zero = 0, scale = 1 }) => zero + scale * x;

/** @type {(x: number) => string} */
const written = (x) => (Math.abs(x) >= 1e4 ? x.toLocaleString("en-US", { maximumFractionDigits: 9 }) : String(x));

/**
 * A value as its field shows it. In either system's unit it is bare and in the chosen one, and otherwise as it is.
 * @param {Input} input
 * @param {string} value
 * @param {Units} units
 */
export function toShow(input, value, units) {
  if (input.type !== "number") return value;
  const amounts = toSend(input, value).map((item) => item.match(AMOUNT));
  const isIn = (/** @type {Wording} */ { unit }) => amounts.every((amount) => amount && amount[2] === unit);
  const to = input[units];
  const from = [to, input.si, input.us].find(isIn);
  const numbers = amounts.map((amount) => Number(amount?.[1]));
  if (!from || numbers.some(Number.isNaN) || (from !== to && !to.scale)) return value;
  if (from === to && numbers.every((x) => x === rounded(x, 9)))
    return items(input, value).join(" ").replaceAll(` ${to.unit}`, "");
  return numbers.map((x) => written(rounded(fromAPI((x - (from.zero ?? 0)) / (from.scale ?? 1), to), 6))).join(" ");
}

/**
 * A time in seconds as a clock shows it, with a date if it counts from 1970.
 * @param {number} seconds
 */
function onClock(seconds) {
  const YEAR_S = 365 * 86400;
  if (seconds < 0 || seconds % 60 !== 0) return `${seconds} s`;
  if (seconds > YEAR_S) return new Date(1000 * seconds).toISOString().slice(0, 16);
  return [Math.floor(seconds / 3600), (seconds / 60) % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

/** @typedef {(x: number, input: Input, isAlone: boolean) => number} Rounding */

/** @type {Rounding} */
export const exactly = (x) => rounded(x, 13);

/** @type {(units: Units) => Rounding} Rounds a converted example to what an engineer would have written. */
export const roundly = (units) => (x, input, isAlone) => {
  const isConverted = units === "us" && input.us.unit !== input.si.unit;
  if (isConverted && input.us.unit === "°F") return Number(x.toFixed(isAlone ? 0 : 1));
  return rounded(x, isConverted && isAlone ? 2 : 4);
};

/**
 * The values of a request that is written as the API takes it, by their paths.
 * @param {Input[]} inputs
 * @param {any} message
 * @param {Units} units
 * @param {Rounding} round
 * @returns {[string, string][]}
 */
export function valuesOf(inputs, message, units, round, prefix = "") {
  return inputs.flatMap((input) => {
    const held = message?.[input.name];
    const path = prefix + input.name;
    const inner = input.inputs ?? [];
    if (held === undefined || held === null || held === false || held.length === 0) return [];
    switch (input.type) {
      case "file":
        return [];
      case "entries":
        return [held].flat().flatMap((entry, i) => valuesOf(inner, entry, units, round, `${path}[${i}].`));
      case "group": {
        // An empty message asks for its defaults, and so does one of those that is spelt out.
        const first = Object.keys(held).length === 0 && inner.find((one) => one[units].default);
        if (first) return [[`${path}.${first.name}`, withUnit(first, first[units].default ?? "", units)]];
        return valuesOf(inner, held, units, round, `${path}.`);
      }
      case "clock":
        return [
          [
            path,
            [held]
              .flat()
              .map((seconds) => onClock(Number(seconds)))
              .join(" "),
          ],
        ];
      case "number": {
        const isAlone = !input.list && !path.includes("[");
        const numbers = [held].flat().map((x) => written(round(fromAPI(Number(x), input[units]), input, isAlone)));
        return [[path, withUnit(input, numbers.join(" "), units)]];
      }
    }
    return /** @type {[string, string][]} */ ([[path, String(held)]]);
  });
}
