/** @import {Estimate} from "../../types.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { fixed } from "../../numbers.js";
import { STRONG, chart, labelAxis, line, valueAxis, whiskers } from "../../charts/chart.js";

/** @param {Estimate} estimate */
export function calendarEffectsCard({ parameters }) {
  const effects = parameters.filter(({ group }) => group === "calendar");
  if (effects.length === 0) return false;
  const option = {
    xAxis: labelAxis(
      "Calendar period, past and future",
      effects.map(({ label }) => label),
    ),
    yAxis: valueAxis(),
    series: [
      line(
        effects.map(({ estimate }) => estimate),
        STRONG,
        { symbolSize: 7 },
      ),
      whiskers(effects.map(({ estimate, standardError }) => [estimate, standardError])),
    ],
  };
  const picture = chart("The effect of each calendar period", option, ({ dataIndex }) => {
    const { label, estimate, standardError } = effects[dataIndex];
    return [`Period ${label}`, [estimate, standardError].map(fixed(4)).filter(Boolean).join(" ± ")];
  });
  return html`<${Card} title="Calendar effects" aside="in logs, ± one standard error"> ${picture} <//>`;
}
