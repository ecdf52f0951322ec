/** @import {CellLabel, Model, Schema, Settings} from "../types.js" */
import { modelSchema, resolved } from "../contract.js";
import { cellKey } from "../labels.js";

/**
 * The fields that lead to the object which holds `exclude`: none for the model itself, or such as `pattern`.
 * @param {Schema} schema
 * @returns {string[] | undefined}
 */
function pathToExclusions({ properties = {} }) {
  if ("exclude" in properties) return [];
  for (const [name, field] of Object.entries(properties)) {
    const rest = pathToExclusions(resolved(field));
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/**
 * @param {Model} model
 * @returns {CellLabel[] | undefined} undefined if this model cannot leave anything out.
 */
export function excludedCells(model) {
  const path = pathToExclusions(modelSchema(model.type));
  return path && (path.reduce((/** @type {Settings} */ owner, name) => owner[name] ?? {}, model).exclude ?? []);
}

/**
 * @param {Model} model
 * @param {CellLabel[]} cells
 */
export function setExcluded(model, cells) {
  const path = pathToExclusions(modelSchema(model.type));
  if (!path) return;
  path.reduce((/** @type {Settings} */ owner, name) => (owner[name] ??= {}), model).exclude = cells;
  prune(model, [...path, "exclude"]);
}

/**
 * @param {Settings} owner
 * @param {string[]} path Whatever is empty along it is removed.
 */
function prune(owner, [name, ...rest]) {
  if (rest.length > 0) prune(owner[name], rest);
  if (Object.keys(owner[name]).length === 0) delete owner[name];
}

/**
 * @param {Model} model
 * @param {CellLabel} cell
 */
export function toggleExcluded(model, cell) {
  const cells = excludedCells(model) ?? [];
  const others = cells.filter((other) => cellKey(other) !== cellKey(cell));
  setExcluded(model, others.length < cells.length ? others : [...cells, cell]);
}
