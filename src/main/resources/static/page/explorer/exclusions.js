/** @import {CellLabel, Model, Schema, Settings} from "../types.js" */
import { modelSchema, resolved } from "../contract.js";
import { cellKey } from "../labels.js";
import { unlessEmpty, withFields } from "../unchanging.js";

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

/** @type {(owner: Settings | undefined, path: string[], cells: CellLabel[]) => any} Whatever is left empty goes. */
function withExcluded(owner, [name, ...rest], cells) {
  return withFields(owner, { [name]: unlessEmpty(rest.length > 0 ? withExcluded(owner?.[name], rest, cells) : cells) });
}

/** @type {(model: Model, cell: CellLabel) => Model} */
export function withCellToggled(model, cell) {
  const path = pathToExclusions(modelSchema(model.type));
  const cells = excludedCells(model) ?? [];
  const others = cells.filter((other) => cellKey(other) !== cellKey(cell));
  return path
    ? withExcluded(model, [...path, "exclude"], others.length < cells.length ? others : [...cells, cell])
    : model;
}
