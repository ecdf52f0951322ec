// Reads a segment's selections as one choice for each origin, and writes such choices back.

/** @import {Review, Segment, Selection, Weights} from "./types.js" */
import { labelsOf } from "../labels.js";

/** @typedef {{weights: Weights, ultimate?: number, note?: string}} Choice */
/** @typedef {{usual: Choice, byOrigin: Choice[]}} Choices The usual one is what a new origin will get. */

/** @type {(weights: Weights, method: string) => number} */
export const weightOf = (weights, method) => (Object.hasOwn(weights, method) ? weights[method] : 0);

/**
 * The segment's own, or those of the review that concern it.
 * @param {Review} review
 * @param {Segment} segment
 * @returns {Selection[] | undefined}
 */
export function selectionsOf(review, segment) {
  const labels = labelsOf(segment.triangle).origins;
  return (
    segment.selections ??
    review.selections
      ?.map((each) => ({ ...each, origins: each.origins?.filter((origin) => labels.includes(String(origin))) }))
      .filter(({ origins }) => origins?.length !== 0)
  );
}

/**
 * @param {Review} review
 * @param {Segment} segment
 * @param {string} firstMethod
 * @returns {Choices}
 */
export function choicesOf(review, segment, firstMethod) {
  const selections = selectionsOf(review, segment) ?? [];
  /** @type {(origin?: string) => Choice} */
  const choiceFor = (origin) =>
    selections
      .filter(({ origins }) => !origins || origins.some((label) => String(label) === origin))
      .reduce(
        (/** @type {Choice} */ before, { weights, ultimate, note }) =>
          weights ? { weights, note } : { weights: before.weights, ultimate: ultimate ?? before.ultimate, note },
        { weights: { [firstMethod]: 1 } },
      );
  return { usual: choiceFor(), byOrigin: labelsOf(segment.triangle).origins.map(choiceFor) };
}

/**
 * @param {Segment} segment
 * @param {Choices} choices
 * @returns {Segment}
 */
export function withChoices(segment, { usual, byOrigin }) {
  const origins = labelsOf(segment.triangle).origins;
  const weightsKey = (/** @type {Choice} */ { weights }) => JSON.stringify(Object.entries(weights).sort());
  const key = (/** @type {Choice} */ choice) => JSON.stringify([weightsKey(choice), choice.note]);
  const all = byOrigin.map((choice, i) => ({ ...choice, origin: origins[i] }));
  const isSet = (/** @type {Choice} */ { ultimate }) => ultimate !== undefined;
  const ownWeights = all
    .filter((choice) => (isSet(choice) ? weightsKey(choice) !== weightsKey(usual) : key(choice) !== key(usual)))
    .map((choice) => (isSet(choice) ? { ...choice, note: undefined } : choice));
  const selections = [
    { weights: usual.weights, note: usual.note },
    ...[...Map.groupBy(ownWeights, key).values()].map((alike) => ({
      origins: alike.map(({ origin }) => origin),
      weights: alike[0].weights,
      note: alike[0].note,
    })),
    ...all.filter(isSet).map(({ origin, ultimate, note }) => ({ origins: [origin], ultimate, note })),
  ];
  return { ...segment, selections };
}

/**
 * @param {Choices} choices
 * @param {(weights: Weights) => Weights} change
 * @returns {Choices}
 */
export function reweighted({ usual, byOrigin }, change) {
  const each = (/** @type {Choice} */ choice) => ({ ...choice, weights: change(choice.weights) });
  return { usual: each(usual), byOrigin: byOrigin.map(each) };
}

/**
 * The methods on which some origin's ultimate rests.
 * @param {Choices} choices
 */
export function methodsInUse({ byOrigin }) {
  const weighed = byOrigin
    .filter(({ ultimate }) => ultimate === undefined)
    .flatMap(({ weights }) => Object.entries(weights));
  return [...new Set(weighed.filter(([, weight]) => weight > 0).map(([name]) => name))];
}

/**
 * Equal weights on the methods in use, with this one added to them or taken from them.
 * @param {Weights} weights
 * @param {string} method
 * @returns {Weights}
 */
export function blended(weights, method) {
  const others = Object.keys(weights).filter((name) => name !== method && weights[name] > 0);
  const names = weightOf(weights, method) > 0 && others.length > 0 ? others : [...others, method];
  return Object.fromEntries(names.map((name) => [name, 1 / names.length]));
}
