// An edit joins the draft only once the service has taken it. So the figures on screen always belong to the draft, and
// a slip marks its field and changes nothing.

/** @import {Problem} from "../types.js" */
/** @import {Asked} from "./answers.js" */
/** @import {Draft, Place} from "./draft.js" */
/** @import {Review, Segment, SegmentResult} from "./types.js" */
import { Refusal, problemOf } from "../api.js";
import { notify } from "../notice.js";
import { isSame } from "../unchanging.js";
import { bookOf, forgetPassingFailures, resultOf } from "./answers.js";
import { changed, commit, currentDraft, currentWork, onOvertaken, setPlace, travel } from "./draft.js";
import { requireOpen } from "./signing.js";
import { screenAt } from "./steps.js";

/**
 * @typedef {{screen: string, field: string, text?: string, message: string}} Slip What was typed where, and why it was not taken.
 */

/** @type {Slip[]} */
let slips = [];
let waiting = 0;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();

export const currentSlips = () => slips;
const screenInView = () => screenAt(currentDraft()?.review, currentWork().place);

/** @type {(field: string, screen?: string) => Slip | undefined} */
export const slipIn = (field, screen) =>
  slips.find((slip) => slip.field === field && slip.screen === (screen ?? screenInView()));

export const isEditing = () => waiting > 0;

onOvertaken((label) => {
  const message = "Another tab changed the draft at the same moment, so this was not kept. Make it again.";
  slips = [...slips, { screen: screenInView(), field: label, message }];
});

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

/** @param {(slip: Slip) => boolean} [isOver] Without it, every slip goes. */
export function clearSlips(isOver = () => true) {
  if (slips.some(isOver)) slips = slips.filter((slip) => !isOver(slip));
  changed();
}

/**
 * Makes an edit for a field, and marks the field if the edit is refused. The mark stays with the screen that was in view, even if the user has moved on.
 * @param {string} field
 * @param {() => unknown} edit
 * @param {string} [text]
 */
export async function attempt(field, edit, text) {
  const screen = screenInView();
  const isOwn = (/** @type {Slip} */ slip) => slip.field === field && slip.screen === screen;
  try {
    await edit();
    clearSlips(isOwn);
  } catch (failure) {
    const { errors, detail } = problemOf(failure);
    slips = [...slips.filter((slip) => !isOwn(slip)), { screen, field, text, message: errors[0]?.message ?? detail }];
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
    requireOpen(review);
    const result = await answered(resultOf(review, before));
    const segment = change({ review, segment: before, result });
    if (isSame(segment, before)) return draft;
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
    requireOpen(draft.review);
    const review = change(draft.review);
    if (isSame(review, draft.review)) return draft;
    await answered(bookOf(review));
    return { ...draft, review };
  });
}

/**
 * Changes one segment where the others have a say, so that the whole book is fitted.
 * @type {(id: string, label: string, change: (segment: Segment) => Segment) => Promise<void>}
 */
export function editInBook(id, label, change) {
  return editBook(`${id}: ${label}`, (review) => ({
    ...review,
    segments: review.segments.map((each) => (each.id === id ? change(each) : each)),
  }));
}

/**
 * Puts another review in the draft's place, which Undo takes back.
 * @param {string} label
 * @param {Draft} draft
 * @param {AbortSignal} signal Once it is aborted, the open review stays.
 * @param {{madeFrom?: Review, saved?: Review}} [origin] It is refused if the review that it was made from has changed since.
 */
export function replaceDraft(label, draft, signal, { madeFrom, ...also } = {}) {
  return inTurn(async () => {
    signal.throwIfAborted();
    forgetPassingFailures();
    await Promise.race([
      answered(bookOf(draft.review)),
      new Promise((ended) => signal.addEventListener("abort", ended)),
    ]);
    signal.throwIfAborted();
    if (madeFrom && !isSame(madeFrom, currentDraft()?.review))
      throw Refusal.of("Overtaken", "Another tab changed the draft meanwhile. Try again.");
    clearSlips();
    commit(label, draft, {}, { place: {}, ...also });
  });
}

/** @param {"past" | "future"} from */
export function undoOrRedo(from) {
  return inTurn(() => {
    const label = travel(from);
    clearSlips(({ text }) => text === undefined);
    if (label) notify(`${from === "past" ? "Undone" : "Redone"}. ${label}.`);
  });
}

/**
 * Only a slip with typed text has something to come back to.
 * @param {Place} place
 */
export function goTo(place) {
  clearSlips(({ text }) => text === undefined);
  setPlace(place);
}
