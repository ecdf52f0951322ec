// A sign-off writes today's figures into each segment's history, where no later edit or release changes them.

/** @import {Api} from "../types.js" */
/** @import {Book, Review, Segment} from "./types.js" */
import { Refusal } from "../api.js";
import { unlessEmpty, withFields } from "../unchanging.js";
import { valuationOf } from "./figures.js";

/** @type {(segment: Segment) => Api["HistoryEntry"][]} */
const historyOf = ({ history }) => history ?? [];

/** @param {Review} review */
export function isSignedOff(review) {
  const date = valuationOf(review);
  return review.segments.some((segment) => historyOf(segment).some(({ valuation }) => valuation === date));
}

/** @param {Review} review */
export function requireOpen(review) {
  if (isSignedOff(review))
    throw Refusal.of(
      "Signed off",
      "The review is signed off, so its figures are frozen. To change them, press Reopen under the whole book’s Booking.",
    );
}

/** @type {(review: Review, book: Book, signer: Api["SignOff"]) => Review} A further signature leaves the figures as they were booked. */
export function signedOff(review, book, signer) {
  const signOff = [
    ...(review.signOff ?? []).filter((/** @type {Api["SignOff"]} */ { role, date }) => date || role !== signer.role),
    signer,
  ];
  if (isSignedOff(review)) return { ...review, signOff };
  if (!book.total) throw Refusal.of("No total", "A segment has no figures. Mend it or leave it out first.");
  if (book.segments.some(({ booked }) => !booked))
    throw Refusal.of(
      "No date",
      "The figures are booked at a date, and these data have none. Correct them with a valuation date first.",
    );
  const segments = review.segments.map((segment, k) => ({
    ...segment,
    history: [...historyOf(segment), book.segments[k].booked],
  }));
  return { ...review, segments, signOff };
}

/** @type {(review: Review) => Review} */
export function reopened(review) {
  const date = valuationOf(review);
  const segments = review.segments.map((segment) =>
    withFields(segment, { history: unlessEmpty(historyOf(segment).filter(({ valuation }) => valuation !== date)) }),
  );
  return withFields(review, { segments, signOff: undefined });
}
