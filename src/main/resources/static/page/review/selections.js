// Reads a segment's selections as one choice for each origin, and writes such choices back.

/** @import {Review, Segment, Selection, Weights} from "./types.js" */
import { labelsOf } from "../labels.js";
import { isSame } from "../unchanging.js";

/** @typedef {{weights: Weights, ultimate?: number, note?: string}} Choice */
/** @typedef {Choice & {latest: number}} Newest A choice for the newest origins, whichever they are. */
/** @typedef {{usual: Choice, newest: Newest[], byOrigin: Choice[]}} Choices The first two say what a new origin will get. */

/** @type {(weights: Weights, method: string) => number} */
export const weightOf = (weights, method) => (Object.hasOwn(weights, method) ? weights[method] : 0);

/**
 * The segment's own, or those of the review that concern it.
 * @param {Review} review
 * @param {Segment} segment
 * @returns {Selection[] | undefined}
 */
export function selectionsOf(review, segment) {
  if (!segment.triangle) return undefined;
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
  const origins = labelsOf(segment.triangle).origins;
  const first = { weights: { [firstMethod]: 1 } };
  const usual = selections.filter(isGeneral).reduce(overlaid, first);
  const inForce = selections.slice(selections.findLastIndex((each) => isGeneral(each) && each.weights) + 1);
  const newest = inForce.flatMap(({ latest, weights, note }) => (latest && weights ? [{ latest, weights, note }] : []));
  return {
    usual,
    newest,
    byOrigin: origins.map((_, i) => selections.filter(concerning(origins, i)).reduce(overlaid, first)),
  };
}

/** @type {(selection: Selection) => boolean} */
const isGeneral = ({ origins, latest }) => !origins && !latest;

/** @type {(labels: string[], i: number) => (selection: Selection) => boolean} */
const concerning =
  (labels, i) =>
  ({ origins, latest }) =>
    origins ? origins.some((label) => String(label) === labels[i]) : !latest || i >= labels.length - latest;

/** @type {(before: Choice, selection: Selection) => Choice} */
const overlaid = (before, { weights, ultimate, note }) =>
  weights ? { weights, note } : { weights: before.weights, ultimate: ultimate ?? before.ultimate, note };

/** @type {(choices: Pick<Choices, "usual" | "newest">, age: number) => Choice} What an origin has without a choice of its own. The newest has age 0. */
const standingChoice = ({ usual, newest }, age) => newest.findLast(({ latest }) => age < latest) ?? usual;

/**
 * @param {Segment} segment
 * @param {Choices} choices
 * @returns {Segment}
 */
export function withChoices(segment, { usual, newest, byOrigin }) {
  const origins = labelsOf(segment.triangle).origins;
  const weightsKey = (/** @type {Choice} */ { weights }) => JSON.stringify(Object.entries(weights).sort());
  const key = (/** @type {Choice} */ choice) => JSON.stringify([weightsKey(choice), choice.note]);
  const all = byOrigin.map((choice, i) => ({
    ...choice,
    origin: origins[i],
    standing: standingChoice({ usual, newest }, origins.length - 1 - i),
  }));
  const isSet = (/** @type {Choice} */ { ultimate }) => ultimate !== undefined;
  const ownWeights = all
    .filter((choice) =>
      isSet(choice) ? weightsKey(choice) !== weightsKey(choice.standing) : key(choice) !== key(choice.standing),
    )
    .map((choice) => (isSet(choice) ? { ...choice, note: undefined } : choice));
  const selections = [
    { weights: usual.weights, note: usual.note },
    ...newest.map(({ latest, weights, note }) => ({ latest, weights, note })),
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
export function reweighted({ usual, newest, byOrigin }, change) {
  /** @type {<T extends Choice>(choice: T) => T} */
  const each = (choice) => ({ ...choice, weights: change(choice.weights) });
  return { usual: each(usual), newest: newest.map(each), byOrigin: byOrigin.map(each) };
}

/**
 * Sets the choice for the newest origins, and with it theirs. Origins that had the old one go back to the usual choice.
 * @type {(choices: Choices, rule: Newest | undefined) => Choices}
 */
export function withNewest(choices, rule) {
  const revised = { usual: choices.usual, newest: [...choices.newest.slice(0, -1), ...(rule ? [rule] : [])] };
  const byOrigin = choices.byOrigin.map((choice, i, all) => {
    const age = all.length - 1 - i;
    const [before, after] = [standingChoice(choices, age), standingChoice(revised, age)];
    const isGoverned = (rule && age < rule.latest) || isSame(choice.weights, before.weights);
    return isGoverned
      ? { ...choice, weights: after.weights, note: choice.note === before.note ? after.note : choice.note }
      : choice;
  });
  return { ...revised, byOrigin };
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
 * Equal weights on the methods in use, with this one added to them or taken from them. Weights that need no change stay as they are.
 * @param {Weights} weights
 * @param {string} method
 * @param {boolean} isAdded
 * @returns {Weights}
 */
export function blended(weights, method, isAdded) {
  const others = Object.keys(weights).filter((name) => name !== method && weights[name] > 0);
  if (isAdded ? weightOf(weights, method) > 0 : others.length === 0 || weightOf(weights, method) === 0) return weights;
  const names = isAdded ? [...others, method] : others;
  return Object.fromEntries(names.map((name) => [name, 1 / names.length]));
}
