/** @import {Markup} from "../preact.js" */
/** @import {Column} from "../table.js" */
import { recordTable } from "../table.js";

/** @type {<T>(columns: Column<T>[], records: T[], totals?: T[]) => Markup} Its headings may wrap. */
export const columnTable = (columns, records, totals) => recordTable(columns, records, totals, "wrapped");

/**
 * The colour of a movement, where up costs money.
 * @param {number | undefined} movement
 * @param {(amount: number | undefined) => string} amount
 */
export function directionOf(movement, amount) {
  return !/[1-9]/.test(amount(movement)) ? "" : (movement ?? 0) > 0 ? "adverse" : "favourable";
}
