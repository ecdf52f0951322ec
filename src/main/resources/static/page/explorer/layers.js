/** @import {Imported, Triangle} from "../types.js" */
import { Refusal } from "../api.js";
import { labelsOf } from "../labels.js";

/**
 * The triangle with an imported table as its counts or incurred. The labels must agree, or amounts would silently
 * meet the wrong cells.
 * @param {Triangle} triangle
 * @param {string} layer
 * @param {Imported} imported
 * @throws {Refusal}
 */
export function withLayer(triangle, layer, { items }) {
  const refusal = (/** @type {string} */ detail) => Refusal.of(`The ${layer} do not match the triangle`, detail);
  if (items.length !== 1) throw refusal(`The table holds ${items.length} triangles; give one.`);
  const given = items[0].triangle;
  if (given.basis !== triangle.basis)
    throw refusal(`They are ${given.basis}, and the triangle is ${triangle.basis}; give both alike.`);
  for (const side of /** @type {const} */ (["origins", "developments"])) {
    const [theirs, ours] = [given, triangle].map((each) => labelsOf(each)[side]);
    if (JSON.stringify(theirs) !== JSON.stringify(ours)) {
      throw refusal(`Their ${side} are ${theirs.join(", ")}; the triangle's are ${ours.join(", ")}.`);
    }
  }
  return { ...triangle, [layer]: given.values };
}
