/** @import {Markup} from "../../preact.js" */
/** @import {Format, Settings} from "../../types.js" */
import { SOFT, STRONG, chart, labelAxis, valueAxis } from "../../charts/chart.js";
import { legend } from "../../charts/legend.js";
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { signed } from "../figures.js";

/** @type {(rows: Settings[], amount: Format) => Markup} */
export function emergenceCard(rows, amount) {
  const layers = ["Paid", "Incurred"].filter((layer) => rows.some((row) => row[`actual${layer}`] !== undefined));
  const surprise = (/** @type {Settings} */ row, /** @type {string} */ layer) =>
    row[`actual${layer}`] - row[`expected${layer}`];
  const colours = [STRONG, SOFT];
  const option = {
    grid: { left: 8, right: 8, top: 12, bottom: 8, containLabel: true },
    xAxis: labelAxis(
      "",
      rows.map(({ label }) => label),
      { splitLine: { show: false } },
    ),
    yAxis: valueAxis(),
    series: layers.map((layer, k) => ({
      type: "bar",
      barMaxWidth: 28,
      barGap: "8%",
      color: colours[k],
      data: rows.map((row) => surprise(row, layer)),
    })),
  };
  const tip = (/** @type {{dataIndex: number}} */ { dataIndex: k }) => [
    rows[k].label,
    ...layers.map((layer) => `${layer} ${signed(amount)(surprise(rows[k], layer))}`),
  ];
  const picture = chart("Actual less expected", option, tip, "medium");
  return html`<${Card} title="Actual less expected" aside=${legend(layers, colours)}> ${picture} <//>`;
}
