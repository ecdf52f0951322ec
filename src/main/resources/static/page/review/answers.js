// The service's answers, each kept for as long as the request that it answers. So undo, and a return to a segment, ask
// for nothing.

/** @import {Api, Estimate, Problem, Triangle, Warning} from "../types.js" */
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
/** @type {WeakMap<Triangle, Asked<Api["Exhibits"]>>} */
const exhibits = new WeakMap();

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

/** @type {WeakMap<Review, boolean>} */
const pooled = new WeakMap();

/** @type {(settings: any) => boolean} */
const hasPool = (settings) =>
  Boolean(settings) &&
  typeof settings === "object" &&
  (Boolean(settings.benchmark?.tag) || Object.values(settings).some(hasPool));

/** @type {(review: Review) => boolean} Whether some factors pool the link ratios of several segments, now or last time. */
function isPooled(review) {
  if (!pooled.has(review)) {
    const settings = [review, ...review.segments].map(({ methods, risk, patterns: own, ceded }) => [
      methods,
      risk,
      own,
      ceded?.methods,
    ]);
    pooled.set(review, hasPool(settings) || Boolean(review.previous && isPooled(review.previous)));
  }
  return Boolean(pooled.get(review));
}

/** @type {(one: Review, other: Review) => boolean} */
function differOnlyInSegments(one, other) {
  if (one !== other && (isPooled(one) || isPooled(other))) return false;
  const ofBookAlone = ["segments", "correlation", "note", "warnings", "recipe", "scenarios", "title", "signOff"];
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
 * A segment's figures do not depend on the others, so it is fitted alone, unless their link ratios are pooled.
 * @param {Review} review
 * @param {Segment} segment
 */
export function resultOf(review, segment) {
  const inBook = () => ask(post(review).then((book) => resultIn(book, review.segments.indexOf(segment))));
  const fit = () => (isPooled(review) ? inBook() : ask(post(alone(review, segment)).then((book) => resultIn(book, 0))));
  return knownResult(review, segment) ?? file(review, segment, fit());
}

/**
 * A segment's part of the whole book's answer, which has its share of the risk adjustment.
 * @type {(review: Review, segment: Segment) => Asked<SegmentResult>}
 */
export function resultInBook(review, segment) {
  const { answer, ...rest } = bookOf(review);
  return { ...rest, answer: answer && resultIn(answer, review.segments.indexOf(segment)) };
}

/** @type {(review: Review, segment: Segment) => Review} */
function alone(review, segment) {
  const { segments: all, correlation, selections, warnings, recipe, scenarios, previous, ...shared } = review;
  const before = previous?.segments.find(({ id }) => String(id) === String(segment.id));
  // What was booked of the risk adjustment is a share of the book's, which the segment alone would seem to differ from.
  const history = segment.history?.map(
    (/** @type {Api["HistoryEntry"]} */ { riskAdjustment, cededRiskAdjustment, ...entry }) => entry,
  );
  return {
    ...shared,
    segments: [{ ...segment, history, selections: selectionsOf(review, segment) }],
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

/** @param {Triangle} triangle */
export function exhibitsOf(triangle) {
  const asked =
    stillGood(exhibits.get(triangle)) ?? ask(callForJson("/v1/exhibits", { body: JSON.stringify({ triangle }) }));
  exhibits.set(triangle, asked);
  return asked;
}

/**
 * A segment's warnings, with those that the roll-forward left about it.
 * @type {(review: Review, result: SegmentResult) => Warning[]}
 */
export function warningsAbout(review, { id, warnings }) {
  return [...(review.warnings ?? []).filter((/** @type {Warning} */ { segment }) => segment === id), ...warnings];
}
