// The service's answers, each kept for as long as the request that it answers. So undo, and a return to a segment, ask
// for nothing.

/** @import {Estimate, Problem, Triangle, Warning} from "../types.js" */
/** @import {Book, Method, Review, Segment, SegmentResult} from "./types.js" */
import { callForJson, problemOf } from "../api.js";
import { changed } from "./draft.js";
import { selectionsOf } from "./selections.js";

/**
 * @template T
 * @typedef {{answer?: T, problem?: Problem, settled: Promise<unknown>}} Asked It has neither until it has settled.
 */

export const REVIEWS = "/v1/reviews";
const MOST_PATTERNS = 20;

/** @type {WeakMap<Review, Asked<Book>>} */
const books = new WeakMap();
/** @type {WeakMap<Segment, {within: Review, asked: Asked<SegmentResult>}[]>} */
const segments = new WeakMap();
/** @type {WeakMap<Triangle, Map<string, Asked<Estimate>>>} */
const patterns = new WeakMap();

/** Failures that say nothing about the request, such as a lost connection. */
const passing = new Set();
const forgotten = new WeakSet();
let arrivals = 0;

/** It changes whenever an answer arrives. */
export const arrivalCount = () => arrivals;

export function forgetPassingFailures() {
  passing.forEach((asked) => forgotten.add(asked));
  passing.clear();
  arrivals++;
}

/**
 * @template T
 * @param {Promise<T>} request
 * @returns {Asked<T>}
 */
function ask(request) {
  /** @type {Asked<T>} */
  const asked = {
    settled: request
      .then((answer) => (asked.answer = answer))
      .catch((failure) => {
        asked.problem = problemOf(failure);
        if (![400, 422].includes(asked.problem.status ?? 0)) passing.add(asked);
      })
      .then(() => {
        arrivals++;
        changed();
      }),
  };
  return asked;
}

/** @type {<T>(asked: Asked<T> | undefined) => Asked<T> | undefined} */
const stillGood = (asked) => (asked && !forgotten.has(asked) ? asked : undefined);

/** @type {(review: Review) => Promise<Book>} */
function post(review) {
  return callForJson(REVIEWS, {
    body: JSON.stringify({ ...review, options: { ...review.options, detail: "summary" } }),
  });
}

/** @type {(book: Book, k: number) => SegmentResult} */
function resultIn({ segments: results, warnings }, k) {
  return { ...results[k], warnings: warnings.filter(({ segment }) => segment === results[k].id) };
}

/** @type {(one: Review, other: Review) => boolean} */
function differOnlyInSegments(one, other) {
  const ofBookAlone = ["segments", "correlation", "note", "warnings"];
  return Object.keys({ ...one, ...other }).every((name) => ofBookAlone.includes(name) || one[name] === other[name]);
}

/** @type {(review: Review, segment: Segment, asked: Asked<SegmentResult>) => Asked<SegmentResult>} */
function file(review, segment, asked) {
  segments.set(segment, [{ within: review, asked }, ...(segments.get(segment) ?? []).slice(0, 2)]);
  return asked;
}

/** @param {Review} review */
export function bookOf(review) {
  const known = stillGood(books.get(review));
  if (known) return known;
  const asked = ask(
    post(review).then((book) => {
      review.segments.forEach((segment, k) =>
        file(review, segment, { answer: resultIn(book, k), settled: Promise.resolve() }),
      );
      return book;
    }),
  );
  books.set(review, asked);
  return asked;
}

/** @type {(review: Review, segment: Segment) => Asked<SegmentResult> | undefined} */
export function knownResult(review, segment) {
  return stillGood(segments.get(segment)?.find(({ within }) => differOnlyInSegments(within, review))?.asked);
}

/**
 * A segment's figures do not depend on the others, so it is fitted alone.
 * @param {Review} review
 * @param {Segment} segment
 */
export function resultOf(review, segment) {
  const fit = () => ask(post(alone(review, segment)).then((book) => resultIn(book, 0)));
  return knownResult(review, segment) ?? file(review, segment, fit());
}

/** @type {(review: Review, segment: Segment) => Review} */
function alone(review, segment) {
  const { segments: all, correlation, selections, warnings, previous, ...shared } = review;
  const before = previous?.segments.find(({ id }) => String(id) === String(segment.id));
  return {
    ...shared,
    segments: [{ ...segment, selections: selectionsOf(review, segment) }],
    previous: previous && before && alone(previous, before),
  };
}

/**
 * The link ratios and averages behind a chain ladder.
 * @param {Triangle} triangle
 * @param {Method} method
 */
export function factorsOf(triangle, { model, adjustments }) {
  const known = patterns.get(triangle) ?? new Map();
  const key = JSON.stringify([model, adjustments]);
  /** @type {Asked<Estimate>} */
  const asked =
    stillGood(known.get(key)) ??
    ask(callForJson("/v1/estimates", { body: JSON.stringify({ triangle, model, adjustments }) }));
  known.delete(key);
  patterns.set(triangle, new Map([...known, /** @type {const} */ ([key, asked])].slice(-MOST_PATTERNS)));
  return asked;
}

/**
 * A segment's warnings, with those that the roll-forward left about it.
 * @type {(review: Review, result: SegmentResult) => Warning[]}
 */
export function warningsAbout(review, { id, warnings }) {
  return [...(review.warnings ?? []).filter((/** @type {Warning} */ { segment }) => segment === id), ...warnings];
}
