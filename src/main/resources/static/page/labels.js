/** @import {CellLabel, Triangle} from "./types.js" */

/** @param {CellLabel} cell */
export function cellName(cell) {
  return `${cell.origin}, age ${cell.development}`;
}

/** @param {CellLabel} cell */
export function cellKey(cell) {
  return JSON.stringify([String(cell.origin), String(cell.development)]);
}

/**
 * The labels of a triangle's rows and columns, with the service's defaults.
 * @param {Triangle} triangle
 */
export function labelsOf(triangle) {
  const counted = (/** @type {number} */ length) => Array.from({ length }, (_, k) => String(k + 1));
  return {
    origins: triangle.origins?.map(String) ?? counted(triangle.values.length),
    developments: triangle.developments?.map(String) ?? counted(Math.max(...triangle.values.map((row) => row.length))),
  };
}
