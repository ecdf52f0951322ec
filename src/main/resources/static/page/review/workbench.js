// The workbench's frame: the toolbar, the list of segments, and the book or the segment in view.

/** @import {Draft, Place} from "./draft.js" */
import { html, render, useRef } from "../preact.js";
import { shortcutOf, undoByKeys } from "../undo.js";
import { arrivalCount, bookOf, knownResult, resultInBook, resultOf } from "./answers.js";
import { BookView } from "./book/book.js";
import { Slips } from "./box.js";
import { currentWork, keepingState, restoreDraft, useWork } from "./draft.js";
import { currentSlips, isEditing, undoOrRedo } from "./edits.js";
import { saveReview } from "./files.js";
import { amountFormat } from "./figures.js";
import { SegmentList } from "./segment-list.js";
import { SegmentView } from "./segment/segment.js";
import { CHANGE, stepsOf } from "./steps.js";
import { Toolbar } from "./toolbar.js";
import { Welcome } from "./welcome.js";

/** @param {HTMLElement} host */
export async function openWorkbench(host) {
  await restoreDraft();
  render(html`<${Workbench} />`, host);
  document.addEventListener("keydown", (event) => host.hidden || shortcut(event));
  addEventListener("beforeunload", (event) => wouldLoseWork() && event.preventDefault());
}

/** Whether something is not yet in the draft, or the draft is neither in the browser nor in a file. */
function wouldLoseWork() {
  const { draft, saved } = currentWork();
  const isUnkept = ["refused", "unreadable"].includes(keepingState()) && draft?.review !== saved;
  const isTyped =
    currentSlips().some(({ text }) => text) || document.querySelector(":is(#review, #dialogs) [data-typing]") !== null;
  return isUnkept || isEditing() || isTyped;
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  undoByKeys(event, undoOrRedo);
  if (shortcutOf(event) !== "s") return;
  event.preventDefault();
  const box = document.activeElement instanceof HTMLElement ? document.activeElement : undefined;
  // Leaving the box hands over what was typed in it.
  box?.blur();
  box?.focus();
  saveReview();
}

function Workbench() {
  const work = useWork();
  const { draft, place } = work;
  // A large triangle is drawn once for an edit: not for the toolbar's state, nor for each answer that the edit waits
  // for.
  const drawn = useRef({ inputs: /** @type {unknown[]} */ ([]), arrivals: 0, desk: undefined });
  const inputs = [draft, place, currentSlips()];
  const hasNews = !isEditing() && drawn.current.arrivals !== arrivalCount();
  if (hasNews || inputs.some((input, k) => input !== drawn.current.inputs[k]))
    drawn.current = { inputs, arrivals: arrivalCount(), desk: html`<${Desk} draft=${draft} place=${place} />` };
  if (!draft) return html`<${Welcome} />`;
  return html`<${Toolbar} work=${work} draft=${draft} />
    <div class="desk" aria-busy=${isEditing()}>${drawn.current.desk}</div>
    <p class="applying" aria-hidden="true">Refitting…</p>
    <${Slips} />`;
}

/** @param {{draft: Draft, place: Place}} props */
function Desk({ draft, place }) {
  const { review } = draft;
  const segment = review.segments.find(({ id }) => id === place.segment);
  const needsBook = !segment?.triangle || stepsOf(segment, place.step).shown === CHANGE;
  const asked = segment && (needsBook ? resultInBook : resultOf)(review, segment);
  const results = review.segments.map((each) => knownResult(review, each));
  // The whole book is fitted only where its total is in view, or a segment's figures are not yet known.
  const book = !segment || results.includes(undefined) ? bookOf(review) : undefined;
  const amount = amountFormat(review);
  return html`<${SegmentList}
      review=${review}
      results=${results.map((each) => each?.answer)}
      shown=${segment}
      step=${place.step}
      amount=${amount}
    />
    <main tabindex="-1">
      ${
        segment
          ? html`<${SegmentView}
              key=${segment.id}
              review=${review}
              segment=${segment}
              asked=${asked}
              step=${place.step}
              amount=${amount}
            />`
          : html`<${BookView} draft=${draft} asked=${book} step=${place.step} amount=${amount} />`
      }
    </main>`;
}
