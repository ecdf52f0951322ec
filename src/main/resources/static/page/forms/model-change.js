// A change of model keeps the user's settings, so that a change in the reserve is the model's doing.

/** @import {Model, Settings} from "../types.js" */
import { modelSchema } from "../contract.js";
import { unlessEmpty, withFields } from "../unchanging.js";

/** The model whose own settings are what the others take as `pattern`. */
const PATTERN_TYPE = "chain-ladder";

/** @param {string} type */
export function takesPattern(type) {
  return "pattern" in (modelSchema(type).properties ?? {});
}

/**
 * The settings that a model has had under each type, with those that it has now.
 * @type {(earlier: Record<string, Settings>, model: Model) => Record<string, Settings>}
 */
export function settingsByType(earlier, { type, layer, pattern = {}, ...settings }) {
  return { ...earlier, [type]: settings, ...(takesPattern(type) && { [PATTERN_TYPE]: pattern }) };
}

/** @type {(model: Model, type: string, byType: Record<string, Settings>) => Model} */
export function withType({ layer }, type, byType) {
  return withFields(
    { type, ...byType[type] },
    {
      pattern: takesPattern(type) ? unlessEmpty(byType[PATTERN_TYPE]) : undefined,
      layer: modelSchema(type).properties?.layer && layer,
    },
  );
}
