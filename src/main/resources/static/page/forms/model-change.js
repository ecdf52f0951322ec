// A change of model keeps the user's settings, so that a change in the reserve is the model's doing.

/** @import {Model, Settings} from "../types.js" */
import { modelSchema } from "../contract.js";

/** The model whose own settings are what the others take as `pattern`. */
const PATTERN_TYPE = "chain-ladder";

/**
 * For each model on the page, the settings that it last had under each type.
 * @type {WeakMap<Model, Record<string, Settings>>}
 */
const earlier = new WeakMap();

/** @param {string} type */
export function takesPattern(type) {
  return "pattern" in (modelSchema(type).properties ?? {});
}

/**
 * @param {Model} model
 * @param {string} chosen
 */
export function changeType(model, chosen) {
  const { type, layer, pattern = {}, ...settings } = model;
  const byType = { ...earlier.get(model), [type]: settings };
  if (takesPattern(type)) byType[PATTERN_TYPE] = pattern;
  earlier.set(model, byType);

  Object.keys(model).forEach((name) => delete model[name]);
  Object.assign(model, { type: chosen }, byType[chosen]);
  if (takesPattern(chosen) && Object.keys(byType[PATTERN_TYPE] ?? {}).length > 0) model.pattern = byType[PATTERN_TYPE];
  if (layer && modelSchema(chosen).properties?.layer) model.layer = layer;
}
