/** @import {CashFlow, Format} from "../types.js" */
import { Card } from "../components.js";
import { html } from "../preact.js";
import { FROM_ZERO, SOFT, chart, labelAxis, valueAxis, whiskers } from "./chart.js";

/**
 * @param {CashFlow[]} all
 * @param {number} least The number of periods that are always shown.
 * @param {Format} amount
 */
export function cashFlowCard(all, least, amount) {
  if (all.length === 0)
    return html`<${Card} title="Cash flows">
      <p class="empty">Nothing remains to be paid.</p>
    <//>`;
  const calendar = withoutThinEnd(all, least);
  const rest = all.slice(calendar.length).reduce((sum, flow) => sum + flow.amount, 0);
  const dated = calendar[0].date !== undefined;
  const labels = calendar.map(({ date, months }) => date?.slice(0, -3) ?? String(months));
  const errors = whiskers(calendar.map((flow) => [flow.amount, flow.standardError]));
  const option = {
    xAxis: labelAxis(dated ? "Period ending" : "Months after the valuation", labels),
    yAxis: valueAxis(FROM_ZERO),
    series: [{ type: "bar", data: calendar.map((flow) => flow.amount), color: SOFT, barMaxWidth: 40 }, errors],
  };
  const picture = chart("The expected payments of each future period", option, ({ dataIndex }) => {
    const flow = calendar[dataIndex];
    return [
      flow.date ?? `To month ${flow.months}`,
      [flow.amount, flow.standardError].map(amount).filter(Boolean).join(" ± "),
    ];
  });
  const notes = [
    errors.data.length > 0 && "± one standard error",
    all.length > calendar.length && `${amount(rest)} later`,
  ];
  return html`<${Card} title="Cash flows" aside=${notes.filter(Boolean).join("; ")}> ${picture} <//>`;
}

/**
 * A tail may run on for fifty years, which would squeeze the periods that matter into a corner.
 * @param {CashFlow[]} calendar
 * @param {number} least
 */
function withoutThinEnd(calendar, least) {
  const sizes = calendar.map((flow) => Math.abs(flow.amount));
  let allowance = 0.005 * sizes.reduce((sum, size) => sum + size);
  let count = calendar.length;
  while (count > least && (allowance -= sizes[count - 1]) >= 0) count--;
  return calendar.slice(0, count);
}
