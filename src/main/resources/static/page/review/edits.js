// An edit joins the draft only once the service has taken it. So the figures on screen always belong to the draft, and
// a slip marks its field and changes nothing.

/** @import {Problem} from "../types.js" */
/** @import {Asked} from "./answers.js" */
/** @import {Draft, Place, Work} from "./draft.js" */
/** @import {Review, Segment, SegmentResult} from "./types.js" */
import { Refusal, problemOf } from "../api.js";
import { notify } from "../notice.js";
import { bookOf, forgetPassingFailures, resultOf } from "./answers.js";
import { changed, commit, currentDraft, currentWork, setPlace, travel } from "./draft.js";

/** @typedef {{text?: string, message: string}} Slip What was typed, and why it was not taken. */

/** @type {Map<string, Slip>} */
let slips = new Map();
let waiting = 0;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();

export const currentSlips = () => slips;
export const isEditing = () => waiting > 0;

/**
 * Edits run one at a time, each on the outcome of the last.
 * @template T
 * @param {() => Promise<T> | T} job
 * @returns {Promise<T>}
 */
export function inTurn(job) {
  waiting++;
  changed();
  const done = queue.then(job).finally(() => {
    waiting--;
    changed();
  });
  queue = done.catch(() => {});
  return done;
}

/** @param {string} [field] Without it, every slip goes. */
export function clearSlips(field) {
  if (field ? slips.has(field) : slips.size > 0)
    slips = new Map(field ? [...slips].filter(([key]) => key !== field) : []);
  changed();
}

/**
 * Makes an edit for a field, and marks the field if the edit is refused.
 * @param {string} field
 * @param {() => unknown} edit
 * @param {string} [text]
 */
export async function attempt(field, edit, text) {
  try {
    await edit();
    clearSlips(field);
  } catch (failure) {
    const { errors, detail } = problemOf(failure);
    slips = new Map(slips).set(field, { text, message: errors[0]?.message ?? detail });
    changed();
  }
}

/**
 * @template T
 * @param {Asked<T>} asked
 * @returns {Promise<T>}
 * @throws {Refusal}
 */
export async function answered(asked) {
  await asked.settled;
  if (asked.problem) throw new Refusal(asked.problem);
  return /** @type {T} */ (asked.answer);
}

/**
 * @param {string} label
 * @param {(draft: Draft) => Promise<Draft>} revise
 */
export function editDraft(label, revise) {
  const { place } = currentWork();
  return inTurn(async () => {
    const draft = currentDraft();
    if (!draft) return;
    forgetPassingFailures();
    const revised = await revise(draft);
    if (currentDraft() !== draft) throw Refusal.of("Overtaken", "Another tab changed the draft meanwhile. Try again.");
    if (revised !== draft) commit(label, revised, place);
  });
}

/**
 * Changes one segment, and refits that one alone.
 * @param {string} id
 * @param {string} label
 * @param {(props: {review: Review, segment: Segment, result: SegmentResult}) => Segment} change
 * @param {(segment: Segment, result: Promise<SegmentResult>) => Promise<Problem | undefined>} [objection] A further
 *   reason to refuse it.
 */
export function editSegment(id, label, change, objection) {
  return editDraft(`${id}: ${label}`, async (draft) => {
    const { review } = draft;
    const before = review.segments.find((each) => each.id === id);
    if (!before) return draft;
    const result = await answered(resultOf(review, before));
    const segment = change({ review, segment: before, result });
    const revised = { ...review, segments: review.segments.map((each) => (each === before ? segment : each)) };
    const fit = answered(resultOf(revised, segment));
    const [after, objected] = await Promise.all([fit, objection?.(segment, fit)]);
    // A segment that already fails may take several edits to mend.
    const problem = objected ?? (result.problem ? undefined : after.problem);
    if (problem) throw new Refusal(problem);
    return { ...draft, review: revised };
  });
}

/**
 * @param {string} label
 * @param {(review: Review) => Review} change
 */
export function editBook(label, change) {
  return editDraft(label, async (draft) => {
    const review = change(draft.review);
    await answered(bookOf(review));
    return { ...draft, review };
  });
}

/**
 * Puts another review in the draft's place, which Undo takes back.
 * @param {string} label
 * @param {Draft} draft
 * @param {Partial<Work>} [also]
 */
export function replaceDraft(label, draft, also) {
  return inTurn(async () => {
    await answered(bookOf(draft.review));
    clearSlips();
    commit(label, draft, {}, { place: {}, ...also });
  });
}

/** @param {"past" | "future"} from */
export function undoOrRedo(from) {
  return inTurn(() => {
    const label = travel(from);
    clearSlips();
    if (label) notify(`${from === "past" ? "Undone" : "Redone"}. ${label}.`);
  });
}

/** @param {Place} place */
export function goTo(place) {
  clearSlips();
  setPlace(place);
}
