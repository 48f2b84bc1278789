// What has been given for one call, and the rules by which one input displaces another.
import { alternativesTo, inputAt, isWithin, takesFile, trail } from "./contract.js";
import { roundly, valuesOf } from "./values.js";

/** @typedef {import("./contract.js").Form} Form */
/** @typedef {import("./contract.js").Units} Units */
/** @typedef {import("./jobs.js").Step} Step */
/**
 * A file, with what the user has said of it. One with no content is an example, which the gateway has.
 * @typedef {object} Dropped
 * @property {string} name
 * @property {Blob} [content]
 * @property {Map<string, string>} options by flag
 * @property {Map<string, string>} columns what each holds, by FILE::HEADING
 * @property {Set<string>} summed the headings that add up to a heat load
 */

/** @type {(name: string, content?: Blob) => Dropped} The route has no = in a file's name. */
export const dropped = (name, content) => ({
  name: name.replaceAll("=", "_"),
  content,
  options: new Map(),
  columns: new Map(),
  summed: new Set(),
});

/**
 * The worked example of a step, or else that of its call, as values and names of files.
 * @param {Step} step
 * @param {Form} form
 * @param {Units} units
 * @returns {Map<string, string>}
 */
function exampleOf({ example }, form, units) {
  if (example) {
    const inUnits = (/** @type {string | string[]} */ texts) => [texts].flat().at(units === "us" ? -1 : 0) ?? "";
    return new Map(Object.entries(example).map(([path, texts]) => [path, inUnits(texts)]));
  }
  const given = form.inputs.filter((input) => !input.incidental && form.example[input.name] !== undefined);
  const values = new Map(
    valuesOf(
      given.filter((input) => !input.weather),
      form.example,
      units,
      roundly(units),
    ),
  );
  for (const { name, weather, type } of given) {
    if (weather || type === "file") values.set(name, weather ? "synthetic-weather.csv" : "synthetic-drift-sheet.csv");
  }
  return values;
}

export class Work {
  /** @type {Map<string, string>} By path. */
  values = new Map();
  /** @type {Map<string, Dropped[]>} By path. */
  files = new Map();
  /** @type {Set<string>} The paths whose value or file is still the example's. */
  examples = new Set();
  /** @type {Map<string, string>} The names of the files that an address or a case asks for, by path. */
  wanted = new Map();
  /** @type {Map<string, number>} How many entries each list has, counting empty ones at its end. */
  counts = new Map();
  /** @type {Set<string>} The headings that a case sums, until their file comes. */
  summed = new Set();
  /** @type {string[][]} The flags by which a case says how to read its files, each as its name and FILE::VALUE. */
  said = [];
  /** Whether it is anything but the whole example. */
  isOwn = false;

  /**
   * @param {Step} step
   * @param {Form} form
   */
  constructor(step, form) {
    this.step = step;
    this.form = form;
  }

  /** @param {Units} units */
  example(units) {
    return exampleOf(this.step, this.form, units);
  }

  /**
   * Takes the example, or only some of its paths.
   * @param {Units} units
   * @param {string[]} [only]
   */
  takeExample(units, only) {
    for (const [path, text] of this.example(units)) {
      const input = inputAt(this.form, path);
      if (!input || (only && !only.includes(path))) continue;
      if (takesFile(input)) this.files.set(path, [dropped(text)]);
      else if (!only) this.values.set(path, text);
      this.examples.add(path);
    }
    return this;
  }

  /** A copy that later edits leave alone. */
  copy() {
    const { values, files, counts } = structuredClone({ values: this.values, files: this.files, counts: this.counts });
    return Object.assign(new Work(this.step, this.form), { values, files, counts });
  }

  /** @param {string} outer */
  has(outer) {
    return [...this.values.keys(), ...this.files.keys(), ...this.wanted.keys()].some((path) => isWithin(path, outer));
  }

  /** @param {(path: string) => boolean} goes */
  remove(goes) {
    for (const held of [this.values, this.files, this.examples, this.wanted, this.counts]) {
      for (const path of [...held.keys()].filter(goes)) held.delete(path);
    }
  }

