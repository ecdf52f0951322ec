// The review in hand, its undo history, and the copy of both that the browser keeps.

/** @import {Warning} from "../types.js" */
/** @import {Review} from "./types.js" */
import { FORMAT_VERSION, forgetAll, keep, recall } from "../storage.js";

/**
 * @typedef {{name: string, review: Review, source?: string, warnings?: Warning[]}} Draft Warnings are from reading its
 *   file.
 */
/** @typedef {{segment?: string, step?: string}} Place Without a segment, it is the book. */
/**
 * @typedef {{label: string, draft: Draft, place: Place}} Revision The draft on the far side of an edit, and where that
 *   was made.
 */

/**
 * This is stored as it stands, so a change of its meaning needs a new FORMAT_VERSION.
 * @typedef {object} Work
 * @property {Draft} [draft]
 * @property {Place} place
 * @property {Revision[]} past
 * @property {Revision[]} future
 * @property {Review} [saved] What was last saved to a file, or opened from one.
 */

/** @typedef {"kept" | "keeping" | "refused" | "unreadable"} Keeping */

const MOST_REVISIONS = 50;
const WRITE_DELAY_MILLIS = 250;
const otherTabs = new BroadcastChannel(`runoff draft ${new URL(".", document.baseURI).pathname}`);

/** @type {Work} */
let work = { place: {}, past: [], future: [] };
/** @type {Keeping} */
let keeping = "kept";
let redraw = () => {};

export const currentWork = () => work;
export const currentDraft = () => work.draft;
export const keepingState = () => keeping;

/** Asks for the workbench to be drawn again. */
export const changed = () => redraw();

/** @param {() => void} listener */
export function onChange(listener) {
  redraw = listener;
}

export async function restoreDraft() {
  const stored = await recall("draft");
  if (!stored) return;
  const { version, ...content } = stored;
  // A newer release's draft is neither read nor overwritten.
  if (version === FORMAT_VERSION) work = { ...work, ...content };
  else keeping = "unreadable";
  changed();
}

// Two tabs share one draft. Each follows the other, so that neither overwrites it with older work.
otherTabs.addEventListener("message", async ({ data }) => {
  if (data === "cleared") return location.reload();
  const { place } = work;
  await restoreDraft();
  work = { ...work, place };
  changed();
});

/**
 * The write that is due. Copying a large book takes tens of milliseconds, so it waits until the edit is on screen.
 * @type {{timer: number, hasEdit: boolean} | undefined}
 */
let due;

/** @param {Partial<Work>} changes */
function update(changes) {
  work = { ...work, ...changes };
  if (keeping !== "unreadable") {
    keeping = keeping === "refused" ? keeping : "keeping";
    due ??= { timer: setTimeout(write, WRITE_DELAY_MILLIS), hasEdit: false };
    due.hasEdit ||= "draft" in changes;
  }
  changed();
}

async function write() {
  if (!due) return;
  const { timer, hasEdit } = due;
  clearTimeout(timer);
  due = undefined;
  const isKept = await keep("draft", work);
  if (hasEdit) otherTabs.postMessage("edited");
  if (!due || !isKept) keeping = isKept ? "kept" : "refused";
  changed();
}

addEventListener("beforeunload", write);
addEventListener("pagehide", write);

/**
 * @param {string} label What was done, for the Undo button.
 * @param {Draft} draft
 * @param {Place} madeAt
 * @param {Partial<Work>} [also]
 */
export function commit(label, draft, madeAt, also) {
  const past = work.draft ? [...work.past, { label, draft: work.draft, place: madeAt }].slice(-MOST_REVISIONS) : [];
  update({ draft, past, future: [], ...also });
}

/**
 * Undoes or redoes one edit, and goes to where it was made.
 * @param {"past" | "future"} from
 * @returns {string | undefined} Its label.
 */
export function travel(from) {
  const revision = work[from].at(-1);
  if (!revision || !work.draft) return undefined;
  const to = from === "past" ? "future" : "past";
  const { draft, place, label } = revision;
  update({ draft, place, [from]: work[from].slice(0, -1), [to]: [...work[to], { ...revision, draft: work.draft }] });
  return label;
}

/** @param {Place} place */
export function setPlace(place) {
  update({ place });
}

/** @param {Review} review */
export function markSaved(review) {
  update({ saved: review });
}

/** Removes all that the browser keeps, and starts afresh. */
export async function clearDraft() {
  clearTimeout(due?.timer);
  due = undefined;
  if (!(await forgetAll())) return false;
  work = { place: {}, past: [], future: [] };
  otherTabs.postMessage("cleared");
  location.reload();
  return true;
}
