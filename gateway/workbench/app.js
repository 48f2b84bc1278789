// Which job is open, the user's weather, and what the page's controls do.
import { addressOf, linkTo, placeOf, workOf } from "./address.js";
import { showAnswer, showStatus } from "./answer.js";
import { carryInto, noteEdits } from "./carry.js";
import { readCase } from "./case.js";
import { formOf, inputAt, labelAt, services } from "./contract.js";
import { button, byId, element } from "./dom.js";
import { fileSlot, isCase } from "./files.js";
import { FormView } from "./form.js";
import { jobs } from "./jobs.js";
import { attempt, isPinned, rest, save, solve, stop, togglePin } from "./run.js";
import { dropped, Work } from "./work.js";

/** @typedef {import("./jobs.js").Job} Job */
/** @typedef {import("./work.js").Dropped} Dropped */

/** @type {Map<string, Work>} By job and call. */
const kept = new Map();

/** @type {Dropped[]} */
let weather = [];

/** @type {{job: Job, view: FormView} | undefined} */
let current;

/** @type {() => import("./contract.js").Units} */
const units = () => byId("units").value;

/** @type {(job: Job, call: string) => string} */
const keyOf = (job, call) => `${job.name} ${call}`;

/** @type {(work: Work) => string | undefined} */
const weatherPath = (work) => work.form.inputs.find((input) => input.weather)?.name;

/** @type {(place: Record<string, string>) => string} */
const href = (place) => `#${new URLSearchParams(place)}`.replace("%2F", "/");

function changed() {
  if (!current) return;
  const { job, view } = current;
  noteEdits(view.work);
  history.replaceState(null, "", `#${addressOf(job, view.work, units())}`);
  const path = weatherPath(view.work);
  byId("own-weather").hidden = !path || weather.length === 0 || view.work.files.get(path) === weather;
  solve(view);
}

/**
 * @param {Job} job
 * @param {Work} work
 */
function show(job, work) {
  kept.set(keyOf(job, work.step.call), work);
  current = { job, view: new FormView({ work, units: units(), changed, give, remove }) };
  changed();
}

/** @param {Dropped[]} files which serve every job from now on */
function setWeather(files) {
  const before = weather;
  weather = files;
  for (const work of kept.values()) {
    const path = weatherPath(work);
    if (path && files.length > 0) work.give(path, files);
    else if (path && work.files.get(path) === before) work.files.delete(path);
  }
  homeWeather.show(weather);
}

/**
 * @param {string} path
 * @param {File[]} files
 */
function give(path, files) {
  const work = current?.view.work;
  const given = files.map((file) => dropped(file.name, file));
  if (!work || inputAt(work.form, path)?.weather) setWeather(given);
  else work.give(path, given);
  showAnswer(); // The example's must not stand beside the user's file, even while that is read.
  showStatus("");
  current?.view.edited();
}

/**
 * @param {string} path
 * @param {Dropped} file
 */
function remove(path, file) {
  if (weather.includes(file)) setWeather(weather.filter((other) => other !== file));
  else current?.view.work.files.delete(path);
  current?.view.edited();
}

/**
 * Fills the form from a case, with those of its files that came with it.
 * @param {File[]} files
 */
function openCase(files) {
  if (!current) return;
  const { job, view } = current;
  const { step, form } = view.work;
  attempt(
    async (signal) => {
      const work = await readCase(files.find(isCase) ?? files[0], step, form, units(), signal);
      kept.set(keyOf(job, step.call), work);
      for (const [path, names] of [...work.wanted].map(([at, text]) => /** @type {const} */ ([at, text.split(", ")]))) {
        const isWeather = inputAt(form, path)?.weather;
        const at = names.map((name) => files.find((file) => file.name === name));
        const given = at.flatMap((file) => (file ? [dropped(file.name, file)] : []));
        if (given.length === names.length && isWeather) setWeather(given);
        else if (given.length === names.length) work.give(path, given);
        else if (isWeather && names.join() === weather.map(({ name }) => name).join()) work.give(path, weather);
      }
      show(job, work);
    },
    (refusal) => {
      showAnswer();
      showStatus("error", refusal.message);
    },
  );
}

/**
 * Takes files that were dropped on no particular input, and asks what they are if the call takes several kinds.
 * @param {File[]} files
 */
function take(files) {
  const ask = (/** @type {(string | Node)[]} */ ...content) => {
    byId("ask").replaceChildren(...content);
    byId("ask").hidden = content.length === 0;
    byId("ask").scrollIntoView();
  };
  if (files.some(isCase)) return current ? openCase(files) : ask("Open the case's job first, and drop it there.");
  const work = current?.view.work;
  const slots = [...(current?.view.slots ?? [])]
    .filter(([, { row }]) => !row.classList.contains("spare"))
    .map(([path]) => path);
  const wanted = [...(work?.wanted ?? [])].find(([, names]) => names.includes(files[0].name))?.[0];
  if (!work || /\.epw$/i.test(files[0].name)) {
    setWeather(files.map((file) => dropped(file.name, file)));
    showAnswer();
    showStatus("");
    return current?.view.edited();
  }
  if (wanted || slots.length === 1) return give(wanted ?? slots[0], files);
  const all = [...(current?.view.slots.keys() ?? [])];
  if (all.length === 0) return ask("This calculation takes no file but a case.");
  return ask(
    `What is ${files[0].name}? `,
    ...all.map((path) =>
      button(labelAt(work.form, path), () => {
        ask();
        give(path, files);
      }),
    ),
  );
}

