// How the workbench prints amounts, and the row of totals above the book and each segment.

/** @import {Markup} from "../preact.js" */
/** @import {Format, Triangle} from "../types.js" */
/** @import {Change, Figures, Review} from "./types.js" */
import { formatFor, percent } from "../numbers.js";
import { html } from "../preact.js";

/** @param {Review} review */
export function valuationOf({ segments }) {
  return /** @type {string | undefined} */ (segments.find(({ triangle }) => triangle?.valuation)?.triangle.valuation);
}

/** @type {WeakMap<Triangle, number>} */
const largestCells = new WeakMap();

/** @param {Triangle} triangle */
function largestCell(triangle) {
  const largest =
    largestCells.get(triangle) ??
    triangle.values.flat().reduce((/** @type {number} */ most, cell) => Math.max(most, Math.abs(cell ?? 0)), 0);
  largestCells.set(triangle, largest);
  return largest;
}

/**
 * One number of decimals for the whole book. It depends on the data alone, so an edit does not change it.
 * @param {Review} review
 */
export function amountFormat({ segments }) {
  return formatFor(segments.map(({ triangle, stated }) => (triangle ? largestCell(triangle) : stated?.reserve)));
}

/** @type {(amount: Format) => Format} */
export const signed = (amount) => (value) =>
  `${(value ?? 0) > 0 && /[1-9]/.test(amount(value)) ? "+" : ""}${amount(value)}`;

/**
 * The figure to book: the present values of the reserve and the expenses, and the risk adjustment. For a segment it is that of the segment on its own.
 * @param {Figures | undefined} total
 */
export function liabilityOf(total) {
  if (!total?.riskAdjustment && !total?.expenses) return undefined;
  return (
    (total.discounted ?? total.reserve) +
    (total.discountedExpenses ?? total.expenses ?? 0) +
    (total.riskAdjustment?.amount ?? 0)
  );
}

/**
 * The change in the ultimates of the origins that both reviews have.
 * @param {Change | undefined} change
 */
export function priorYearChange(change) {
  return change?.months === undefined || !change.total ? undefined : change.total.experience + change.total.assumptions;
}

/**
 * @param {{total: Figures, change?: Change, amount: Format, remark?: Markup, isPart?: boolean}} props The remark stands under the
 *   reserve.
 */
export function Headline({ total, change, amount, remark, isPart }) {
  /** @type {(name: string, value: number | undefined, note?: Markup, format?: Format) => Markup} */
  const figure = (name, value, note, format = amount) =>
    value !== undefined &&
    html`<div key=${name}>
      <dt>${name}</dt>
      <dd class="figure">${format(value)}</dd>
      <dd class="note">${note}</dd>
    </div>`;
  const { reserve, standardError, riskAdjustment, lossRatio } = total;
  const additions = [
    Boolean(total.expenses) && `${amount(total.discountedExpenses ?? total.expenses)} expenses`,
    riskAdjustment && `${amount(riskAdjustment.amount)} risk adjustment`,
  ];
  const movement = priorYearChange(change);
  return html`<dl class="headline card" aria-label="Totals">
    ${figure("Reserve", reserve, remark || "undiscounted")}
    ${figure("IBNR", total.ibnr, `${amount(total.caseReserve)} case reserve`)}
    ${figure("Ultimate", total.ultimate, lossRatio === undefined ? `${amount(total.paid)} paid` : `${percent(lossRatio)} loss ratio`)}
    ${figure("Standard error", standardError, [reserve > 0 && `${percent((standardError ?? 0) / reserve)} of the reserve`, total.oneYearError !== undefined && html`<br />${amount(total.oneYearError)} in one year`])}
    ${figure("Present value", total.discounted, `${amount(reserve - (total.discounted ?? 0))} of discount`)}
    ${figure(isPart ? "Liability on its own" : "Liability to book", liabilityOf(total), additions.filter(Boolean).join(", "))}
    ${figure("Prior-origin change", movement, (movement ?? 0) > 0 ? "adverse" : (movement ?? 0) < 0 ? "favourable" : "", signed(amount))}
  </dl>`;
}
