// What the user gives in one step of a job goes to each other step that has that input.
import { alternativesTo, inputAt, isWithin, trail } from "./contract.js";

/** @typedef {import("./work.js").Work} Work */
/** @typedef {string | import("./work.js").Dropped[]} Given */
/** @typedef {{work: Work, path: string, before?: Given, after?: Given}} Edit */

/** One call holds in these groups what another has by itself, as with a canal's flow. */
const GROUPS = ["canal.", "spray.", "target."];
const SITE = "weather.air.altitude_m";

/** @type {Edit[]} The oldest is first. */
const edits = [];

/** @type {WeakMap<Work, {own: Map<string, Given>, edits: number}>} Each work as it was last noted. */
const noted = new WeakMap();

/** @param {Work} work */
function ownOf(work) {
  /** @type {[string, Given][]} */
  const all = [...work.values, ...work.files];
  return new Map(all.filter(([path]) => !work.examples.has(path)));
}

/**
 * Notes what has changed in the step that is open.
 * @param {Work} work
 */
export function noteEdits(work) {
  const old = noted.get(work)?.own ?? new Map();
  const own = ownOf(work);
  for (const path of new Set([...old.keys(), ...own.keys()])) {
    const edit = { work, path, before: old.get(path), after: own.get(path) };
    if (edit.before !== edit.after) edits.push(edit);
  }
  noted.set(work, { own, edits: edits.length });
}

/**
 * The path that a step has for another's input, if it has one. A table's columns differ from step to step, and the
 * weather serves every job by itself.
 * @param {Work} work
 * @param {Edit} edit
 */
function pathIn(work, { work: other, path }) {
  const source = inputAt(other.form, path);
  if (!source || source.weather || source.incidental || path === "table") return undefined;
  if (path === SITE) return [SITE, "air.altitude_m"].find((at) => inputAt(work.form, at));
  const bare = path.slice(GROUPS.find((group) => path.startsWith(group))?.length);
  return [path, bare, ...GROUPS.map((group) => group + bare)].find((at) => {
    const input = inputAt(work.form, at);
    return input?.type === source.type && input.list === source.list;
  });
}

/**
 * Whether the user has given an alternative, as a heat load is to the hot water that another step asked for.
 * @param {Work} work
 * @param {string} path
 */
function hasOwnRival(work, path) {
  const isOwn = (/** @type {string} */ outer) =>
    [...ownOf(work).keys(), ...work.wanted.keys()].some((held) => isWithin(held, outer));
  return trail(work.form, path).some(({ input, prefix, siblings }) =>
    alternativesTo(input, siblings).some(({ name }) => isOwn(prefix + name)),
  );
}

/**
 * Brings a step up to date with the job's others. Once one of those is wholly the user's, no example is left in it.
 * @param {Work} work
 * @param {Work[]} others
 */
export function carryInto(work, others) {
  if (others.some((other) => other.examples.size === 0 && ownOf(other).size > 0)) work.clearExamples();
  const news = edits.slice(noted.get(work)?.edits).filter((edit) => others.includes(edit.work));
  const needOf = (/** @type {Edit} */ { path }) => work.step.needs?.[path.split(".")[0]];
  for (const edit of [...news.filter((one) => !needOf(one)), ...news.filter(needOf)]) {
    const need = needOf(edit);
    if (need && !work.has(need)) continue;
    const { before, after } = edit;
    const path = pathIn(work, edit);
    if (!path) continue;
    if (after === undefined) {
      if (ownOf(work).get(path) === before) work.remove((held) => held === path);
    } else if (!hasOwnRival(work, path)) {
      if (typeof after === "string") work.set(path, after);
      else work.give(path, after);
    }
  }
}
