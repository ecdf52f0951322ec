/** @import {Item, Model, Settings, Warning} from "../types.js" */

/**
 * A triangle with the settings that were made for it. They never pass to another.
 * @typedef {Item & {model: Model, models: Model[], adjustments?: Settings[]}} Segment
 */

/**
 * Everything that the user has entered about one source of data.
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

/**
 * @param {Inputs} inputs
 * @param {string} route
 * @param {Settings} initial
 */
export function analysisOf({ analyses }, route, initial = {}) {
  return (analyses[route] ??= initial);
}
