// The ratios to look at before choosing a method, each as a chart with its figures folded below it.

/** @import {Markup} from "../../preact.js" */
/** @import {Api, Format, Problem} from "../../types.js" */
/** @import {SegmentProps} from "../types.js" */
import { chart, labelAxis, line, shade, valueAxis } from "../../charts/chart.js";
import { Card, Fold, Memo } from "../../components.js";
import { cellName } from "../../labels.js";
import { formatFor, levelName, percent, signedPercent } from "../../numbers.js";
import { html } from "../../preact.js";
import { row, table } from "../../table.js";
import { warningBanner } from "../../warnings.js";
import { choiceName, layerName } from "../../words.js";
import { exhibitsOf } from "../answers.js";
import { columnTable } from "../columns.js";
import { Waiting } from "../waiting.js";

const MOST_CURVES = 12;
const isShare = (/** @type {string} */ name) => /ratio$|rate$|-to-/.test(name);

/** @param {SegmentProps} props */
export function ExhibitsView({ segment, amount }) {
  /** @type {{answer?: Api["Exhibits"], problem?: Problem}} */
  const { answer, problem } = exhibitsOf(segment.triangle);
  if (!answer) return html`<${Waiting} problem=${problem} />`;
  const build = () =>
    html`${warningBanner(answer.warnings, "about these ratios")}
      <div class="halves">${answer.exhibits.map((exhibit) => exhibitCard(exhibit, answer))}</div>
      ${ultimatesCard(answer, amount)}`;
  return html`<${Memo} build=${build} inputs=${[answer]} />`;
}

/** @type {(exhibit: Api["Exhibit"], labels: Api["Exhibits"]) => Markup} */
function exhibitCard({ name, title, values }, { origins, developments }) {
  const format = isShare(name) ? percent : formatFor(values.flat());
  const drawn = [...origins.keys()].slice(-MOST_CURVES);
  const option = {
    xAxis: labelAxis("Age", developments, { boundaryGap: false }),
    yAxis: valueAxis({ scale: true, ...(isShare(name) && { axisLabel: { formatter: levelName } }) }),
    tooltip: { trigger: "item" },
    series: drawn.map((i, k) => line(values[i], shade(k, drawn.length), { symbolSize: 5 })),
  };
  const picture = chart(`${title}, by age`, option, ({ seriesIndex, dataIndex: j }) => {
    const i = drawn[seriesIndex];
    return [cellName({ origin: origins[i], development: developments[j] }), format(values[i][j])];
  });
  const figures = () =>
    table(
      ["Origin", ...developments],
      origins.map((origin, i) =>
        row(
          origin,
          developments.map((_, j) => format(values[i][j])),
        ),
      ),
    );
  const key = `later origins darker${origins.length > MOST_CURVES ? `; the newest ${MOST_CURVES}` : ""}`;
  return html`<${Card} key=${name} title=${title} aside=${key}
    >${picture}<${Fold} class="notes" summary="Figures">${figures}<//><//
  >`;
}

/** @type {(exhibits: Api["Exhibits"], amount: Format) => Markup} */
function ultimatesCard({ model, ultimates: { origins, trends } }, amount) {
  /** @typedef {Partial<Api["OriginRatios"]> & {isTrend?: boolean}} Row */
  /** @type {(field: "frequency" | "severity" | "lossRatio", format?: Format) => (row: Row) => string} */
  const ratio =
    (field, format = formatFor(origins.map((each) => each[field]))) =>
    (each) =>
      (each.isTrend ? signedPercent : format)(each[field]);
  const figures = columnTable(
    [
      ["Origin", ({ origin }) => origin],
      ["Ultimate", ({ ultimate }) => amount(ultimate)],
      ["Claims", ({ claims }) => formatFor([1e4])(claims)],
      ["Frequency", ratio("frequency")],
      ["Severity", ratio("severity")],
      ["Loss ratio", ratio("lossRatio", percent)],
    ],
    /** @type {Row[]} */ (origins),
    Object.keys(trends).length > 0 ? [{ origin: "Trend a year", ...trends, isTrend: true }] : [],
  );
  const { type, layer = "values" } = /** @type {{type: string, layer?: string}} */ (model);
  return html`<${Card}
    title="Ultimate ratios"
    aside=${`${choiceName(type)} on ${layerName(layer).toLowerCase()}, before any selection`}
    >${figures}<//
  >`;
}
