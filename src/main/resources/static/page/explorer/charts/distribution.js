/** @import {Markup} from "../../preact.js" */
/** @import {Estimate, Format, Quantile} from "../../types.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { levelName, significant } from "../../numbers.js";
import { SOFT, STRONG, chart, densityAxes, line, valueAxis } from "../../charts/chart.js";
import { density } from "./density.js";

/**
 * @param {Estimate} estimate
 * @returns {number[][] | undefined}
 */
function outline({ total, simulation }) {
  if (simulation)
    return simulation.histogram.flatMap(({ from, to, count }) => [
      [from, count],
      [to, count],
    ]);
  if (!total.standardError || !["lognormal", "normal"].includes(total.distribution ?? "")) return undefined;
  return density(total.distribution === "lognormal", total.reserve, total.standardError);
}

/**
 * @param {Estimate} estimate
 * @param {Format} amount
 */
export function distributionCard(estimate, amount) {
  const { reserve, quantiles = [], distribution } = estimate.total;
  const points = outline(estimate);
  const mark = (/** @type {string} */ name, /** @type {number} */ xAxis, /** @type {string} */ type) => ({
    xAxis,
    label: { formatter: () => name, fontSize: 11, color: STRONG },
    lineStyle: { type, color: STRONG },
  });
  const ends = quantiles.filter(
    ({ level }, k) => (k === 0 || k === quantiles.length - 1) && Math.abs(level - 0.5) > 0.3,
  );
  const marks = [
    mark("mean", reserve, "solid"),
    ...ends.map((end) => mark(levelName(end.level), end.reserve, "dashed")),
  ];
  const picture = points
    ? chart("The distribution of the total reserve", {
        ...densityAxes(),
        series: line(points, STRONG, {
          symbol: "none",
          areaStyle: { color: SOFT, opacity: 0.5 },
          markLine: { silent: true, symbol: "none", data: marks },
        }),
      })
    : quantileChart(quantiles, amount);
  const levels = html`<dl class="levels">
    ${quantiles.map(
      (each) =>
        html`<div>
          <dt class="note">${levelName(each.level)}</dt>
          <dd>${amount(each.reserve)}</dd>
        </div>`,
    )}
  </dl>`;
  const source = estimate.simulation
    ? `${significant(estimate.simulation.runs)} runs`
    : distribution?.replaceAll("-", " ");
  return html`<${Card} title="Distribution of the reserve" aside=${source}> ${picture}${levels} <//>`;
}

/**
 * Where the answer does not fix the density, the quantiles are all that can be drawn.
 * @type {(quantiles: Quantile[], amount: Format) => Markup}
 */
function quantileChart(quantiles, amount) {
  if (quantiles.length < 2) return html`<p class="empty">This fit gives no distribution to draw.</p>`;
  const points = quantiles.map(({ level, reserve }) => [reserve, level]).sort(([, a], [, b]) => a - b);
  const option = {
    xAxis: densityAxes().xAxis,
    yAxis: valueAxis({ max: 1, axisLabel: { formatter: levelName } }),
    series: line(points, STRONG, { symbolSize: 7 }),
  };
  const tip = (/** @type {{dataIndex: number}} */ { dataIndex: k }) => [levelName(points[k][1]), amount(points[k][0])];
  return chart("The chance that each amount is enough", option, tip);
}