  /**
   * The paths that have a value and cannot stand beside an input: the alternatives to it and to each group that holds
   * it. Of three properties of air, the dry bulb and the input stand.
   * @param {string} path
   */
  rivalsOf(path) {
    return trail(this.form, path).flatMap(({ input, prefix, siblings }) => {
      const given = siblings.filter((other) => other !== input && this.has(prefix + other.name));
      const surplus = input.anyTwo ? given.filter((other) => other.anyTwo).slice(1) : [];
      return [...alternativesTo(input, given), ...surplus].map(({ name }) => prefix + name);
    });
  }

  /** @param {string} path */
  makeWayFor(path) {
    for (const rival of this.rivalsOf(path)) this.remove((held) => isWithin(held, rival));
  }

  /**
   * @param {string} path
   * @param {string} value which unsets the input if it is empty
   */
  set(path, value) {
    this.isOwn = true;
    this.examples.delete(path);
    if (value === "") {
      this.values.delete(path);
      return;
    }
    this.makeWayFor(path);
    this.values.set(path, value);
  }

  /**
   * Takes the user's own files. Nothing of the example may then shape the answer.
   * @param {string} path
   * @param {Dropped[]} files
   */
  give(path, files) {
    this.clearExamples();
    this.makeWayFor(path);
    this.remove((held) => held === path || this.comesFrom(path, held));
    this.files.set(path, files);
    for (const [flag, text] of this.said) {
      const file = files.find(({ name }) => text.startsWith(`${name}::`));
      const at = text.lastIndexOf("=");
      if (flag === "column") file?.columns.set(text.slice(0, at), text.slice(at + 1));
      else file?.options.set(flag, text.slice(file.name.length + "::".length));
    }
    if (path.endsWith("heat_load")) {
      for (const heading of this.summed) files[0].summed.add(heading);
      this.summed.clear();
    }
  }

  /**
   * Whether a file takes the place of what is typed at a path. A single value, such as the site's altitude, stays.
   * @param {string} filePath
   * @param {string} path
   */
  comesFrom(filePath, path) {
    const isRows =
      path.includes("[") ||
      this.counts.has(path) ||
      (Boolean(inputAt(this.form, path)?.list) && /\s[-+.\d]/.test(this.values.get(path) ?? ""));
    if (filePath !== "table") return isRows && isWithin(path, filePath);
    return isRows && /^(air\.|readings\.|\w+($|\[))/.test(path);
  }

  clearExamples() {
    const examples = [...this.examples];
    this.remove((path) => examples.includes(path));
    for (const list of [...this.counts.keys()].filter((path) => !this.has(path))) this.counts.delete(list);
    this.isOwn = true;
  }

  /** @param {string} list */
  count(list) {
    const indexes = [...this.values.keys()]
      .filter((path) => path.startsWith(`${list}[`))
      .map((path) => parseInt(path.slice(list.length + 1)));
    return Math.max(this.counts.get(list) ?? 0, ...indexes.map((index) => index + 1));
  }

  /**
   * Adds an entry to a list, in place of any file that gave the list.
   * @param {string} list
   */
  addEntry(list) {
    this.makeWayFor(list);
    this.remove((path) => this.files.has(path) && this.comesFrom(path, `${list}[0]`));
    this.counts.set(list, this.count(list) + 1);
    this.isOwn = true;
  }

  /**
   * @param {string} list
   * @param {number} index
   */
  removeEntry(list, index) {
    const count = this.count(list);
    this.remove((path) => isWithin(path, `${list}[${index}]`));
    const movedUp = (/** @type {string} */ path) => {
      const at = path.startsWith(`${list}[`) ? parseInt(path.slice(list.length + 1)) : -1;
      return at > index ? path.replace(`${list}[${at}]`, `${list}[${at - 1}]`) : path;
    };
    this.values = new Map([...this.values].map(([path, value]) => [movedUp(path), value]));
    this.examples = new Set([...this.examples].map(movedUp));
    this.counts.set(list, count - 1);
    this.isOwn = true;
  }
}
