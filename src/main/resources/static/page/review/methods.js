// A segment's methods, and the selected factors that several of them share.

/** @import {Model, Settings} from "../types.js" */
/** @import {Choices} from "./selections.js" */
/** @import {Method, Review, Segment, SegmentResult} from "./types.js" */
import { modelSchema } from "../contract.js";
import { takesPattern } from "../forms/model-change.js";
import { choicesOf } from "./selections.js";

export const CHAIN_LADDER = "chain-ladder";

/** @typedef {{review: Review, segment: Segment, result: SegmentResult}} Fitted */

/**
 * Where the request names no methods, the answer tells the service's defaults.
 * @param {Fitted} fitted
 * @returns {Method[]}
 */
export function methodsOf({ review, segment, result }) {
  return (
    segment.methods ??
    review.methods ??
    result.methods.map(({ name, model, adjustments }) => ({ name, model, adjustments }))
  );
}

/** @type {(fitted: Fitted) => Choices} */
export function choicesIn(fitted) {
  return choicesOf(fitted.review, fitted.segment, methodsOf(fitted)[0]?.name);
}

/** @param {Model} model */
export const layerOf = (model) => model.layer ?? "values";

/**
 * The method that holds a layer's selected factors: its first chain ladder, and one on the data as given if there is
 *   one.
 * @param {Method[]} methods
 * @param {string} layer
 */
export function factorMethod(methods, layer) {
  const ladders = methods.filter(({ model }) => model.type === CHAIN_LADDER && layerOf(model) === layer);
  return ladders.find(({ adjustments }) => !adjustments?.length) ?? ladders.at(0);
}

/**
 * A model's settings for its factors, without those that are at their defaults.
 * @param {Model} model
 * @returns {Settings}
 */
export function patternOf(model) {
  const { type, layer, ...settings } = model.type === CHAIN_LADDER ? model : (model.pattern ?? {});
  const defaults = modelSchema(CHAIN_LADDER).properties ?? {};
  const isGiven = (/** @type {[string, any]} */ [name, value]) =>
    value !== undefined && value !== null && value !== defaults[name]?.default && value.length !== 0;
  return Object.fromEntries(Object.entries(settings).filter(isGiven));
}

/** JSON in which the order of fields plays no part. */
const canonical = (/** @type {unknown} */ value) =>
  JSON.stringify(value, (_, part) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

/**
 * Whether a method, such as Cape Cod, develops by the factors of this chain ladder.
 * @param {Method} method
 * @param {Method} ladder
 */
export function follows({ model }, ladder) {
  return (
    takesPattern(model.type) &&
    layerOf(model) === layerOf(ladder.model) &&
    canonical(patternOf(model)) === canonical(patternOf(ladder.model))
  );
}

/**
 * Gives new factor settings to a chain ladder, and to the methods that follow it.
 * @param {Method[]} methods
 * @param {Method} ladder
 * @param {Settings} pattern
 * @returns {Method[]}
 */
export function withPattern(methods, ladder, pattern) {
  return methods.map((method) => {
    const { type, layer } = method.model;
    if (method === ladder) return { ...method, model: { type, layer, ...pattern } };
    return follows(method, ladder) ? { ...method, model: { ...method.model, pattern } } : method;
  });
}

/**
 * @param {string} wanted
 * @param {Method[]} methods
 */
export function unusedName(wanted, methods) {
  let name = wanted;
  for (let k = 2; methods.some((method) => method.name === name); k++) name = `${wanted} ${k}`;
  return name;
}
