// One control for each kind of value that a schema can describe.

/** @import {CellLabel, Schema} from "../types.js" */
import { typeOf } from "../contract.js";
import { button, element, fill } from "../dom.js";
import { cellName } from "../names.js";
import { readNumber } from "../numbers.js";

/** @typedef {(value: unknown) => void} Setter undefined leaves the field out of the request. */

/**
 * How a value is written in a text box, and read back.
 * @typedef {{write: (value: any) => string, read: (text: string) => unknown, example?: string}} Notation
 */

/** @type {Notation} */
const TEXT = { write: String, read: (text) => text };

/** @type {Notation} */
const NUMBER = { write: String, read: readNumber };

/** @type {Notation} */
const NUMBERS = {
  write: (/** @type {(number | null)[]} */ list) => list.map((entry) => entry ?? "-").join(" "),
  read: (text) => text.split(/,?[\s;]+/).map((entry) => (entry === "-" || entry === "null" ? null : readNumber(entry))),
  example: "numbers, with spaces between",
};

/** @type {Notation} */
const ROWS = {
  write: (rows) => rows.map(NUMBERS.write).join("\n"),
  read: (text) => text.split("\n").map((line) => NUMBERS.read(line.trim())),
  example: "one row a line",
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
};

/** @param {Schema | undefined} schema */
function isNumber(schema) {
  return typeOf(schema) === "number" || typeOf(schema) === "integer";
}

/** @param {Schema} schema */
function notationOf(schema) {
  if (typeOf(schema) === "string") return TEXT;
  if (isNumber(schema)) return NUMBER;
  if (isNumber(schema.items)) return NUMBERS;
  return isNumber(schema.items?.items) ? ROWS : ANY;
}

/**
 * @param {Schema} schema
 * @param {any} value
 * @param {Setter} set
 * @param {boolean} required
 * @returns {HTMLElement}
 */
export function controlFor(schema, value, set, required) {
  if (schema.enum) return choice(schema.enum, schema.default, value, set, required);
  if (schema.items?.$ref?.endsWith("/CellLabel")) return cellList(value ?? [], set);
  if (typeOf(schema) === "boolean") {
    const checked = Boolean(value ?? schema.default);
    return element("input", { type: "checkbox", checked, change: ({ target }) => set(target.checked) });
  }
  const notation = notationOf(schema);
  const box =
    notation === ROWS || notation === ANY
      ? element("textarea", { rows: 2, wrap: "off" })
      : element("input", { type: schema.format === "date" ? "date" : "text", autocomplete: "off" });
  box.classList.toggle("wide", notation.example !== undefined);
  box.placeholder = String(schema.default ?? notation.example ?? "");
  box.value = value === undefined || value === null ? "" : notation.write(value);
  box.addEventListener("change", () => set(box.value.trim() === "" ? undefined : notation.read(box.value.trim())));
  return box;
}

/**
 * @param {string[]} names
 * @param {unknown} fallback
 * @param {string | undefined} value
 * @param {Setter} set
 * @param {boolean} required
 */
function choice(names, fallback, value, set, required) {
  const blank = fallback === undefined && element("option", { value: "" }, required ? "Choose…" : "");
  const options = names.map((name) => element("option", { selected: name === (value ?? fallback) }, name));
  return element("select", { change: ({ target }) => set(target.value || undefined) }, blank, options);
}

/**
 * @param {CellLabel[]} cells
 * @param {Setter} set
 */
function cellList(cells, set) {
  const list = element("div", { class: "chips", role: "group", tabindex: -1 });
  const draw = (/** @type {CellLabel[]} */ shown) => {
    const chips = shown.map((cell) => {
      const restore = () => {
        const rest = shown.filter((other) => other !== cell);
        list.focus();
        draw(rest);
        set(rest.length > 0 ? rest : undefined);
      };
      return button(`${cellName(cell)} ×`, restore, { "aria-label": `Restore ${cellName(cell)}` });
    });
    fill(list, chips.length > 0 ? chips : element("span", { class: "note" }, "click in the triangle"));
  };
  draw(cells);
  return list;
}
