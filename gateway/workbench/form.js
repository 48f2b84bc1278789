// The inputs: those in front, and then the rest in the contract's order. An input that has a value is always in sight.
import { asSentence } from "./answer.js";
import { alternativesTo, inputAt, isWithin, labelAt, takesFile, trail } from "./contract.js";
import { button, byId, element, select } from "./dom.js";
import { fileSlot } from "./files.js";
import { doubtAbout, endsBare, inUnitOf, isConvertible, rangeHint, toShow, withUnit } from "./values.js";

/** @typedef {import("./contract.js").Input} Input */
/** @typedef {import("./work.js").Work} Work */
/**
 * @typedef {object} Sheet
 * @property {Work} work
 * @property {import("./contract.js").Units} units
 * @property {() => void} changed
 * @property {(path: string, files: File[]) => void} give
 * @property {(path: string, file: import("./work.js").Dropped) => void} remove
 */

/** An entry with no more inputs than this shows them all. */
const FEW_INPUTS = 5;

export class FormView {
  /** @type {(() => void)[]} Each brings one row up to date with the work. */
  refreshers = [];
  /** @type {Map<string, ReturnType<typeof fileSlot>>} */
  slots = new Map();

  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    this.work = sheet.work;
    this.example = this.work.example(sheet.units);
    /** @type {Set<string>} The paths that have their row. */
    this.placed = new Set();
    const { form } = this.work;
    const files = form.inputs.filter((input) => input.weather || input.type === "file").map(({ name }) => name);
    const tables = [...this.example.keys()].filter((path) => inputAt(form, path)?.type === "group");
    // Many weather files leave out the site's pressure.
    const site = ["weather.air.altitude_m"].filter((path) => inputAt(form, path));
    const front = [...files, ...site, ...tables, ...form.front].flatMap((path) => this.frontRows(path));
    byId("fields").replaceChildren(...front, ...this.sections(form.inputs, "", "Other inputs"));
    this.refresh();
  }

  refresh() {
    for (const refresh of this.refreshers) refresh();
    const spare = byId("fields").querySelectorAll(".spare").length;
    byId("more").hidden = spare === 0;
    byId("more").textContent = byId("more").ariaExpanded === "true" ? "Fewer inputs" : `${spare} more inputs`;
  }

  edited() {
    this.refresh();
    this.sheet.changed();
  }

  /**
   * An input in front, after any file that can give it and before its plain alternatives.
   * @param {string} path
   * @returns {HTMLElement[]}
   */
  frontRows(path) {
    const { form } = this.work;
    const steps = trail(form, path);
    const { input, prefix, siblings } = steps[steps.length - 1];
    const holder = steps.slice(0, -1).find((step) => takesFile(step.input) && !step.input.weather);
    if (holder) return this.rows(holder.input, holder.prefix + holder.input.name, holder.input.label, true);
    const label = (/** @type {string} */ at) => {
      const isTwin = (/** @type {string} */ other) =>
        other !== at && inputAt(form, other)?.label === inputAt(form, at)?.label;
      return form.front.some(isTwin) ? labelAt(form, at) : (inputAt(form, at)?.label ?? at);
    };
    const isUsual = (/** @type {Input} */ one) => !one.inputs && !one.si.default && (one.required || input.si.default);
    const others = alternativesTo(input, siblings).filter(isUsual);
    return [
      ...this.rows(input, path, label(path), true),
      ...others.flatMap((one) => this.rows(one, prefix + one.name, `or ${lowered(one.label)}`, true)),
    ];
  }

  /**
   * A section for a group's own inputs, and then one for each group within it.
   * @param {Input[]} inputs
   * @param {string} prefix
   * @param {string} heading
   * @returns {HTMLElement[]}
   */
  sections(inputs, prefix, heading, isOpen = false) {
    const own = inputs
      .filter((input) => input.type !== "group")
      .flatMap((input) => this.rows(input, prefix + input.name, input.label, isOpen));
    const inner = inputs
      .filter((input) => input.type === "group")
      .flatMap((input) => {
        const path = prefix + input.name;
        const label = prefix && heading ? `${heading.split(":")[0]}: ${lowered(input.label)}` : input.label;
        const rows = this.rows(input, path, input.label, false);
        const sections = this.sections(input.inputs ?? [], `${path}.`, label);
        sections[0].firstElementChild?.after(...rows);
        return sections;
      });
    const section = element("section", {}, element("h3", {}, heading), ...own);
    return prefix && heading ? [section, ...inner] : [...inner, section];
  }

  /**
   * @param {Input} input
   * @param {string} path
   * @param {string} label
   * @param {boolean} isFront
   * @returns {HTMLElement[]}
   */
  rows(input, path, label, isFront) {
    const isFromFile = path.startsWith("weather.") && (input.anyTwo || input.type === "clock");
    if (this.placed.has(path) || (isFromFile && !this.work.has(path))) return [];
    this.placed.add(path);
    /** @type {HTMLElement[]} */
    const rows = [];
    if (input.type === "entries") rows.push(this.entries(input, path, label));
    if (takesFile(input)) rows.push(this.slot(input, path, input.type === "entries" ? `${label}, from a file` : label));
    if (!input.inputs && input.type !== "file") rows.push(this.field(input, path, label));
    // A row stays in sight once it has been, so that nothing moves under the pointer.
    const pattern = path.replace(/\[\d+\]/, "[0]");
    const isInUse = () =>
      isFront ||
      this.example.has(pattern) ||
      this.work.values.has(pattern) ||
      (input.type === "group" ? this.work.files.has(path) || this.work.wanted.has(path) : this.work.has(path));
    for (const row of rows) {
      row.classList.add("row", "spare");
      const isNeeded = () =>
        isInUse() && (row === rows[0] || isFront || this.work.files.has(path) || this.work.wanted.has(path));
      this.refreshers.push(() => isNeeded() && row.classList.remove("spare"));
    }
    return rows;
  }

  /**
   * @param {Input} described
   * @param {string} path
   * @param {string} label
   */
  field(described, path, label) {
    const {
      work,
      sheet: { units },
    } = this;
    const example = this.example.get(path) ?? "";
    const held = work.values.get(path) ?? "";
    const input = held !== example && isConvertible(described, held) ? described : inUnitOf(described, example, units);
    const { help, unit = "", default: usual = "" } = input[units];
    const attributes = { id: path, "aria-describedby": `${path}-error ${path}-help` };
    const words = input.type === "switch" ? [["true", "yes"]] : input.words?.map((word) => [word.name, word.label]);
    const unset = input.type === "switch" ? "no" : usual && `${usual} (default)`;
    const control = words
      ? select(attributes, [["", unset], ...words])
      : element("input", {
          ...attributes,
          autocomplete: "off",
          autocapitalize: "off",
          spellcheck: "false",
          placeholder: usual,
        });
    const unitLabel = element("span", { class: "unit" }, unit);
    const doubt = element("span", { class: "doubt" });
    const exampleText = words?.find(([name]) => name === example)?.[1] ?? example;
    const offer = button(
      `Use the example's ${exampleText}`,
      () => {
        work.set(path, example);
        this.edited();
        control.focus();
      },
      { class: "link offer", id: `${path}-example` },
    );
    const guidance = `${help}${rangeHint(input[units])}${input.list ? " Separate several with spaces." : ""}`;
    const isWide = input.list && !/(altitude_m|pressure_pa)$/.test(path); // A site has one of those.
    const row = element(
      "div",
      { class: `field${isWide ? " wide" : ""}${words ? " choice" : ""}` },
      element("label", { for: path }, label, element("em", {}, "example")),
      control,
      unitLabel,
      offer,
      doubt,
      element("span", { id: `${path}-error`, class: "error" }),
      element("small", { id: `${path}-help` }, guidance),
    );
    /** @type {string | undefined} What is typed stays as it was typed, unless something else changes the value. */
    let known;
    // The help stays until another field's takes its place, so that no button moves away from a click.
    control.addEventListener("focus", () => {
      byId("fields").querySelector(".latest")?.classList.remove("latest");
      row.classList.add("latest");
    });
    control.addEventListener("input", () => {
      known = input.type === "number" || input.type === "clock" ? withUnit(input, control.value, units) : control.value;
      work.set(path, known ?? "");
      this.edited();
    });
    this.refreshers.push(() => {
      const value = work.values.get(path) ?? "";
      if (value !== known) control.value = value && toShow(input, value, units);
      known = value;
      row.classList.toggle("example", work.examples.has(path));
      unitLabel.textContent = !value || endsBare(input, control.value) ? unit : "";
      doubt.textContent = work.examples.has(path) ? "" : doubtAbout(input, value);
      offer.hidden = !example || Boolean(value) || work.examples.size > 0 || !this.isAskedFor(path);
    });
    return row;
  }

  /**
   * Whether an empty input is one that the user's files have cleared, and that nothing else has taken the place of.
   * @param {string} path
   */
  isAskedFor(path) {
    const { work } = this;
    return work.files.size > 0 && work.rivalsOf(path).length === 0 && !inputAt(work.form, path)?.list;
  }

  /**
   * @param {Input} input
   * @param {string} path
   * @param {string} label
   */
  slot(input, path, label) {
    const { work, sheet } = this;
    const slot = fileSlot({
      id: `${path}-file`,
      label,
      help: input.weather
        ? "Drop an EPW, a weather service's or logger's file, or a table. It serves every job."
        : "Drop a CSV or xlsx file.",
      several: Boolean(input.weather),
      sums: work.form.sums && input.name === "heat_load",
      give: (files) => sheet.give(path, files),
      remove: (file) => sheet.remove(path, file),
      changed: sheet.changed,
    });
    this.slots.set(path, slot);
    this.refreshers.push(() => slot.show(work.files.get(path) ?? [], work.wanted.get(path)));
    return slot.row;
  }

  /**
   * A list that can be added to.
   * @param {Input} input
   * @param {string} path
   * @param {string} label
   */
  entries(input, path, label) {
    const { work } = this;
    const inputs = input.inputs ?? [];
    const list = element("div", {});
    let shown = -1;
    /** @type {(() => void)[]} */
    let refreshers = [];
    const entry = (/** @type {number} */ i) => {
      const remove = button(
        "Remove",
        () => {
          work.removeEntry(path, i);
          this.edited();
          add.focus();
        },
        { class: "link", id: `${path}[${i}]-remove` },
      );
      const isOpen =
        inputs.length <= FEW_INPUTS && !work.has(`${path}[0]`) && !this.example.has(`${path}[0].${inputs[0].name}`);
      return element(
        "fieldset",
        {},
        element("legend", {}, `No. ${i + 1} `, remove),
        ...this.sections(inputs, `${path}[${i}].`, "", isOpen),
      );
    };
    const add = button(
      "Add one",
      () => {
        work.addEntry(path);
        this.edited();
        list.lastElementChild?.querySelector(".row:not(.spare) :is(input, select)")?.focus();
      },
      { id: `${path}-add` },
    );
    this.refreshers.push(() => {
      if (work.count(path) !== shown) {
        shown = work.count(path);
        for (const placed of this.placed) if (placed !== path && isWithin(placed, path)) this.placed.delete(placed);
        const outer = this.refreshers;
        this.refreshers = [];
        list.replaceChildren(...Array.from({ length: shown }, (_, i) => entry(i)));
        refreshers = this.refreshers;
        this.refreshers = outer;
      }
      for (const refresh of refreshers) refresh();
    });
    return element(
      "div",
      { class: "entries" },
      element("b", {}, label),
      list,
      add,
      element("span", { id: `${path}-error`, class: "error" }),
    );
  }

  /** @param {import("./files.js").Preview[]} previews */
  showPreviews(previews) {
    for (const slot of this.slots.values()) slot.preview(previews);
  }

  /**
   * Puts each fault beside its input, or beside the file that gave it.
   * @param {import("./api.js").Fault[]} faults
   */
  showFaults(faults) {
    for (const old of byId("fields").querySelectorAll(".error")) old.textContent = "";
    for (const old of byId("fields").querySelectorAll("[aria-invalid]")) old.removeAttribute("aria-invalid");
    for (const { field, message } of faults) {
      const path = field.replace(/\[\d+\]$/, "");
      const slots = [...this.slots.keys()];
      const names = (/** @type {string} */ at) => this.work.files.get(at)?.some(({ name }) => message.includes(name));
      const slot = slots.find(names) ?? (byId(path) ? undefined : slots.find((at) => at === path));
      const place = byId(slot ? `${slot}-file-error` : `${path}-error`);
      if (slot) this.slots.get(slot)?.openIfNamed(message);
      if (!place) continue;
      place.textContent = `${place.textContent} ${asSentence(message)}`.trim();
      place.closest(".row").classList.remove("spare");
      byId(path)?.setAttribute("aria-invalid", "true");
    }
  }
}

/** @type {(label: string) => string} It lowers the first letter, but not of an abbreviation or of Sauter. */
const lowered = (label) => label.replace(/^(?!Sauter|Dv|Rosin)[A-Z](?=[a-z])/, (first) => first.toLowerCase());
