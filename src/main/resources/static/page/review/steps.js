// The tabs of the book and of a segment.

/** @import {Triangle} from "../types.js" */
/** @import {Place} from "./draft.js" */
/** @import {Review, Segment} from "./types.js" */

export const SUMMARY = "Summary";
export const STATED = "Stated reserve";
export const EXHIBITS = "Exhibits";
export const PAID = "Paid factors";
export const INCURRED = "Incurred factors";
export const ULTIMATES = "Ultimates";
export const CHANGE = "Change";
export const BOOKING = "Booking";
export const DATA = "Data";

/**
 * @param {Segment | undefined} segment Without one, it is the book.
 * @param {string} [wanted]
 */
export function stepsOf(segment, wanted = "") {
  const [usual, names] = !segment
    ? [SUMMARY, [SUMMARY, CHANGE, BOOKING]]
    : !segment.triangle
      ? [STATED, [STATED, CHANGE, BOOKING]]
      : [PAID, stepsOn(segment.triangle)];
  return { names, shown: names.includes(wanted) ? wanted : usual };
}

/** @param {Triangle} triangle */
function stepsOn({ incurred, exposure, reportedCounts, closedCounts }) {
  const hasRatios = Boolean(incurred ?? exposure ?? reportedCounts ?? closedCounts);
  return [...(hasRatios ? [EXHIBITS] : []), PAID, ...(incurred ? [INCURRED] : []), ULTIMATES, CHANGE, BOOKING, DATA];
}

/** @type {(review: Review | undefined, place: Place) => string} The name of the screen that a place shows. */
export function screenAt(review, place) {
  const segment = review?.segments.find(({ id }) => id === place.segment);
  return `${segment?.id ?? "Whole book"}, ${stepsOf(segment, place.step).shown}`;
}
