/** @import {Draft, Work} from "./draft.js" */
import { FileButton } from "../components.js";
import { html } from "../preact.js";
import { dateInWords } from "../words.js";
import { DraftStatus } from "./draft-status.js";
import { undoOrRedo } from "./edits.js";
import { openData, openDropped, saveReview, saveWorkbook, valuationOf } from "./files.js";

/** @param {{work: Work, draft: Draft}} props */
export function Toolbar({ work, draft: { review } }) {
  const valuation = valuationOf(review);
  /** The button stays focusable at the end of the history, where a disabled one would drop the focus. */
  const travel = (/** @type {string} */ name, /** @type {"past" | "future"} */ from) =>
    html`<button
      type="button"
      aria-disabled=${work[from].length === 0}
      title=${work[from].at(-1)?.label ?? ""}
      onClick=${() => undoOrRedo(from)}
    >
      ${name}
    </button>`;
  return html`<div class="toolbar">
    <div>
      <h2>${valuation ? `Review at ${dateInWords(valuation)}` : "Review"}</h2>
      <${DraftStatus} isSaved=${work.saved === review} />
    </div>
    <div class="switcher">${travel("Undo", "past")}${travel("Redo", "future")}</div>
    <div class="buttons">
      <${FileButton} label="Open…" take=${openDropped} />
      <button type="button" onClick=${() => openData()}>Roll forward…</button>
      <button type="button" onClick=${saveWorkbook}>Download workbook</button>
      <button type="button" class="primary" onClick=${saveReview}>Save review</button>
    </div>
  </div>`;
}
