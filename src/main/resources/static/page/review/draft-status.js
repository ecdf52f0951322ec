import { openDialog } from "../dialog.js";
import { notify } from "../notice.js";
import { html } from "../preact.js";
import { clearDraft, keepingState } from "./draft.js";

const STATES = {
  kept: "Draft kept in this browser",
  keeping: "Draft kept in this browser",
  refused: "This browser would not keep the draft, so save the review before you leave",
  unreadable: "This browser holds a draft of a newer release. New work is not kept until you clear it",
};

/** @param {{isSaved?: boolean}} props Nothing is said of a file where there is no review. */
export function DraftStatus({ isSaved }) {
  const state = keepingState();
  const file = isSaved === undefined ? "" : isSaved ? " · saved" : " · not saved";
  return html`<p class="note draft" data-state=${state}>
    ${STATES[state]}${file}${" · "}
    <button type="button" class="link" onClick=${offerClearing} aria-label="Clear the draft">Clear…</button>
  </p>`;
}

export function offerClearing() {
  openDialog("Clear the draft?", Clearing, {}, "small");
}

/** @param {{close: () => void}} props */
function Clearing({ close }) {
  const clear = async () => (await clearDraft()) || notify("The browser would not clear its storage.");
  return html`<p>
      This removes all that the page keeps in this browser: the review with its data and undo history, the explorer’s
      data, and your choices of columns. It cannot be undone. Files that you saved are not touched.
    </p>
    <footer>
      <button type="button" onClick=${close}>Keep it</button>
      <button type="button" class="primary" onClick=${clear}>Clear</button>
    </footer>`;
}
