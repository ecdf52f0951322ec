// The explorer's frame: the data and settings at the side, and the view's answer beside them.

/** @import {Markup} from "../preact.js" */
/** @import {Sample, Violation} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
/** @import {Inputs} from "./inputs.js" */
/** @import {View} from "./views.js" */
import { WORKBOOK, callForJson } from "../api.js";
import { Memo, ProblemBanner } from "../components.js";
import { answersIn } from "../contract.js";
import { copyAsCurl, downloadWorkbook } from "../export.js";
import { reportAs } from "../failure.js";
import { Errors, nearestControl, usePlacement } from "../forms/errors.js";
import { html, render, useMemo, useRef, useState } from "../preact.js";
import { useWork } from "../review/draft.js";
import { part } from "../shell.js";
import { within } from "../unchanging.js";
import { UndoButtons, undoByKeys } from "../undo.js";
import { useAnswer } from "../use-answer.js";
import { warningBanner } from "../warnings.js";
import { DataEditor } from "./data-editor.js";
import { commit, heldInputs, shelve, travel, useExploration } from "./held.js";
import { inSegment, segmentOf } from "./inputs.js";
import { useOutcome } from "./outcome.js";
import { SourcePanel, currentInputs, exploreTable, fetchSample, kindOf, sourceFor } from "./sources.js";

const host = part("explorer", HTMLElement);
const scope = { current: host };

/** @type {((table: File[] | string) => unknown) | undefined} */
let takeTable;

/** @param {File[] | string} table */
export const exploreDropped = (table) => takeTable?.(table);

/** @param {View | undefined} view Without one, the explorer is put away. */
export function showExplorer(view) {
  host.hidden = !view;
  render(view && html`<${Explorer} view=${view} />`, host);
}

document.addEventListener("keydown", (event) => host.hidden || undoByKeys(event, travel));

/** @param {{view: View}} props */
function Explorer({ view }) {
  const exploration = useExploration();
  const { draft } = useWork();
  const [attempt, setAttempt] = useState(0);
  const again = () => setAttempt((count) => count + 1);
  const [loads, setLoads] = useState(0);
  const list = useAnswer(
    async (signal) => /** @type {Sample[]} */ ((await callForJson("/v1/samples", { signal })).samples),
    [loads],
  );
  const samples = list.answer;
  const kind = kindOf(view);
  const source = samples ? sourceFor(exploration.held, view, samples) : "";
  const inputs = useMemo(() => currentInputs(kind, source), [heldInputs(kind, source), source, draft]);
  const opening = useAnswer(
    async (signal) => {
      const sample = !inputs && samples?.find(({ name }) => name === source);
      if (sample) shelve(kind, await fetchSample(sample, signal), false);
    },
    [source, !inputs],
  );
  takeTable = (table) => exploreTable(view, inputs, table);

  if (!samples || !inputs) {
    const problem = list.problem ?? opening.problem;
    const retry = html`<button type="button" onClick=${() => setLoads(loads + 1)}>Try again</button>`;
    return html`<aside></aside>
      <main tabindex="-1">
        ${problem && html`<${ProblemBanner} problem=${problem}>${retry}<//>`}
        <div id="results" aria-busy=${!problem}></div>
      </main>`;
  }
  /** @type {Update<Inputs>} */
  const update = (change) => commit(kind, change(currentInputs(kind, source) ?? inputs));
  const panel = html`<${SourcePanel} view=${view} inputs=${inputs} samples=${samples} picked=${again} />`;
  const undo = html`<${UndoButtons} history=${exploration} travel=${travel} />`;
  return html`<${Desk}
    view=${view}
    inputs=${inputs}
    update=${update}
    attempt=${attempt}
    again=${again}
    panel=${panel}
    undo=${undo}
  />`;
}

/** @typedef {{view: View, inputs: Inputs, update: Update<Inputs>, attempt: number, again: () => void, panel: Markup, undo: Markup}} DeskProps */

/** @param {DeskProps} props */
function Desk({ view, inputs, update, attempt, again, panel, undo }) {
  const call = useMemo(
    () => ({ route: view.routeFor?.(inputs) ?? view.route, body: JSON.stringify(view.request(inputs)) }),
    [view, inputs],
  );
  // Neither figures nor half-typed settings pass from one view, source or segment to another.
  const key = JSON.stringify([view.hash, inputs.source, inputs.credit, inputs.shown]);
  const { shown, problem, isStale, isPending } = useOutcome(view, inputs, call, key, attempt);
  const errors = useMemo(() => problem?.errors ?? (shown && view.errors?.(shown.answer)) ?? [], [problem, shown]);
  const remedy = (/** @type {Violation} */ error) => view.remedy?.(error, inputs, update);
  const placement = usePlacement(scope, errors, remedy);
  const latest = useRef(update);
  latest.current = update;

  const reach = (/** @type {Violation} */ error) => {
    if (placement.places[errors.indexOf(error)] === undefined) return remedy(error);
    const focus = () => {
      const control = nearestControl(host, error.pointer);
      control?.scrollIntoView({ block: "center", inline: "center" });
      control?.focus();
    };
    return html`<button type="button" class="link" onClick=${focus}>Show</button>`;
  };
  const download = () =>
    downloadWorkbook(call.route, call.body, `runoff-${call.route.replace(/.*\//, "")}`).catch(reportAs("No workbook"));
  const results = () =>
    shown && view.results(shown.answer, shown.inputs, (change) => latest.current(change), shown.previous);
  const nothing =
    !isPending &&
    html`<p class="empty">
      ${problem ? "No figures. " : "Cancelled. "}<button type="button" onClick=${again}>Run again</button>
    </p>`;
  return html`<${Errors.Provider} value=${placement}>
    <aside aria-label="Request">
      ${panel}
      <div id="settings" key=${key}>${view.settings(inputs, update)}</div>
      <section class="take-away">
        ${undo}
        <button
          type="button"
          disabled=${isPending || !shown || isStale || !answersIn(call.route, WORKBOOK)}
          onClick=${download}
        >
          Download workbook
        </button>
        <button type="button" onClick=${() => copyAsCurl(call.route, call.body)}>Copy as curl</button>
        <label class="explain"><input type="checkbox" id="explain" />Explain each setting</label>
      </section>
    </aside>
    <main tabindex="-1">
      <div id="problem">${problem && html`<${ProblemBanner} problem=${problem} remedy=${reach} />`}</div>
      ${warningBanner(inputs.warnings, "from reading the table")} ${view.ignoresAdjustments && unapplied(view, inputs)}
      ${view.ofOneSegment && html`<${DataEditor} triangle=${segmentOf(inputs).triangle} update=${within(inSegment(update), "triangle")} updateInputs=${update} />`}
      <p id="stale" class="note" hidden=${!isStale}>The figures below are from before this change.</p>
      <div id="results" aria-busy=${isPending}>
        ${shown ? html`<${Memo} build=${results} inputs=${[shown]} />` : nothing}
      </div>
    </main>
  <//>`;
}

/** @type {(view: View, inputs: Inputs) => Markup} */
function unapplied({ name, ofOneSegment }, inputs) {
  const adjusted = (ofOneSegment ? [segmentOf(inputs)] : inputs.segments).filter(
    ({ adjustments }) => adjustments?.length,
  );
  const of = (/** @type {string} */ id) => (id ? ` of "${id}"` : "");
  const message = (/** @type {string} */ id) =>
    `${name} fits the triangle as it is given, so its figures lack the adjustments${of(id)} that Explore a model applies.`;
  return warningBanner(
    adjusted.map(({ id }) => ({ message: message(id) })),
    "about adjustments",
  );
}
