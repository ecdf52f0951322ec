// Files in and out of the workbench: data, saved reviews and workbooks.

/** @import {Imported, Problem} from "../types.js" */
/** @import {Draft} from "./draft.js" */
/** @import {Review} from "./types.js" */
import { Refusal, WORKBOOK, call, callForJson, problemOf } from "../api.js";
import { ProblemBanner } from "../components.js";
import { openDialog } from "../dialog.js";
import { download, downloadWorkbook } from "../export.js";
import { openImporter } from "../importer/importer.js";
import { notify } from "../notice.js";
import { html } from "../preact.js";
import { Cancelled, wasSuperseded, withProgress } from "../progress.js";
import { REVIEWS } from "./answers.js";
import { currentDraft, markSaved } from "./draft.js";
import { inTurn, replaceDraft } from "./edits.js";

/** One book's claims at two successive quarter-ends. */
export const EXAMPLES = ["claims-2025-12.csv", "claims-2026-03.csv"];

/** @param {{segments: Review["segments"]}} review */
export function valuationOf({ segments }) {
  return /** @type {string | undefined} */ (segments.find(({ triangle }) => triangle.valuation)?.triangle.valuation);
}

/** @type {(review: Review, imported: Imported, source: string) => Draft} */
function draftOf(review, { warnings }, source) {
  return { name: ["review", valuationOf(review)].filter(Boolean).join("-"), review, source, warnings };
}

/** @param {{problem: Problem, close: () => void}} props */
function Failure({ problem, close }) {
  return html`<${ProblemBanner} problem=${problem} />
    <footer><button type="button" onClick=${close}>Close</button></footer>`;
}

/** @type {(title: string) => (failure: unknown) => void} */
const reportAs = (title) => (failure) => {
  if (!(failure instanceof Cancelled || wasSuperseded(failure)))
    openDialog(title, Failure, { problem: problemOf(failure) });
};

/**
 * Takes whatever the user brought: a saved review, its workbook, or data.
 * @param {File | string} table
 */
export async function openDropped(table) {
  try {
    const saved = await savedReviewIn(table);
    if (!saved) return openData(table);
    const source = typeof table === "string" ? "pasted text" : table.name;
    const name = typeof table === "string" ? "review" : table.name.replace(/\.\w+$/, "");
    const replaces = currentDraft() ? " Undo brings back the review that was open." : "";
    await withProgress(() => replaceDraft(`Opened ${source}`, { ...saved, name, source }, { saved: saved.review }));
    notify(`Opened ${source}.${replaces}`);
  } catch (failure) {
    reportAs("The review cannot be opened")(failure);
  }
}

/**
 * @param {File | string} table
 * @returns {Promise<Pick<Draft, "review" | "warnings"> | undefined>} undefined if it holds data instead.
 */
async function savedReviewIn(table) {
  const content = new Blob([table]);
  const start = await content.slice(0, 200).text();
  if (/^\s*\{/.test(start)) {
    try {
      return { review: JSON.parse(await content.text()) };
    } catch (failure) {
      throw Refusal.of("Not a saved review", `The file starts like one, but is cut short or damaged. ${failure}`);
    }
  }
  if (!start.startsWith("PK")) return undefined;
  const { route, request, warnings } = await withProgress((signal) =>
    callForJson("/v1/saved-requests", { body: content, type: WORKBOOK, signal }).catch((failure) => {
      if (failure instanceof Refusal && failure.problem.status !== undefined) return {};
      throw failure;
    }),
  );
  return route === REVIEWS ? { review: request, warnings } : undefined;
}

/** @param {File | string} [table] */
export function openData(table) {
  const draft = currentDraft();
  const start = (/** @type {Imported} */ imported, /** @type {string} */ source) =>
    replaceDraft(`Started from ${source}`, draftOf({ segments: imported.items }, imported, source));
  if (!draft)
    return openImporter({ title: "Start a review", table, uses: [{ label: "Start the review", take: start }] });

  const { review } = draft;
  const roll = async (/** @type {Imported} */ imported, /** @type {string} */ source) => {
    const body = JSON.stringify({ previous: review, items: imported.items });
    await replaceDraft(
      `Rolled forward to ${source}`,
      draftOf(await callForJson("/v1/roll-forwards", { body }), imported, source),
    );
  };
  const correct = (/** @type {Imported} */ imported, /** @type {string} */ source) =>
    replaceDraft(`Corrected the data from ${source}`, {
      ...draftOf(withData(review, imported), imported, source),
      name: draft.name,
    });
  return openImporter({
    title: "New data",
    table,
    example:
      draft.source === EXAMPLES[0] ? { label: "Use the example’s next quarter", fetch: () => example(1) } : undefined,
    known: review.segments.map(({ id }) => String(id)),
    hint: "Rolling forward keeps every selection and note, and explains the change.",
    uses: [
      { label: "Roll forward", take: roll },
      { label: "Correct this quarter", take: correct },
      { label: "Start a new review", take: start },
    ],
  });
}

/** @type {(review: Review, imported: Imported) => Review} Segments that the file lacks stay as they are. */
function withData(review, { items }) {
  const [now, given] = [valuationOf(review), valuationOf({ segments: items })];
  if (now && given && now !== given)
    throw Refusal.of(
      "Another quarter",
      `These data are valued at ${given}, and the review at ${now}. Roll forward instead.`,
    );
  const byId = new Map(items.map((item) => [item.id, item]));
  const kept = review.segments.map((segment) => ({ ...segment, ...byId.get(String(segment.id)) }));
  return { ...review, segments: [...kept, ...items.filter((item) => kept.every(({ id }) => id !== item.id))] };
}

/** @param {number} quarter */
async function example(quarter) {
  const response = await call(`/page/examples/${EXAMPLES[quarter]}`, { accept: "*/*" });
  return new File([await response.blob()], EXAMPLES[quarter]);
}

export function openExample() {
  return example(0).then(openData, reportAs("The example cannot be opened"));
}

/** It waits for the edits under way, so that the file holds what was just typed. */
export function saveReview() {
  return inTurn(() => {
    const draft = currentDraft();
    if (!draft) return;
    download(new Blob([JSON.stringify(draft.review)], { type: "application/json" }), `${draft.name}.json`);
    markSaved(draft.review);
  });
}

export async function saveWorkbook() {
  const draft = await inTurn(currentDraft);
  if (draft) await downloadWorkbook(REVIEWS, JSON.stringify(draft.review), draft.name).catch(reportAs("No workbook"));
}
