// A segment's methods, and the selected factors that several of them share.

/** @import {Model, Settings} from "../types.js" */
/** @import {Choices} from "./selections.js" */
/** @import {Method, Review, Segment, SegmentResult} from "./types.js" */
import { modelSchema } from "../contract.js";
import { takesPattern } from "../forms/model-change.js";
import { changedAt, isSame } from "../unchanging.js";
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

/** @param {string} layer */
const patternName = (layer) => (layer === "values" ? "paid" : layer);

/** @type {(segment: Segment, layer: string) => Settings | undefined} */
export const sharedPattern = ({ patterns }, layer) => patterns?.[patternName(layer)];

/**
 * The method that holds a layer's selected factors. It is a chain ladder that uses the segment's pattern, or a stand-in for one if only other
 * methods do. Otherwise it is the first chain ladder, on the data as given if there is one.
 * @param {Method[]} methods
 * @param {string} layer
 * @returns {Method | undefined}
 */
export function factorMethod(methods, layer) {
  const onLayer = methods.filter(({ model }) => layerOf(model) === layer);

  const sharer = onLayer.find(({ usesPattern }) => usesPattern);
  const ladders = onLayer.filter(({ model, usesPattern }) => model.type === CHAIN_LADDER && (usesPattern || !sharer));

  const standIn = sharer && {
    name: "",
    model: { type: CHAIN_LADDER, layer, ...sharer.model.pattern },
    usesPattern: true,
  };
  return ladders.find(({ adjustments }) => !adjustments?.length) ?? ladders.at(0) ?? standIn;
}

/** @type {(segment: Segment, ladder: Method) => Method} A chain ladder with the settings that it is fitted by. */
export function asFitted(segment, ladder) {
  const layer = layerOf(ladder.model);
  const pattern = ladder.usesPattern && sharedPattern(segment, layer);
  return pattern ? { ...ladder, model: { type: CHAIN_LADDER, layer, ...pattern } } : ladder;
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

/**
 * Whether a method, such as Cape Cod, develops by the factors of this chain ladder.
 * @param {Method} method
 * @param {Method} ladder
 */
export function follows({ model, usesPattern }, ladder) {
  if (layerOf(model) !== layerOf(ladder.model)) return false;
  if (usesPattern || ladder.usesPattern) return Boolean(usesPattern && ladder.usesPattern);
  return takesPattern(model.type) && isSame(patternOf(model), patternOf(ladder.model));
}

/**
 * Gives new factor settings to a chain ladder, and to the methods that follow it.
 * @param {Segment} segment
 * @param {Method[]} methods
 * @param {Method} ladder
 * @param {Settings} pattern
 * @returns {Segment}
 */
export function withPattern(segment, methods, ladder, pattern) {
  if (ladder.usesPattern) return changedAt(segment, ["patterns", patternName(layerOf(ladder.model))], () => pattern);
  const changed = methods.map((method) => {
    const { type, layer } = method.model;
    if (method === ladder) return { ...method, model: { type, layer, ...pattern } };
    return follows(method, ladder) ? { ...method, model: { ...method.model, pattern } } : method;
  });
  return { ...segment, methods: changed };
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
