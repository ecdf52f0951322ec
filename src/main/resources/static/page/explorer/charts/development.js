/** @import {Estimate, Format} from "../../types.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { cellName } from "../../labels.js";
import { chart, labelAxis, line, shade, valueAxis } from "../../charts/chart.js";

const MOST_CURVES = 24;

/**
 * @param {Estimate} estimate
 * @param {string[]} kinds Of the cumulative cells.
 * @param {Format} amount
 */
export function developmentCard({ origins, completion: { cumulative, developments } }, kinds, amount) {
  const stride = Math.ceil(origins.length / MOST_CURVES);
  const drawn = origins.map((_, i) => i).filter((i) => (origins.length - 1 - i) % stride === 0);
  const series = drawn.flatMap((i) => {
    const amounts = cumulative[i];
    const color = shade(i, origins.length);
    const known = amounts.map((value, j) => (kinds[i][j] === "k" ? value : null));
    return [
      line(amounts, color, { itemStyle: { opacity: 0 }, lineStyle: { type: [3, 3], width: 1 } }),
      line(known, color, { symbolSize: developments.length > 24 ? 2 : 5 }),
    ];
  });
  const option = {
    xAxis: labelAxis("Age", developments, { boundaryGap: false }),
    yAxis: valueAxis(),
    tooltip: { trigger: "item" },
    series,
  };
  const picture = chart("The cumulative amount of each origin by age", option, ({ seriesIndex, dataIndex: j }) => {
    const i = drawn[Math.floor(seriesIndex / 2)];
    return [cellName({ origin: origins[i].origin, development: developments[j] }), amount(cumulative[i][j])];
  });
  return html`<${Card}
    title="Cumulative development"
    aside=${`dashed where estimated; later origins darker${stride > 1 ? `; one origin in ${stride}` : ""}`}
  >
    ${picture}
  <//>`;
}
