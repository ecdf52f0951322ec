/** @import {Estimate, Format} from "../types.js" */
import { card, element } from "../dom.js";
import { levelName, significant } from "../numbers.js";
import { SOFT, STRONG, chart, densityAxes, line } from "./chart.js";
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
    : element("p", { class: "empty" }, "This fit gives no distribution to draw.");
  const levels = element(
    "dl",
    { class: "levels" },
    quantiles.map((each) =>
      element(
        "div",
        {},
        element("dt", { class: "note" }, levelName(each.level)),
        element("dd", {}, amount(each.reserve)),
      ),
    ),
  );
  const source = estimate.simulation ? `${significant(estimate.simulation.runs)} runs` : distribution;
  return card("Distribution of the reserve", source, picture, levels);
}
