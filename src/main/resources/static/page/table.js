/** @import {Markup} from "./preact.js" */
import { Headings, Table } from "./components.js";
import { significant } from "./numbers.js";
import { html, useState } from "./preact.js";

const MOST_CELLS = 20_000;

/**
 * @param {Markup} heading
 * @param {Markup[]} cells Table cells, or what to put in them.
 */
export function row(heading, cells) {
  return html`<tr>
    <th scope="row">${heading}</th>
    ${cells.map((cell) => (cell?.type === "td" ? cell : html`<td>${cell}</td>`))}
  </tr>`;
}

/** @type {(headings: Markup[], rows: Markup[], totals?: Markup[], kind?: string) => Markup} */
export function table(headings, rows, totals = [], kind) {
  return html`<${Table} kind=${kind}>
    <${Headings} names=${headings} />
    <tbody>
      ${rows}
    </tbody>
    <tfoot>
      ${totals}
    </tfoot>
  <//>`;
}

/**
 * Holds back a table that would stall the browser for many seconds, until the user asks for it.
 * @param {{cells: number, draw: () => Markup}} props
 */
export function UnlessHuge({ cells, draw }) {
  const [isWanted, want] = useState(false);
  if (isWanted || cells <= MOST_CELLS) return draw();
  return html`<div>
    <button type="button" onClick=${() => want(true)}>Draw all ${significant(cells)} cells, which is slow</button>
  </div>`;
}

/**
 * @template T
 * @typedef {[heading: string, cell: (record: T, k: number) => Markup, kind?: string | ((record: T) => string)]} Column
 */

/**
 * A table of records, without the columns that are blank throughout. The first column names the row.
 * @template T
 * @param {Column<T>[]} columns
 * @param {T[]} records
 * @param {T[]} [totals]
 * @param {string} [tableKind]
 */
export function recordTable([first, ...others], records, totals = [], tableKind) {
  const shown = others.filter(([, cell]) => [...records, ...totals].some(cell));
  const line = (/** @type {T} */ record, /** @type {number} */ k) =>
    row(
      first[1](record, k),
      shown.map(
        ([, cell, kind]) => html`<td class=${typeof kind === "function" ? kind(record) : kind}>${cell(record, k)}</td>`,
      ),
    );
  return table(
    [first, ...shown].map(([heading]) => heading),
    records.map(line),
    totals.map(line),
    tableKind,
  );
}
