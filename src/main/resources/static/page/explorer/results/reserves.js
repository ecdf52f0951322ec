/** @import {Estimate, Format, Reserve} from "../../types.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { percent } from "../../numbers.js";
import { row, table } from "../../table.js";
import { intervalBars, intervalsOf } from "./intervals.js";

/**
 * @param {Estimate} estimate
 * @param {Estimate | undefined} previous
 * @param {Format} amount
 * @param {Format} change
 */
export function reservesCard({ origins, total }, previous, amount, change) {
  const intervals = intervalsOf([total, ...origins]);
  const hasGaps = origins.some(({ reconstructed }) => reconstructed !== 0);
  const [hasRatio, hasIbnr] = [total.lossRatio !== undefined, total.ibnr !== undefined];
  const moved = previous && origins.some(({ reserve }, i) => reserve !== previous.origins[i]?.reserve);
  const headings = [
    "Origin",
    "Latest",
    ...(hasGaps ? ["Reconstructed"] : []),
    "Ultimate",
    ...(hasRatio ? ["Loss ratio"] : []),
    ...(hasIbnr ? ["Case reserve", "IBNR"] : []),
    "Reserve",
    ...(moved ? ["Change"] : []),
    "Std. error",
    "CV",
  ];
  const figures = (/** @type {Reserve} */ own, /** @type {Reserve | undefined} */ before) => [
    amount(own.latest),
    ...(hasGaps ? [amount(own.reconstructed)] : []),
    amount(own.ultimate),
    ...(hasRatio ? [percent(own.lossRatio)] : []),
    ...(hasIbnr ? [amount(own.caseReserve), amount(own.ibnr)] : []),
    html`<td class="main">${amount(own.reserve)}</td>`,
    ...(moved && before ? [html`<td class="change">${change(own.reserve - before.reserve)}</td>`] : []),
    amount(own.standardError),
    own.reserve > 0 && percent((own.standardError ?? NaN) / own.reserve),
    ...intervals.of(own).map(amount),
  ];
  const bars = intervalBars(origins, intervals.of);
  const rows = origins.map((own, i) => row(own.origin, [...figures(own, previous?.origins[i]), bars[i]]));
  const totals = [row("Total", [...figures(total, previous?.total), ""])];
  return html`<${Card} title="Reserves by origin" aside=${`bars: ${intervals.name}`}>
    ${table([...headings, ...intervals.headings, ""], rows, totals)}
  <//>`;
}
