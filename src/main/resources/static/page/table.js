/** @import {Child} from "./dom.js" */
import { button, element, fill } from "./dom.js";
import { significant } from "./numbers.js";
import { makeOneTabStop } from "./table-keys.js";

const MOST_CELLS = 20_000;

/**
 * @param {Child | Child[]} heading
 * @param {Child[]} cells Table cells, or what to put in them.
 */
export function row(heading, cells) {
  const asCell = (/** @type {Child} */ cell) => (cell instanceof HTMLTableCellElement ? cell : element("td", {}, cell));
  return element("tr", {}, element("th", { scope: "row" }, heading), cells.map(asCell));
}

/**
 * A table that scrolls when it is too large. Its controls are one tab stop, and the arrow keys move among them.
 * @param {Child[]} headings
 * @param {HTMLTableRowElement[]} rows
 * @param {HTMLTableRowElement[]} [totals]
 */
export function table(headings, rows, totals = []) {
  const head = element(
    "tr",
    {},
    headings.map((heading) => element("th", { scope: "col" }, heading)),
  );
  const grid = element(
    "table",
    {},
    element("thead", {}, head),
    element("tbody", {}, rows),
    element("tfoot", {}, totals),
  );
  makeOneTabStop(grid);
  return element("div", { class: "scroller" }, grid);
}

/**
 * Holds back a table that would stall the browser for many seconds, until the user asks for it.
 * @param {number} cells
 * @param {() => HTMLElement} draw
 */
export function unlessHuge(cells, draw) {
  if (cells <= MOST_CELLS) return draw();
  const place = element("div");
  place.append(button(`Draw all ${significant(cells)} cells, which is slow`, () => fill(place, draw())));
  return place;
}

/**
 * A table of records, without the columns that are blank throughout.
 * @template T
 * @param {[heading: string, cell: (record: T, k: number) => Child][]} columns The first names the row.
 * @param {T[]} records
 * @param {T[]} [totals]
 */
export function recordTable([first, ...others], records, totals = []) {
  const shown = others.filter(([, cell]) => [...records, ...totals].some(cell));
  const line = (/** @type {T} */ record, /** @type {number} */ k) =>
    row(
      first[1](record, k),
      shown.map(([, cell]) => cell(record, k)),
    );
  return table([first[0], ...shown.map(([heading]) => heading)], records.map(line), totals.map(line));
}
