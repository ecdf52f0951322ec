/** @import {Markup} from "../preact.js" */
import { Headings, Table } from "../components.js";
import { html } from "../preact.js";

/**
 * @template T
 * @typedef {[heading: string, cell: (record: T) => Markup, kind?: string | ((record: T) => string)]} Column
 */

/**
 * A table of records, without the columns that are blank throughout. The first column names the row.
 * @template T
 * @param {Column<T>[]} columns
 * @param {T[]} records
 * @param {T[]} totals
 */
export function columnTable([first, ...others], records, totals) {
  const shown = others.filter(([, cell]) => [...records, ...totals].some(cell));
  const line = (/** @type {T} */ record) =>
    html`<tr>
      <th scope="row">${first[1](record)}</th>
      ${shown.map(([, cell, kind]) => html`<td class=${typeof kind === "function" ? kind(record) : kind}>${cell(record)}</td>`)}
    </tr>`;
  return html`<${Table} kind="wrapped">
    <${Headings} names=${[first, ...shown].map(([heading]) => heading)} />
    <tbody>
      ${records.map(line)}
    </tbody>
    <tfoot>
      ${totals.map(line)}
    </tfoot>
  <//>`;
}

/**
 * The colour of a movement, where up costs money.
 * @param {number | undefined} movement
 * @param {(amount: number | undefined) => string} amount
 */
export function directionOf(movement, amount) {
  return !/[1-9]/.test(amount(movement)) ? "" : (movement ?? 0) > 0 ? "adverse" : "favourable";
}
