/** @import {Markup} from "../../preact.js" */
/** @import {Problem, Warning} from "../../types.js" */
import { STRONG, WARM, chart, labelAxis, line, valueAxis } from "../../charts/chart.js";
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { formatFor, significant } from "../../numbers.js";
import { row, table } from "../../table.js";
import { warningBanner } from "../../warnings.js";
import { inTradeWords } from "../../words.js";

/**
 * @typedef {{power: number, reserve?: number, reconstructed?: number, standardError?: number, warnings?: Warning[],
 *   problem?: Problem}} Point
 */

/** @type {Record<number, string>} */
const CRITERIA = { 0: "least squares", 1: "Poisson", 2: "gamma" };

/** @param {Point[]} points */
export function sweepResults(points) {
  const amount = formatFor(points.map(({ reserve }) => reserve));
  const hasGaps = points.some(({ reconstructed }) => reconstructed);
  const name = (/** @type {Point} */ { power }) => [significant(power), CRITERIA[power]].filter(Boolean).join(", ");

  /** @type {(title: string, figure: "reserve" | "standardError" | "reconstructed", color: string) => Markup} */
  const picture = (title, figure, color) => {
    const option = {
      xAxis: labelAxis(
        "Power of the mean in the variance",
        points.map(({ power }) => significant(power)),
      ),
      yAxis: valueAxis({ scale: true }),
      series: line(
        points.map((point) => point[figure]),
        color,
        { symbolSize: 7 },
      ),
    };
    return html`<${Card} title=${title}>
      ${chart(title, option, ({ dataIndex: k }) => [`Power ${name(points[k])}`, amount(points[k][figure])])}
    <//>`;
  };

  const figures = (/** @type {Point} */ point) => [
    point.reserve,
    point.standardError,
    ...(hasGaps ? [point.reconstructed] : []),
  ];
  const rows = points.map((point) =>
    row(
      name(point),
      point.problem
        ? [html`<td colspan=${3}><p class="message">${inTradeWords(point.problem.detail)}</p></td>`]
        : figures(point).map(amount),
    ),
  );
  const totals = html`<${Card} title="Totals by power">
    ${table(["Power", "Reserve", "Error", ...(hasGaps ? ["Reconstructed"] : [])], rows)}
  <//>`;
  return [
    warningBanner(points.flatMap(({ warnings = [] }) => warnings)),
    html`<div class="halves">
      ${picture("Reserve by power", "reserve", STRONG)}${totals}${picture("Standard error by power", "standardError", STRONG)}${hasGaps && picture("Reconstructed past by power", "reconstructed", WARM)}
    </div>`,
  ];
}
