/** @import {Markup} from "../../preact.js" */
/** @import {Format} from "../../types.js" */
/** @import {SegmentResult, Ultimate} from "../types.js" */
import { INK, chart, labelAxis, line, seriesColour, valueAxis } from "../../charts/chart.js";
import { legend } from "../../charts/legend.js";
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { levelName, percent } from "../../numbers.js";

/** @type {(result: SegmentResult, asRatios: boolean, amount: Format) => Markup} */
export function ultimatesChart({ methods, origins }, asRatios, amount) {
  const height = (/** @type {Ultimate} */ { ultimate, lossRatio }) => (asRatios ? lossRatio : ultimate);
  const curves = [
    { name: "Selected", colour: INK, data: origins.map(height) },
    ...methods.flatMap(({ name, origins: own }, k) =>
      own ? [{ name, colour: seriesColour(k + 1), data: own.map(height) }] : [],
    ),
  ];
  const labels = origins.map(({ origin }) => origin);
  const option = {
    grid: { left: 8, right: 12, top: 12, bottom: 6, containLabel: true },
    xAxis: labelAxis("", labels, { splitLine: { show: false } }),
    yAxis: valueAxis({ scale: true, ...(asRatios && { axisLabel: { formatter: levelName } }) }),
    series: curves.map(({ colour, data }, k) =>
      line(data, colour, k === 0 ? { symbolSize: 8, lineStyle: { width: 2.5 }, z: 5 } : { lineStyle: { width: 1.3 } }),
    ),
  };
  const tip = (/** @type {{dataIndex: number}} */ { dataIndex: i }) => [
    labels[i],
    ...curves.toReversed().map(({ name, data }) => `${name} ${(asRatios ? percent : amount)(data[i])}`),
  ];
  const title = asRatios ? "Loss ratios by origin" : "Ultimates by origin";
  const key = legend(
    curves.map(({ name }) => name),
    curves.map(({ colour }) => colour),
  );
  return html`<${Card} title=${title}> ${chart(`${title}, for each method`, option, tip)}${key} <//>`;
}
