// What a reading gave, in figures that can be checked against the ledger before any reserve is made of them.

/** @import {Api, Grid, Imported, Triangle} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
/** @import {Plan} from "./plan.js" */
import { Fold } from "../components.js";
import { TextBox } from "../forms/controls.js";
import { labelsOf } from "../labels.js";
import { formatFor } from "../numbers.js";
import { html } from "../preact.js";
import { recordTable } from "../table.js";
import { unlessEmpty, withFields, within } from "../unchanging.js";
import { warningBanner } from "../warnings.js";
import { dateInWords, fieldName, inTradeWords } from "../words.js";
import { withName } from "./plan.js";
import { isRecords } from "./recipes.js";

const sum = (/** @type {(number | null)[]} */ amounts) =>
  amounts.reduce((/** @type {number} */ total, amount) => total + (amount ?? 0), 0);

/** @type {(triangle: Triangle, layer: Grid | undefined) => number | undefined} */
function toDate({ basis }, layer) {
  return (
    layer &&
    sum(layer.map((row) => (basis === "incremental" ? sum(row) : (row.findLast((cell) => cell !== null) ?? 0))))
  );
}

/** @type {(controls: Api["ImportControl"][], isOpen: boolean) => import("../preact.js").Markup} */
function controlTotals(controls, isOpen) {
  const amount = formatFor(controls.map(({ inTriangles }) => inTriangles));
  const namesFiles = new Set(controls.map(({ file }) => file)).size > 1;
  const cause = (/** @type {Api["ImportDifference"]} */ each) =>
    html`<div>${amount(each.amount)}: ${inTradeWords(each.message)}</div>`;
  const table = recordTable(
    [
      ["Measure", ({ file, measure }) => (namesFiles ? `${fieldName(measure)}, ${file}` : fieldName(measure))],
      ["In the file", ({ inFile }) => amount(inFile)],
      ["In the triangles", ({ inTriangles }) => amount(inTriangles), "main"],
      ["The difference", ({ leftOut }) => leftOut.length > 0 && leftOut.map(cause), "words causes"],
    ],
    controls,
  );
  return html`<${Fold} class="notes controls" summary="Control totals, to agree to the ledger" startsOpen=${isOpen}
    >${table}<//
  >`;
}

/**
 * The names that were changed or left out, each with a button that takes that back.
 * @param {{plan: Plan, update: Update<Plan>}} props
 */
export function Decisions({ plan: { shared }, update }) {
  /** @type {(text: string, label: string, field: string, change: (before: any) => unknown) => unknown} */
  const chip = (text, label, field, change) =>
    html`<button type="button" aria-label=${label} onClick=${() => within(update, "shared", field)(change)}>
      ${text} ×
    </button>`;
  const chips = [
    ...Object.entries(shared.rename ?? {}).map(([from, to]) =>
      chip(`${from} is named ${to}`, `Keep the name ${from}`, "rename", (before) =>
        unlessEmpty(withFields(before, { [from]: undefined })),
      ),
    ),
    ...(shared.leaveOut ?? []).map((id) =>
      chip(`${id} is left out`, `Bring back ${id}`, "leaveOut", (before) =>
        unlessEmpty(before.filter((/** @type {string} */ each) => each !== id)),
      ),
    ),
  ];
  // The row is there even when it is empty, so that a new name does not move the buttons from under the pointer.
  return html`<div class="chips">${chips}</div>`;
}

/**
 * @param {object} props
 * @param {Imported} props.imported
 * @param {Plan} props.plan
 * @param {Update<Plan> | false} props.update Without it, the segments are taken as they are.
 * @param {string[]} [props.known] The segments of the open review.
 */
export function Outcome({ imported: { items, reading, warnings, controls }, plan, update, known }) {
  const amount = formatFor(items.map(({ triangle }) => toDate(triangle, triangle.values)));
  const name = (/** @type {Imported["items"][0]} */ { id }) => {
    const rename = (/** @type {string} */ text) => update && text && update((before) => withName(before, id, text));
    return [
      update
        ? html`<${TextBox} key=${id} aria-label=${`Name of ${id}`} list="known-segments" text=${id} enter=${rename} />`
        : id,
      known && !known.includes(id) && html`<span class="tag">new</span>`,
    ];
  };
  const leaveOut = (/** @type {Imported["items"][0]} */ { id }) =>
    update &&
    items.length > 1 &&
    html`<button
      type="button"
      class="link"
      aria-label=${`Leave out ${id}`}
      onClick=${() => within(update, "shared", "leaveOut")((before = []) => [...new Set([...before, id])])}
    >
      Leave out
    </button>`;
  const table = recordTable(
    [
      ["Segment", name],
      ["Origins", ({ triangle }) => `${labelsOf(triangle).origins[0]} to ${labelsOf(triangle).origins.at(-1)}`],
      ["Ages", ({ triangle }) => String(labelsOf(triangle).developments.length)],
      ["Valued at", ({ triangle }) => triangle.valuation && dateInWords(triangle.valuation)],
      ["Premium", ({ triangle }) => triangle.exposure && amount(sum(triangle.exposure))],
      ["Paid to date", ({ triangle }) => amount(toDate(triangle, triangle.values))],
      ["Incurred", ({ triangle }) => amount(toDate(triangle, triangle.incurred))],
      ["Ceded incurred", ({ ceded }) => ceded && amount(toDate(ceded.triangle, ceded.triangle.incurred))],
      ["", leaveOut],
    ],
    items,
  );
  return html`<section class="outcome" aria-label="What was read">
    <h3>What was read</h3>
    ${table}
    <datalist id="known-segments">${known?.map((id) => html`<option value=${id} />`)}</datalist>
    ${
      controls &&
      controlTotals(
        controls,
        plan.entries.some(({ source }) => isRecords(source)),
      )
    }
    <details class="notes">
      <summary>How it was read</summary>
      <p class="note">${inTradeWords(reading)}</p>
    </details>
    ${warningBanner(warnings)}
  </section>`;
}
