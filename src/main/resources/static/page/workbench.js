// Holds what the user has entered, and keeps the answer on screen true to it.

/** @import {CellLabel, Inputs, Violation} from "./types.js" */
/** @import {Actions, View} from "./views.js" */
import { Refusal, callForJson } from "./api.js";
import { disposeCharts } from "./charts/chart.js";
import { answersIn } from "./contract.js";
import { button, element, fill, part, switcher } from "./dom.js";
import { excludedCells, toggleExcluded } from "./exclusions.js";
import { WORKBOOK, copyAsCurl, downloadWorkbook } from "./export.js";
import { openDataEditor } from "./inputs/data-editor.js";
import { labelsOf } from "./names.js";
import { clearProblem, placeError, showProblem } from "./problems.js";
import { Cancelled, wasSuperseded, withProgress } from "./progress.js";
import { askForToken } from "./token.js";
import { ESTIMATE, VIEWS } from "./views.js";

const settings = part("settings", HTMLElement);
const results = part("results", HTMLElement);
const summary = part("problem", HTMLElement);
const download = part("download", HTMLButtonElement);
const copy = part("copy", HTMLButtonElement);

/** @type {Actions} */
const actions = { run, show, toggle };

/** @type {Inputs} */
let inputs;
let view = ESTIMATE;

/**
 * The view's last answer for this triangle, against which a change is shown.
 * @type {unknown}
 */
let previous;

/**
 * @param {Inputs} fresh
 * @param {View} [first]
 */
export function start(fresh, first = view) {
  inputs = fresh;
  copy.disabled = false;
  return show(first);
}

/** @param {View} chosen */
function show(chosen) {
  view = chosen;
  previous = undefined;
  const choose = (/** @type {string} */ name) => show(VIEWS.find((each) => each.name === name) ?? view);
  fill(
    part("views", HTMLElement),
    switcher(
      VIEWS.map(({ name }) => name),
      view.name,
      choose,
    ),
  );
  drawSettings();
  return run();
}

function drawSettings() {
  fill(settings, view.settings(inputs, actions));
}

/** @param {CellLabel} cell */
function toggle(cell) {
  toggleExcluded(inputs.model, cell);
  drawSettings();
  return run();
}

function body() {
  return JSON.stringify(view.request(inputs));
}

export async function run() {
  results.ariaBusy = "true";
  download.disabled = true;
  try {
    const answer = await withProgress((signal) => callForJson(view.route, { body: body(), signal }));
    clearProblem(document.body, summary);
    draw(view.results(answer, inputs, actions, previous));
    view.errors?.(answer).forEach((error) => placeError(settings, error));
    previous = answer;
    download.disabled = !answersIn(view.route, WORKBOOK);
  } catch (failure) {
    if (wasSuperseded(failure)) return;
    // Figures for other settings than those on screen would mislead, so they go.
    const state = failure instanceof Cancelled ? "Cancelled." : "No figures.";
    draw([element("p", { class: "empty" }, state, " ", button("Run again", run, { "data-key": "again" }))]);
    report(failure, run);
  }
}

/** @param {import("./dom.js").Child[]} content */
function draw(content) {
  // A click deep inside a large triangle should leave the user there.
  const scrollers = () => [...results.querySelectorAll(".scroller")];
  const places = previous ? scrollers().map(({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop]) : [];
  fill(results, content);
  scrollers().forEach((scroller, k) => places[k] && scroller.scrollTo(places[k][0], places[k][1]));
  disposeCharts();
  results.ariaBusy = "false";
}

/**
 * @param {unknown} failure
 * @param {() => unknown} retry
 */
export function report(failure, retry) {
  if (wasSuperseded(failure)) return;
  clearProblem(document.body, summary);
  if (failure instanceof Cancelled) return;
  if (!(failure instanceof Refusal)) {
    showProblem(document.body, summary, { title: "The page failed", detail: String(failure), errors: [] });
    throw failure;
  }
  if (failure.problem.errors.some(({ pointer }) => pointer.startsWith("/triangle"))) openDataEditor();
  showProblem(document.body, summary, failure.problem, remedy);
  if (failure.problem.status === 401) askForToken(retry, failure.message);
}

/**
 * Offers to exclude a cell where the service suggests it.
 * @param {Violation} error
 */
function remedy({ pointer, message }) {
  const place = /^\/triangle\/values\/(\d+)\/(\d+)$/.exec(pointer);
  if (!place || view !== ESTIMATE || !message.includes("exclude") || !excludedCells(inputs.model)) return false;
  const { origins, developments } = labelsOf(inputs.triangle);
  const cell = { origin: origins[Number(place[1])], development: developments[Number(place[2])] };
  return button("Exclude it", () => toggle(cell));
}

/** @returns {Promise<void>} */
function saveWorkbook() {
  return downloadWorkbook(view.route, body()).catch((failure) => report(failure, saveWorkbook));
}

download.addEventListener("click", saveWorkbook);
copy.addEventListener("click", () => copyAsCurl(view.route, body()));
