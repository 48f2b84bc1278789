// The answer, as the gateway has laid it out and drawn it.
import { byId, element } from "./dom.js";

/**
 * @typedef {object} Answer
 * @property {string} tables the figures and the rest, as HTML in which the gateway has escaped all text
 * @property {{title: string, label: string, svg: string}[]} plots
 * @property {any} curves what the plots hold, to be drawn under a later run's
 * @property {string[]} warnings
 * @property {string[]} assumptions
 * @property {string} method
 * @property {string} request as the API takes it, unless it is long
 */

/** @type {(text: string) => string} It leaves a file's name as it is. */
export const asSentence = (text) => text.replace(/^[a-z]+(?=[ ;,]|$)/, (word) => word[0].toUpperCase() + word.slice(1));

/** @type {(texts: string[]) => HTMLElement[]} */
const listed = (texts) => texts.map((text) => element("li", {}, asSentence(text)));

/** @type {(answer: Answer) => string} */
function grpcurl({ method, request }) {
  const security = location.protocol === "https:" ? "" : "-plaintext ";
  const token = sessionStorage.getItem("token") ? '-H "authorization: Bearer $TOKEN" ' : "";
  return `grpcurl ${security}${token}-d '${request.replaceAll("'", "'\\''")}' ${location.hostname}:50051 ${method}`;
}

/**
 * Splits an answer's HTML into its single figures, the tables that hold figures, and the rest.
 * @param {Answer} [answer]
 */
function partsOf(answer) {
  const { content } = Object.assign(element("template", {}), { innerHTML: answer?.tables ?? "" });
  const figures = [...content.querySelectorAll(".figures .lines tr")].map(({ cells: [label, cell] }) => ({
    label: label.textContent,
    value: cell.firstChild?.textContent.trim() ?? "",
    unit: cell.children[0]?.textContent ?? "",
  }));
  const leading = [...content.querySelectorAll(".figures > .grid")];
  return { figures, leading, rest: [...content.querySelectorAll(".report > :is(.list, .grid)")] };
}

/** @param {Element} [tables] */
function firstRow(tables) {
  const [labels, units, values] = tables?.querySelector("table")?.rows ?? [];
  return [...(values?.cells ?? [])].map((cell, i) => ({
    label: labels.cells[i].textContent ?? "",
    value: cell.textContent ?? "",
    unit: units.cells[i].textContent ?? "",
  }));
}

/**
 * Shows an answer or, with none, takes away every trace of the last.
 * @param {Answer} [answer]
 * @param {Answer} [pinned]
 */
export function showAnswer(answer, pinned) {
  const { figures, leading, rest } = partsOf(answer);
  const pinnedParts = partsOf(pinned);
  const isNarrow = getComputedStyle(byId("result")).display === "contents";
  // Where the whole answer is a table, its first row is what a narrow screen keeps in sight.
  const all = (figures.length === 0 && isNarrow ? firstRow(leading[0]) : figures).map(({ label, value, unit }) => {
    const before = pinnedParts.figures.find((figure) => figure.label === label);
    const shown = element("dd", {}, element("b", {}, value), ` ${unit}`);
    if (before) shown.append(element("small", {}, `pinned: ${before.value} ${before.unit}`));
    return element("div", { class: value.length > 24 ? "sentence" : "" }, element("dt", {}, label), shown);
  });
  const inSight = isNarrow ? 4 : 6;
  byId("figures").replaceChildren(...all.slice(0, inSight));
  byId("further").replaceChildren(...all.slice(inSight, figures.length));
  const pinnedTables = pinnedParts.leading.length > 0 ? [element("h3", {}, "Pinned"), ...pinnedParts.leading] : [];
  byId("leading").replaceChildren(...leading, ...pinnedTables);
  byId("tables").replaceChildren(...rest);
  byId("plots").replaceChildren(
    ...(answer?.plots ?? []).flatMap(({ title, label, svg }) => [
      element("h3", {}, title),
      element("img", { alt: label, src: `data:image/svg+xml,${encodeURIComponent(svg)}` }),
    ]),
  );
  const warnings = answer?.warnings ?? [];
  byId("warned").hidden = warnings.length === 0;
  byId("warned").textContent = warnings.length === 1 ? "Read the warning" : `Read the ${warnings.length} warnings`;
  byId("rest").hidden = rest.length === 0;
  byId("remarks").replaceChildren(...listed(warnings));
  byId("assumptions").replaceChildren(...listed(answer?.assumptions ?? []));
  byId("assumed").hidden = !answer?.assumptions.length;
  byId("grpcurl").textContent = answer?.request ? grpcurl(answer) : "";
  byId("same").hidden = !answer?.request;
  for (const action of byId("details").querySelectorAll(".actions button")) action.disabled = !answer;
}

/**
 * Says, where it stays in sight, what the figures rest on or why there are none.
 * @param {"" | "example" | "asks" | "error"} kind
 * @param {...(string | Node)} content
 */
export function showStatus(kind, ...content) {
  byId("status").className = kind;
  byId("status").replaceChildren(...content);
}

/** @param {{done: number, total: number}} [progress] */
export function showProgress(progress) {
  if (progress) Object.assign(byId("progress"), { max: progress.total, value: progress.done });
  else byId("progress").removeAttribute("value");
  byId("done").textContent = progress ? `${Math.floor((100 * progress.done) / progress.total)} %` : "Working";
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  // With no type, a report is saved and never shown as the page's own.
  const href = URL.createObjectURL(new Blob([content]));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
