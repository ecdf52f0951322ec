// The review in hand, its undo history, and the copy of both that the browser keeps.

/** @import {Warning} from "../types.js" */
/** @import {Review} from "./types.js" */
import { useLayoutEffect, useState } from "../preact.js";
import { FORMAT_VERSION, forgetAll, keep, recall } from "../storage.js";

/**
 * @typedef {{name: string, review: Review, source?: string, warnings?: Warning[]}} Draft Warnings are from reading its
 *   file.
 */
/** @typedef {{segment?: string, step?: string}} Place Without a segment, it is the book. */
/**
 * @typedef {{label: string, draft: Draft, place: Place, isUnsaved?: boolean}} Revision The draft on the far side of an edit, and where that
 *   was made. An unsaved review that another one replaced is kept however many edits follow.
 */

/**
 * This is stored as it stands, so a change of its meaning needs a new FORMAT_VERSION.
 * @typedef {object} Work
 * @property {Draft} [draft]
 * @property {Place} place
 * @property {Revision[]} past
 * @property {Revision[]} future
 * @property {string[]} [marks] One for each of the latest edits, by which a tab sees whether another has overwritten its own.
 * @property {Review} [saved] What was last saved to a file, or opened from one.
 */

/** @typedef {"kept" | "keeping" | "refused" | "unreadable"} Keeping */

const MOST_REVISIONS = 50;
const MOST_REPLACED = 3;
const WRITE_DELAY_MILLIS = 250;
const otherTabs = new BroadcastChannel(`runoff draft ${new URL(".", document.baseURI).pathname}`);

/** @type {Work} */
let work = { place: {}, past: [], future: [] };
/** @type {Keeping} */
let keeping = "kept";
/** @type {Set<() => void>} */
const listeners = new Set();

export const currentWork = () => work;
export const currentDraft = () => work.draft;
export const keepingState = () => keeping;

/** Asks for the workbench to be drawn again. */
export const changed = () => listeners.forEach((listener) => listener());

/** The work, for a component that is drawn again whenever it changes. */
export function useWork() {
  const [, setChanges] = useState(0);
  useLayoutEffect(() => {
    const listener = () => setChanges((count) => count + 1);
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, []);
  return work;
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

/** @type {{mark: string, label: string} | undefined} This tab's last edit, until another tab is seen to have it. */
let lastEdit;
/** @type {(label: string) => void} */
let overtaken = () => {};

/** @param {typeof overtaken} listener It hears of an edit that another tab overwrote. */
export function onOvertaken(listener) {
  overtaken = listener;
}

// Two tabs share one draft. Each follows the other, so that neither overwrites it with older work.
otherTabs.addEventListener("message", async ({ data }) => {
  if (data === "cleared") return location.reload();
  const { place } = work;
  const own = lastEdit;
  await restoreDraft();
  work = { ...work, place };
  if (own && own === lastEdit && !work.marks?.includes(own.mark)) overtaken(own.label);
  if (own === lastEdit) lastEdit = undefined;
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
    due.hasEdit ||= "draft" in changes || "saved" in changes;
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
 * @param {Partial<Work>} [also] Given when another review takes the place of the open one.
 */
export function commit(label, draft, madeAt, also) {
  const isUnsaved = also !== undefined && work.saved !== work.draft?.review;
  const all = work.draft
    ? [...work.past, { label, draft: work.draft, place: madeAt, ...(isUnsaved && { isUnsaved }) }]
    : [];
  const older = all.slice(0, -MOST_REVISIONS).filter((revision) => revision.isUnsaved);
  const past = [...older.slice(-MOST_REPLACED), ...all.slice(-MOST_REVISIONS)];
  lastEdit = { mark: Math.random().toString(36).slice(2), label };
  const marks = [...(work.marks ?? []), lastEdit.mark].slice(-MOST_REVISIONS);
  update({ draft, past, future: [], marks, ...also });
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
