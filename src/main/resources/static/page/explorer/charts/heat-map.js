/** @import {Grid} from "../../types.js" */
import { cellName } from "../../labels.js";
import { fixed } from "../../numbers.js";
import { ABOVE, BELOW, chart, labelAxis } from "../../charts/chart.js";

/**
 * The residuals of a triangle that is too large to take in as a table.
 * @param {Grid} residuals
 * @param {string[]} origins
 * @param {string[]} developments
 * @param {number} limit The residual that has the full colour.
 */
export function heatMap(residuals, origins, developments, limit) {
  const data = residuals.flatMap((line, i) =>
    line.flatMap((residual, j) => (residual === null ? [] : [[j, i, residual]])),
  );
  const option = {
    xAxis: labelAxis("Age", developments),
    yAxis: labelAxis("", origins, { inverse: true }),
    visualMap: { show: false, min: -limit, max: limit, inRange: { color: [BELOW, "#f8f8f8", ABOVE] } },
    tooltip: { trigger: "item" },
    series: { type: "heatmap", data },
  };
  return chart(
    "The residual of each cell",
    option,
    ({ dataIndex }) => {
      const [j, i, residual] = data[dataIndex];
      return [cellName({ origin: origins[i], development: developments[j] }), fixed(2)(residual)];
    },
    "tall",
  );
}
