// Turns a sheet into a tariff's cells, by the role that each column has.

/** @import {Settings} from "../types.js" */
/** @import {Sheet} from "./sheets.js" */
import { isAmbiguous, readNumber } from "../numbers.js";
import { unreadable } from "./sheets.js";

/** @typedef {"factor" | "exposure" | "amount" | "claims" | "none"} Role */

/** @type {Role[]} */
const MEASURES = ["exposure", "amount", "claims"];

/**
 * The row that names the columns is the first with two entries, so a title above it is passed over.
 * @param {Sheet} sheet
 */
export function headingOf({ rows }) {
  const at = rows.findIndex((cells) => cells.filter((cell) => cell !== "").length > 1);
  const names = rows[at]?.map(String) ?? [];
  return { at, names: names.slice(0, names.findLastIndex(Boolean) + 1) };
}

/** @type {(name: string) => Role} */
export const likelyRole = (name) =>
  MEASURES.find((measure) => measure === name.toLowerCase()) ?? (name ? "factor" : "none");

/**
 * @type {(sheet: Sheet, roles: Role[]) => Settings[]}
 * @throws {import("../api.js").Refusal}
 */
export function cellsOf(sheet, roles) {
  const { at, names } = headingOf(sheet);
  const columnsOf = (/** @type {Role} */ role) => [...names.keys()].filter((j) => roles[j] === role);
  for (const measure of MEASURES) {
    const count = columnsOf(measure).length;
    if (count > 1 || (count === 0 && measure !== "claims")) throw unreadable(`Choose one column as the ${measure}.`);
  }
  const factors = columnsOf("factor");
  if (new Set(["", ...factors.map((j) => names[j])]).size <= factors.length)
    throw unreadable("Give every rating factor a name of its own.");

  return sheet.rows.flatMap((entries, k) => {
    if (k <= at || entries.every((each) => each === "")) return [];
    if ((sheet.delimiter && entries.length < names.length) || entries.slice(names.length).some((each) => each !== ""))
      throw unreadable(`Row ${k + 1} has ${entries.length} entries, and the first row names ${names.length} columns.`);
    const figure = (/** @type {Role} */ measure) => {
      const written = entries[columnsOf(measure)[0]] ?? "";
      if (typeof written === "number") return written;
      const number = readNumber(written);
      const isDoubtful = isAmbiguous(written) || (sheet.delimiter === ";" && /,|^[1-9]\d{0,2}\.\d{3}$/.test(written));
      if (typeof number === "string" || isDoubtful)
        throw unreadable(
          `Row ${k + 1} has "${written}" as its ${measure}. Write it as in 1234.5, with no mark between thousands.`,
        );
      return number ?? undefined;
    };
    const figures = Object.fromEntries(MEASURES.map((measure) => [measure, figure(measure)]));
    if (entries.some((entry) => /^(grand |sub-?)?totals?$/i.test(String(entry))))
      throw unreadable(`Row ${k + 1} is a total, which would be counted a second time. Remove it.`);
    return [{ levels: Object.fromEntries(factors.map((j) => [names[j], String(entries[j] ?? "")])), ...figures }];
  });
}
