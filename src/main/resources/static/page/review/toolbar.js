/** @import {Draft, Work} from "./draft.js" */
import { FileButton } from "../components.js";
import { html } from "../preact.js";
import { UndoButtons } from "../undo.js";
import { dateInWords } from "../words.js";
import { DraftStatus } from "./draft-status.js";
import { undoOrRedo } from "./edits.js";
import { valuationOf } from "./figures.js";
import { openDropped, saveReport, saveReview, saveWorkbook } from "./files.js";
import { openData } from "./imports.js";
import { isSignedOff } from "./signing.js";

/** @param {{work: Work, draft: Draft}} props */
export function Toolbar({ work, draft: { review } }) {
  const valuation = valuationOf(review);

  return html`<div class="toolbar">
    <div>
      <h2>
        ${valuation ? `Review at ${dateInWords(valuation)}` : "Review"}${isSignedOff(review) && html`<span class="tag">signed off</span>`}
      </h2>
      <${DraftStatus} isSaved=${work.saved === review} />
    </div>
    <${UndoButtons} history=${work} travel=${undoOrRedo} />
    <div class="buttons">
      <${FileButton} label="Open…" multiple take=${openDropped} />
      <button type="button" onClick=${() => openData()}>Roll forward…</button>
      <button type="button" onClick=${saveWorkbook}>Download workbook</button>
      <button type="button" onClick=${saveReport}>Download report</button>
      <button type="button" class="primary" onClick=${saveReview}>Save review</button>
    </div>
  </div>`;
}
