// Sends the request that the explorer's form describes, and keeps the answer on screen true to it.

/** @import {CellLabel, Problem, Violation} from "../types.js" */
/** @import {Inputs} from "./inputs.js" */
/** @import {Actions, View} from "./views.js" */
import { WORKBOOK, callForJson, problemOf } from "../api.js";
import { disposeCharts } from "../charts/chart.js";
import { answersIn } from "../contract.js";
import { button, element, fill, part } from "../dom.js";
import { copyAsCurl, downloadWorkbook } from "../export.js";
import { labelsOf } from "../labels.js";
import { clearProblem, placeError, showProblem } from "../problems.js";
import { Cancelled, wasSuperseded, withProgress } from "../progress.js";
import { openDataEditor } from "./data-editor.js";
import { excludedCells, toggleExcluded } from "./exclusions.js";
import { segmentOf } from "./inputs.js";
import { ESTIMATE } from "./views/estimate.js";

const explorer = part("explorer", HTMLElement);
const settings = part("settings", HTMLElement);
const results = part("results", HTMLElement);
const summary = part("problem", HTMLElement);
const stale = part("stale", HTMLElement);
const download = part("download", HTMLButtonElement);
const copy = part("copy", HTMLButtonElement);

/** @type {Actions} */
const actions = { run, toggle, keep: () => edited() };

/** @type {Inputs} */
let inputs;
let view = ESTIMATE;
/** @type {() => unknown} */
let edited;

/**
 * The answer on screen, against which a change is shown, and the model that it is of.
 * @type {{answer: unknown, subject: string | undefined} | undefined}
 */
let shown;

/**
 * @param {View} chosen
 * @param {Inputs} entered
 * @param {() => unknown} onEdit
 */
export function show(chosen, entered, onEdit) {
  [view, inputs, edited, shown] = [chosen, entered, onEdit, undefined];
  copy.disabled = false;
  drawSettings();
  return run();
}

function drawSettings() {
  fill(settings, view.settings(inputs, actions));
}

/** @param {CellLabel} cell */
function toggle(cell) {
  toggleExcluded(segmentOf(inputs).model, cell);
  drawSettings();
  return run();
}

function body() {
  return JSON.stringify(view.request(inputs));
}

export async function run() {
  results.ariaBusy = "true";
  download.disabled = true;
  edited();
  const subject = view.subject?.(inputs);
  try {
    const answer = await withProgress((signal) => callForJson(view.route, { body: body(), signal }));
    clearProblem(explorer, summary);
    draw(view.results(answer, inputs, actions, shown?.answer));
    view.errors?.(answer).forEach((error) => placeError(settings, error));
    shown = { answer, subject };
    download.disabled = !answersIn(view.route, WORKBOOK);
  } catch (failure) {
    if (wasSuperseded(failure)) return;
    const problem = report(failure);
    // A slip leaves the figures, marked as older. Under another model's name they would mislead, so there they go.
    if (problem?.errors.length && shown && shown.subject === subject) {
      stale.hidden = false;
      results.ariaBusy = "false";
      return;
    }
    shown = undefined;
    const state = problem ? "No figures." : "Cancelled.";
    draw([element("p", { class: "empty" }, state, " ", button("Run again", run, { "data-key": "again" }))]);
  }
}

/** @param {import("../dom.js").Child[]} content */
function draw(content) {
  // A click deep inside a large triangle should leave the user there.
  const scrollers = () => [...results.querySelectorAll(".scroller")];
  const places = shown ? scrollers().map(({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop]) : [];
  fill(results, content);
  scrollers().forEach((scroller, k) => places[k] && scroller.scrollTo(places[k][0], places[k][1]));
  disposeCharts();
  stale.hidden = true;
  results.ariaBusy = "false";
}

/**
 * @param {unknown} failure
 * @returns {Problem | undefined} Nothing if the work was only cut short.
 */
export function report(failure) {
  if (wasSuperseded(failure)) return undefined;
  clearProblem(explorer, summary);
  if (failure instanceof Cancelled) return undefined;
  const problem = problemOf(failure);
  if (problem.errors.some(({ pointer }) => pointer.startsWith("/triangle"))) openDataEditor();
  showProblem(explorer, summary, problem, remedy);
  return problem;
}

/**
 * Offers to exclude a cell where the service suggests it.
 * @param {Violation} error
 */
function remedy({ pointer, message }) {
  const place = /^\/triangle\/(?:values|incurred)\/(\d+)\/(\d+)$/.exec(pointer);
  if (!place || view !== ESTIMATE || !message.includes("exclude")) return false;
  const { model, triangle } = segmentOf(inputs);
  const { origins, developments } = labelsOf(triangle);
  const cell = { origin: origins[Number(place[1])], development: developments[Number(place[2])] };
  return excludedCells(model) && button("Exclude it", () => toggle(cell));
}

download.addEventListener("click", () =>
  downloadWorkbook(view.route, body(), `runoff-${view.route.replace(/.*\//, "")}`).catch(report),
);
copy.addEventListener("click", () => copyAsCurl(view.route, body()));
