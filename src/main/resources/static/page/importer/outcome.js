// What a reading gave, in figures that can be checked against the ledger before any reserve is made of them.

/** @import {Grid, Imported, Triangle} from "../types.js" */
import { Built, Headings } from "../components.js";
import { labelsOf } from "../labels.js";
import { formatFor } from "../numbers.js";
import { html } from "../preact.js";
import { warningBanner } from "../warnings.js";
import { dateInWords, inTradeWords } from "../words.js";

const LONG_READING = 400;

const sum = (/** @type {(number | null)[]} */ amounts) =>
  amounts.reduce((/** @type {number} */ total, amount) => total + (amount ?? 0), 0);

/** @type {(triangle: Triangle, layer: Grid | undefined) => number | undefined} */
function toDate({ basis }, layer) {
  return (
    layer &&
    sum(layer.map((row) => (basis === "incremental" ? sum(row) : (row.findLast((cell) => cell !== null) ?? 0))))
  );
}

/**
 * @param {object} props
 * @param {Imported} props.imported
 * @param {string[]} props.names What each item will be called.
 * @param {(id: string, name: string) => unknown} props.rename
 * @param {string[]} [props.known] The segments of the open review.
 */
export function Outcome({ imported, names, rename, known }) {
  const { items, reading, warnings } = imported;
  const amount = formatFor(items.map(({ triangle }) => toDate(triangle, triangle.values)));
  const rows = items.map(({ id, triangle }, k) => {
    const { origins, developments } = labelsOf(triangle);
    const onInput = (/** @type {{target: HTMLInputElement}} */ { target }) => rename(id, target.value);
    return html`<tr key=${id}>
      <th scope="row">
        <input aria-label=${`Name of ${id}`} value=${names[k]} onInput=${onInput} list="known-segments" />
        ${known && !known.includes(names[k].trim()) && html`<span class="tag">new</span>`}
      </th>
      <td>${origins[0]} to ${origins.at(-1)}</td>
      <td>${developments.length}</td>
      <td>${triangle.valuation && dateInWords(triangle.valuation)}</td>
      <td>${triangle.exposure && amount(sum(triangle.exposure))}</td>
      <td>${amount(toDate(triangle, triangle.values))}</td>
      <td>${amount(toDate(triangle, triangle.incurred))}</td>
    </tr>`;
  });
  return html`<section class="outcome" aria-label="What was read">
    <h3>What was read</h3>
    <div class="scroller">
      <table>
        <${Headings} names=${["Segment", "Origins", "Ages", "Valued at", "Premium", "Paid to date", "Incurred"]} />
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>
    <datalist id="known-segments">${known?.map((id) => html`<option value=${id} />`)}</datalist>
    <details class="notes" open=${reading.length <= LONG_READING}>
      <summary>How it was read</summary>
      <p class="note">${inTradeWords(reading)}</p>
    </details>
    <${Built} build=${() => warningBanner(warnings)} inputs=${[imported]} />
  </section>`;
}