/** Shows the step that the address names, with its inputs, or those that it had, or its example. */
async function open() {
  const hash = location.hash;
  const address = new URLSearchParams(hash.slice(1));
  const place = placeOf(address);
  current = undefined;
  rest();
  if (["si", "us"].includes(address.get("units") ?? "")) byId("units").value = address.get("units");
  byId("ask").hidden = true;
  byId("home").hidden = Boolean(place);
  byId("work").hidden = byId("back").hidden = !place;
  document.title = place ? `${place.job.title} · Wetbulb` : "Wetbulb";
  byId("fields").replaceChildren(); // so that no key goes to the form before
  showAnswer();
  showStatus("");
  if (!place) return;
  const { job, step } = place;
  byId("title").textContent = job.title;
  byId("question").textContent = job.question;
  byId("guide").href = job.name ? `manual/guides/${job.name}` : "manual/";
  byId("steps").replaceChildren(
    ...(job.steps.length > 1 ? job.steps : []).map((one) =>
      element("a", { href: href(linkTo(job, one)), "aria-current": one === step ? "step" : "false" }, one.title),
    ),
  );
  await attempt(
    async (signal) => {
      const form = await formOf(step.call);
      signal.throwIfAborted();
      byId("question").textContent ||= form.question;
      const old = kept.get(keyOf(job, step.call));
      const isOld = old && String(addressOf(job, old, units())) === String(address);
      const given = isOld ? undefined : workOf(address, step, form, units());
      const work = given ?? (old && (old.isOwn || isPinned(old)) ? old : new Work(step, form).takeExample(units()));
      const path = weatherPath(work);
      if (path && weather.length > 0 && work !== old && (!given || work.wanted.has(path))) work.give(path, weather);
      const others = job.steps.flatMap((one) => (one === step ? [] : (kept.get(keyOf(job, one.call)) ?? [])));
      if (!given) carryInto(work, others);
      show(job, work);
    },
    (refusal) => showStatus("error", `This address could not be opened: ${refusal.message}`),
  );
}

/** @type {(act: (view: FormView, job: Job) => void) => () => void} */
const onWork = (act) => () => current && act(current.view, current.job);

const homeWeather = fileSlot({
  id: "home-weather-file",
  label: "Your site's weather",
  help: "Drop an EPW, a weather service's or logger's file, or a table. It serves every job.",
  several: true,
  sums: false,
  give: (files) => give("weather", files),
  remove: (file) => remove("weather", file),
  changed,
});
homeWeather.show([]);
byId("home-weather").append(homeWeather.row);
byId("jobs").append(
  ...jobs.map(({ name, title, question }) =>
    element("li", {}, element("a", { href: href({ job: name }) }, element("b", {}, title), question)),
  ),
);
byId("calls").append(
  ...services.map(({ subject, calls }) =>
    element(
      "section",
      {},
      element("h3", {}, subject),
      ...calls.map(({ call, title }) => element("a", { href: href({ call }) }, title)),
    ),
  ),
);

addEventListener("hashchange", () => {
  scrollTo(0, 0);
  open();
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  take([...event.dataTransfer.files]);
});
byId("case-file").addEventListener("change", () => {
  if (byId("case-file").files.length > 0) openCase([...byId("case-file").files]);
  byId("case-file").value = "";
});
byId("inputs").addEventListener("submit", (/** @type {Event} */ event) => event.preventDefault());
byId("sign-in").addEventListener("submit", (/** @type {Event} */ event) => {
  event.preventDefault();
  sessionStorage.setItem("token", byId("token").value.trim());
  changed();
});
// An untouched example gives way to the one in the other units. Any other values stay what they are.
byId("units").addEventListener(
  "change",
  onWork(({ work }, job) => {
    show(job, work.isOwn || isPinned(work) ? work : new Work(work.step, work.form).takeExample(units()));
  }),
);
byId("reset").addEventListener(
  "click",
  onWork(({ work }, job) => {
    history.pushState(null, "", location.hash);
    show(job, new Work(work.step, work.form).takeExample(units()));
  }),
);
byId("own-weather").addEventListener(
  "click",
  onWork((view) => {
    view.work.give(weatherPath(view.work) ?? "", weather);
    showAnswer();
    showStatus("");
    view.edited();
  }),
);
byId("more").addEventListener(
  "click",
  onWork((view) => {
    byId("more").ariaExpanded = String(byId("fields").classList.toggle("all"));
    view.refresh();
  }),
);
byId("warned").addEventListener("click", () => byId("remarks").scrollIntoView());
byId("stop").addEventListener("click", onWork(stop));
byId("pin").addEventListener("click", onWork(togglePin));
for (const action of document.querySelectorAll("[data-format]")) {
  action.addEventListener(
    "click",
    onWork((view) => save(view, action.getAttribute("data-format") ?? "")),
  );
}
open();
