// Reads a tariff's cells from delimited text. The API reads only triangles from files, so this is done here.

/** @import {Settings} from "../types.js" */
import { Refusal } from "../api.js";
import { isAmbiguous, readNumber } from "../numbers.js";

const MEASURES = ["exposure", "amount", "claims"];

/**
 * @param {string} text
 * @returns {Settings[]}
 * @throws {Refusal}
 */
export function cellsOf(text) {
  const refusal = (/** @type {string} */ detail) => Refusal.of("The table cannot be read", detail);
  if (/[\0\uFFFD]/.test(text))
    throw refusal("The file is not UTF-8 text. Copy its cells from Excel and paste them here.");
  const lines = text.split(/\r\n?|\n/);
  const first = lines.findIndex((line) => line.trim());
  const delimiter = ["\t", ";"].find((mark) => lines[first]?.includes(mark)) ?? ",";
  const entry = new RegExp(`(?<=^|${delimiter})(?:"((?:[^"]|"")*)"(?=${delimiter}|$)|([^${delimiter}]*))`, "g");
  const split = (/** @type {string} */ line) =>
    [...line.matchAll(entry)].map(([, quoted, plain]) => (quoted?.replaceAll('""', '"') ?? plain).trim());
  const names = split(lines[first] ?? "").map((name) =>
    MEASURES.includes(name.toLowerCase()) ? name.toLowerCase() : name,
  );
  while (names.at(-1) === "") names.pop();
  if (!names.includes("exposure") || !names.includes("amount"))
    throw refusal("The first row must name a column exposure and a column amount.");
  if (new Set(["", ...names]).size <= names.length) throw refusal("Give every column a name of its own.");

  return lines.flatMap((line, k) => {
    const texts = split(line);
    if (k <= first || texts.every((each) => each === "")) return [];
    if (texts.length < names.length || texts.slice(names.length).some(Boolean))
      throw refusal(`Row ${k + 1} has ${texts.length} entries, and the first row names ${names.length} columns.`);
    const pairs = names.map((name, j) => [name, texts[j]]);
    const figures = pairs
      .filter(([name]) => MEASURES.includes(name))
      .map(([name, written]) => {
        const number = readNumber(written);
        const isDoubtful = isAmbiguous(written) || (delimiter === ";" && /,|^[1-9]\d{0,2}\.\d{3}$/.test(written));
        if (typeof number === "string" || isDoubtful)
          throw refusal(
            `Row ${k + 1} has "${written}" as its ${name}. Write it as in 1234.5, with no mark between thousands.`,
          );
        return [name, number ?? undefined];
      });
    const levels = Object.fromEntries(pairs.filter(([name]) => !MEASURES.includes(name)));
    if (Object.values(levels).some((level) => /^(grand |sub-?)?totals?$/i.test(String(level))))
      throw refusal(`Row ${k + 1} is a total, which would be counted a second time. Remove it.`);
    return [{ levels, ...Object.fromEntries(figures) }];
  });
}

/**
 * Excel saves "Unicode text" as UTF-16, with a mark at the start.
 * @param {File} file
 */
export async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder({ 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8").decode(bytes);
}
