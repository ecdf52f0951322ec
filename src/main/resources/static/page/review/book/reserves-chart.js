/** @import {Markup} from "../../preact.js" */
/** @import {Format} from "../../types.js" */
/** @import {SegmentResult} from "../types.js" */
import { FROM_ZERO, SOFT, STRONG, chart, labelAxis, valueAxis } from "../../charts/chart.js";
import { legend } from "../../charts/legend.js";
import { Card } from "../../components.js";
import { html } from "../../preact.js";

import { shortened } from "../../words.js";

const MOST_BARS = 10;
const LONGEST_NAME = 26;

/** @type {(segments: Pick<SegmentResult, "id" | "total">[], amount: Format) => Markup | false} */
export function reservesCard(segments, amount) {
  const fitted = segments.flatMap(({ id, total }) => (total ? [{ id, ...total }] : []));
  const shown = fitted.toSorted((a, b) => b.reserve - a.reserve).slice(0, MOST_BARS);
  const isSplit = shown.every(({ ibnr }) => ibnr !== undefined);
  /** @type {[name: string, figure: "caseReserve" | "ibnr" | "reserve", colour: string][]} */
  const parts = isSplit
    ? [
        ["Case reserve", "caseReserve", SOFT],
        ["IBNR", "ibnr", STRONG],
      ]
    : [["Reserve", "reserve", STRONG]];
  const option = {
    grid: { left: 8, right: 32, top: 8, bottom: 8, containLabel: true },
    xAxis: valueAxis({ splitNumber: 4, ...FROM_ZERO }),
    yAxis: labelAxis(
      "",
      shown.map(({ id }) => shortened(id, LONGEST_NAME)),
      { inverse: true, splitLine: { show: false }, axisLabel: { formatter: String } },
    ),
    series: parts.map(([, figure, color]) => ({
      type: "bar",
      stack: "reserve",
      barMaxWidth: 26,
      color,
      data: shown.map((each) => each[figure]),
    })),
  };
  const tip = (/** @type {{dataIndex: number}} */ { dataIndex: k }) => [
    shown[k].id,
    ...parts.map(([name, figure]) => `${name} ${amount(shown[k][figure])}`),
  ];
  const key = legend(
    parts.map(([name]) => name),
    parts.map(([, , colour]) => colour),
  );
  return (
    shown.length > 0 &&
    html`<${Card}
      title=${fitted.length > MOST_BARS ? "The ten largest reserves" : "What the reserves hold"}
      aside=${key}
    >
      ${chart("Each segment’s reserve", option, tip)}
    <//>`
  );
}
