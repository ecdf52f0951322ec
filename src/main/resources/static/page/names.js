/** @import {CellLabel, Model, Triangle} from "./types.js" */

/**
 * "lastPeriods" and "last-periods" both read "Last periods".
 * @param {string} name
 */
export function inWords(name) {
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replaceAll("-", " ")
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** @param {CellLabel} cell */
export function cellName(cell) {
  return `${cell.origin}, age ${cell.development}`;
}

/**
 * The settings that were given, in a line.
 * @param {Partial<Model>} model
 * @returns {string}
 */
export function settingsInWords({ type, ...settings }) {
  return Object.entries(settings)
    .map(([name, value]) => {
      const label = inWords(name).toLowerCase();
      if (Array.isArray(value)) return `${label} (${value.length})`;
      if (typeof value === "object") return `${label}: ${settingsInWords(value)}`;
      return typeof value === "string" ? value : `${label} ${value}`;
    })
    .join(" · ");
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
