// Files in and out of the workbench: data, saved reviews and workbooks.

/** @import {Draft} from "./draft.js" */

import { Refusal, WORKBOOK, callForJson } from "../api.js";

import { download, downloadAnswer, downloadWorkbook } from "../export.js";
import { reportAs } from "../failure.js";

import { notify } from "../notice.js";

import { withProgress } from "../progress.js";
import { REVIEWS } from "./answers.js";
import { currentDraft, currentWork, markSaved } from "./draft.js";
import { inTurn, replaceDraft } from "./edits.js";
import { openData } from "./imports.js";

/**
 * Takes whatever the user brought: a saved review, its workbook, or data.
 * @param {File[] | string} dropped
 */
export async function openDropped(dropped) {
  const table = Array.isArray(dropped) ? dropped[0] : dropped;
  try {
    const saved = (dropped === table || dropped.length === 1) && (await savedReviewIn(table));
    if (!saved) return openData(dropped);
    const source = typeof table === "string" ? "pasted text" : table.name;
    const name = typeof table === "string" ? "review" : table.name.replace(/\.\w+$/, "");
    const unsaved = currentDraft()?.review === currentWork().saved ? "" : ", which is not saved";
    const replaces = currentDraft() ? ` Undo brings back the review that was open${unsaved}.` : "";
    await withProgress((signal) =>
      replaceDraft(`Opened ${source}`, { ...saved, name, source }, signal, { saved: saved.review }),
    );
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

const LONGEST_WAIT_MILLIS = 4000;

/** It waits for the edits under way, so that the file holds what was just typed, but not for a service that hangs. */
export async function saveReview() {
  const isWhole = await Promise.race([
    inTurn(() => true),
    new Promise((late) => setTimeout(late, LONGEST_WAIT_MILLIS, false)),
  ]);
  const draft = currentDraft();
  if (!draft) return;
  download(new Blob([JSON.stringify(draft.review)], { type: "application/json" }), `${draft.name}.json`);
  markSaved(draft.review);
  if (!isWhole) notify("Saved without your last edit, which the service has not yet answered.");
}

export async function saveWorkbook() {
  const draft = await inTurn(currentDraft);
  if (draft) await downloadWorkbook(REVIEWS, JSON.stringify(draft.review), draft.name).catch(reportAs("No workbook"));
}

export async function saveReport() {
  const draft = await inTurn(currentDraft);
  if (draft)
    await downloadAnswer("/v1/reports", JSON.stringify(draft.review), "text/html", `${draft.name}.html`).catch(
      reportAs("No report"),
    );
}
