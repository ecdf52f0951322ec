/** @import {Markup} from "../../preact.js" */
/** @import {Format} from "../../types.js" */
/** @import {Change} from "../types.js" */
import { ADVERSE, FAVOURABLE, INK, MUTED, SOFT, STRONG, chart, labelAxis, valueAxis } from "../../charts/chart.js";
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { signed } from "../figures.js";

/** @type {(change: Change, period: string, amount: Format) => Markup} */
export function waterfallCard({ reserve, total }, period, amount) {
  const judged = (/** @type {number} */ movement) => (movement > 0 ? ADVERSE : FAVOURABLE);
  const ifAny = (/** @type {string} */ name, /** @type {number} */ movement) =>
    movement ? [{ name, movement, colour: SOFT }] : [];
  const movements = [
    ...ifAny("Left the review", -reserve.dropped),
    { name: "Paid", movement: -reserve.paid, colour: SOFT },
    // A new origin enters with its whole ultimate, of which only the earned part is reserved. Apart, the two would
    // dwarf the rest.
    ...ifAny(reserve.unearned ? "Newly earned" : "New origins", total.newOrigins + reserve.unearned),
    { name: "Experience", movement: total.experience, colour: judged(total.experience) },
    { name: "Assumptions", movement: total.assumptions, colour: judged(total.assumptions) },
  ];
  let level = reserve.opening;
  const steps = movements.map(({ name, movement, colour }) => ({
    name,
    colour,
    from: level,
    to: (level += movement),
    text: signed(amount)(movement),
  }));
  const levels = [reserve.opening, ...steps.map(({ to }) => to)];
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const floor = Math.max(0, low - 0.6 * (high - low || Math.abs(high)));
  const end = (/** @type {string} */ name, /** @type {number} */ to) => ({
    name,
    colour: STRONG,
    from: floor,
    to,
    text: amount(to),
  });
  const bars = [end("Last reserve", reserve.opening), ...steps, end("Reserve", reserve.closing)];

  /**
   * @type {(at: {dataIndex: number}, axes: {coord: (point: number[]) => number[], size: (span: number[]) => number[]})
   *   => object}
   */
  const renderItem = ({ dataIndex: k }, { coord, size }) => {
    const { from, to, colour, text } = bars[k];
    const [[x, start], [, y], [band]] = [coord([k, from]), coord([k, to]), size([1, 0])];
    const width = Math.min(64, 0.62 * band);
    const top = Math.min(start, y);
    const link = {
      type: "line",
      shape: { x1: x + width / 2, y1: y, x2: x + band - width / 2, y2: y },
      style: { stroke: MUTED, lineWidth: 0.7 },
    };
    return {
      type: "group",
      children: [
        {
          type: "rect",
          shape: { x: x - width / 2, y: top, width, height: Math.max(1.5, Math.abs(y - start)) },
          style: { fill: colour },
        },
        {
          type: "text",
          style: {
            x,
            y: top - 5,
            text,
            fill: INK,
            align: "center",
            verticalAlign: "bottom",
            fontSize: 12,
            fontWeight: 600,
          },
        },
        ...(k < bars.length - 1 ? [link] : []),
      ],
    };
  };
  const option = {
    grid: { left: 8, right: 8, top: 26, bottom: 26 },
    xAxis: labelAxis(
      "",
      bars.map(({ name }) => name),
      { splitLine: { show: false }, axisLabel: { formatter: String, interval: 0, hideOverlap: false } },
    ),
    yAxis: valueAxis({ show: false, min: Math.min(floor, low), max: Math.max(high, floor) }),
    series: {
      type: "custom",
      renderItem,
      data: bars.map(({ from, to }, k) => [k, from, to]),
      encode: { x: 0, y: [1, 2] },
    },
  };
  const picture = chart(bars.map(({ name, text }) => `${name} ${text}`).join("; "), option, undefined, "medium");
  return html`<${Card} title="What moved the reserve" aside=${floor > 0 ? "the end bars are cut short" : period}>
    ${picture}
  <//>`;
}
