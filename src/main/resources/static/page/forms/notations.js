/** @import {Schema} from "../types.js" */
import { typeOf } from "../contract.js";
import { readNumberOrRate } from "../numbers.js";

/**
 * The entries of a list of numbers. A percent sign stays with its number.
 * @param {string} text
 */
export function entriesOf(text) {
  return text.replace(/\s+%/g, "%").split(/,?[\s;]+|(?<=%),/);
}

/**
 * How a value is written in a text box, and read back.
 * @typedef {{write: (value: any) => string, read: (text: string) => unknown, example?: string, lines?: boolean}}
 *   Notation
 */

/** @type {Notation} */
const TEXT = { write: String, read: (text) => text };

/** @type {Notation} */
const NUMBER = { write: String, read: readNumberOrRate };

/** @type {Notation} */
const NUMBERS = {
  write: (/** @type {(number | null)[]} */ list) => list.map((entry) => entry ?? "-").join(" "),
  read: (text) => entriesOf(text).map((entry) => (entry === "-" || entry === "null" ? null : readNumberOrRate(entry))),
  example: "numbers, with spaces between",
};

/** @type {Notation} */
const LABELS = {
  write: (labels) => labels.join(", "),
  read: (text) => text.split(",").map((label) => label.trim()),
  example: "labels, with commas between",
};

/** @type {Notation} */
const ROWS = {
  write: (rows) => rows.map(NUMBERS.write).join("\n"),
  read: (text) => text.split("\n").map((line) => NUMBERS.read(line.trim())),
  example: "one row a line",
  lines: true,
};

/** @type {Notation} */
const ANY = {
  write: (value) => JSON.stringify(value),
  read(text) {
    try {
      return JSON.parse(text);
    } catch {
      return text;
    }
  },
  example: "JSON",
  lines: true,
};

/**
 * Names with a value each, such as exchange rates or tags.
 * @type {(values: Notation) => Notation}
 */
const named = (values) => ({
  write: (entries) =>
    Object.entries(entries)
      .map(([name, value]) => `${name}: ${values.write(value)}`)
      .join("\n"),
  read: (text) =>
    Object.fromEntries(
      text
        .split("\n")
        .filter((line) => line.trim())
        .map((line) => {
          const [name, ...rest] = line.split(":");
          return [name.trim(), values.read(rest.join(":").trim())];
        }),
    ),
  example: values === LABELS ? "column: value, value" : "name: value, one a line",
  lines: true,
});

/** @param {Schema | undefined} schema */
function isNumber(schema) {
  return typeOf(schema) === "number" || typeOf(schema) === "integer";
}

/** @type {(schema: Schema) => Notation} */
export function notationOf(schema) {
  if (schema.additionalProperties) return named(notationOf(schema.additionalProperties));
  if (typeOf(schema) === "string") return TEXT;
  if (isNumber(schema)) return NUMBER;
  if (isNumber(schema.items)) return NUMBERS;
  if (typeOf(schema.items) === "string") return LABELS;
  return isNumber(schema.items?.items) ? ROWS : ANY;
}
