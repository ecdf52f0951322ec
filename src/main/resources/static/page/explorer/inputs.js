/** @import {Item, Model, Settings, Triangle, Warning} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
import { changedAt, isSame } from "../unchanging.js";

/**
 * A triangle with the settings that were made for it. They never pass to another.
 * @typedef {Item & {model: Model, models: Model[], adjustments?: Settings[], copied?: Triangle}} Segment `copied` is the review's triangle, as it was when this one was taken from it.
 */

/**
 * Everything that the user has entered about one source of data. It is never changed in place.
 * @typedef {object} Inputs
 * @property {string} source A sample's name, OWN_DATA or REVIEW_DATA.
 * @property {string} credit
 * @property {Warning[]} warnings From reading the file.
 * @property {Segment[]} segments
 * @property {number} shown The segment in view.
 * @property {Settings} options
 * @property {Record<string, Settings>} analyses The other settings of each view, by its route.
 */

export const OWN_DATA = "(own data)";
export const REVIEW_DATA = "(review)";

/** The service's default levels are all above the median, and an interval needs two sides. */
const LEVELS = [0.05, 0.5, 0.75, 0.95, 0.995];

/**
 * @param {string} source
 * @param {string} credit
 * @param {(Item & Partial<Segment>)[]} items
 * @param {Partial<Inputs>} [rest]
 * @returns {Inputs}
 */
export function inputsFor(source, credit, items, rest) {
  const segments = items.map((item) => ({
    ...item,
    model: item.model ?? { type: "chain-ladder" },
    models: item.models ?? [],
  }));
  const options = { quantiles: LEVELS, ...rest?.options };
  return { source, credit, segments, shown: 0, warnings: [], analyses: {}, ...rest, options };
}

/** @param {Inputs} inputs */
export function segmentOf({ segments, shown }) {
  return segments[shown];
}

/** @type {(update: Update<Inputs>) => Update<Segment>} */
export const inSegment = (update) => (change) =>
  update((inputs) => changedAt(inputs, ["segments", inputs.shown], change));

/**
 * A view's own settings.
 * @param {string} route
 * @param {Settings} initial
 */
export function analysisAt(route, initial) {
  return {
    of: (/** @type {Inputs} */ { analyses }) => analyses[route] ?? initial,
    /** @type {(update: Update<Inputs>) => Update<Settings>} */
    in: (update) => (change) =>
      update((inputs) => changedAt(inputs, ["analyses", route], (before) => change(before ?? initial))),
  };
}

/**
 * The review's segments as they are now. Each keeps the settings made for it here, and the cells that were typed here
 * too, until its data change in the review.
 * @type {(inputs: Inputs | undefined, items: Item[]) => Inputs}
 */
export function followingReview(inputs, items) {
  const segments = items.map(({ id, triangle }) => {
    const before = inputs?.segments.find((each) => each.id === id);
    return before && isSame(before.copied ?? before.triangle, triangle)
      ? { ...before, copied: triangle }
      : { ...before, id, triangle, copied: triangle };
  });
  const shown = Math.max(
    0,
    items.findIndex(({ id }) => id === inputs?.segments[inputs.shown]?.id),
  );
  const { options, analyses = {} } = inputs ?? {};
  return inputsFor(REVIEW_DATA, "The review’s data as they are now. Changes here leave the review alone.", segments, {
    options,
    analyses,
    shown,
  });
}
