// What all charts share. Only this module knows the chart library.

/** @import {Settings} from "../types.js" */
// @ts-ignore The service serves this path from a webjar.
import { init } from "../../webjars/echarts/dist/echarts.esm.min.js";
import { significant } from "../numbers.js";
import { html, render, useLayoutEffect, useRef } from "../preact.js";
import { shortened } from "../words.js";

const theme = getComputedStyle(document.documentElement);
const colour = (/** @type {string} */ name) => theme.getPropertyValue(`--${name}`).trim();
export const STRONG = colour("accent");
export const SOFT = colour("accent-soft");
export const WARM = colour("reconstructed-ink");
export const ABOVE = colour("above");
export const BELOW = colour("below");
export const ADVERSE = colour("adverse");
export const FAVOURABLE = colour("favourable");
export const INK = colour("ink");
export const MUTED = colour("muted");
export const RULE = colour("rule");

/** @typedef {(point: {dataIndex: number, seriesIndex: number}) => string[]} Tip The lines shown for a point. */

/** @type {(option: Settings, tip?: Tip) => Settings} */
function inHouseStyle(option, tip) {
  // The library would read a string as markup; a node keeps labels as text.
  const formatter = (/** @type {any} */ points) => {
    const node = Object.assign(document.createElement("div"), { className: "tip" });
    render(
      tip?.([points].flat()[0]).map((line) => html`<div>${line}</div>`),
      node,
    );
    return node;
  };
  return {
    animation: false,
    textStyle: { fontFamily: theme.fontFamily, color: MUTED },
    grid: { left: 8, right: 20, top: 20, bottom: 22, containLabel: true },
    ...option,
    tooltip: { show: tip !== undefined, trigger: "axis", confine: true, formatter, ...option.tooltip },
  };
}

/** @param {{description: string, option: Settings, tip?: Tip, size: string}} props */
function Chart({ description, option, tip, size }) {
  const box = useRef(/** @type {any} */ (null));
  useLayoutEffect(() => {
    /** @type {any} */
    let drawn;
    // A chart is drawn once its box has a size, and again whenever that changes.
    const sizes = new ResizeObserver(([{ target, contentRect }]) => {
      if (contentRect.width === 0) return;
      if (drawn) drawn.resize();
      else (drawn = init(target)).setOption(inHouseStyle(option, tip));
    });
    sizes.observe(box.current);
    return () => {
      sizes.disconnect();
      drawn?.dispose();
    };
  }, [option]);
  return html`<div class=${`chart ${size}`}><div role="img" aria-label=${description} ref=${box}></div></div>`;
}

/**
 * @param {string} description What a screen reader says.
 * @param {Settings} option An ECharts option.
 * @param {Tip} [tip]
 * @param {string} [size] A class.
 */
export function chart(description, option, tip, size = "") {
  return html`<${Chart} description=${description} option=${option} tip=${tip} size=${size} />`;
}

/**
 * @param {Settings} [own]
 * @returns {Settings}
 */
export function valueAxis(own) {
  return {
    type: "value",
    nameLocation: "middle",
    nameGap: 24,
    nameTextStyle: { color: MUTED },
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: RULE } },
    ...own,
    axisLabel: { formatter: significant, color: MUTED, fontSize: 11, hideOverlap: true, ...own?.axisLabel },
  };
}

/** Left alone, an axis would give a whole step to a figure that just dips below zero. */
export const FROM_ZERO = {
  min: (/** @type {{min: number}} */ { min }) => Math.min(0, min),
  axisLabel: { showMinLabel: false },
};

/**
 * The axes under a density, whose height means nothing by itself.
 * @param {string} [name]
 */
export function densityAxes(name) {
  const axisLine = { show: true, lineStyle: { color: RULE } };
  return {
    xAxis: valueAxis({
      name,
      scale: true,
      splitNumber: 4,
      axisLine,
      axisTick: { show: true },
      splitLine: { show: false },
    }),
    yAxis: { show: false },
    grid: { left: 32, right: 32, top: 22, bottom: name ? 40 : 24 },
  };
}

/**
 * @param {string} name
 * @param {string[]} labels
 * @param {Settings} [own]
 */
export function labelAxis(name, labels, own) {
  return valueAxis({
    type: "category",
    name,
    data: labels,
    axisLine: { onZero: false, lineStyle: { color: RULE } },
    axisLabel: { formatter: (/** @type {string} */ label) => shortened(label, 16) },
    ...own,
  });
}

/**
 * @param {unknown[]} data
 * @param {string} color
 * @param {Settings} [own]
 */
export function line(data, color, own) {
  return {
    type: "line",
    data,
    color,
    symbol: "circle",
    symbolSize: 4,
    ...own,
    lineStyle: { width: 1.5, ...own?.lineStyle },
  };
}

/**
 * A line of one standard error to each side of every point that has one.
 * @param {[value: number | undefined, error: number | undefined][]} points One for each label of the axis.
 */
export function whiskers(points) {
  /** @type {(_: unknown, point: {value: (k: number) => number, coord: (point: number[]) => number[]}) => object} */
  const renderItem = (_, { value, coord }) => {
    const [[x1, y1], [x2, y2]] = [1, 2].map((k) => coord([value(0), value(k)]));
    return { type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: STRONG, lineWidth: 1.2 } };
  };
  const data = points.flatMap(([value, error], k) =>
    value !== undefined && error ? [[k, value - error, value + error]] : [],
  );
  return { type: "custom", data, renderItem, encode: { x: 0, y: [1, 2] }, z: 3, tooltip: { show: false } };
}

/**
 * Colours from light to dark, for things in time order.
 * @param {number} k
 * @param {number} count
 */
export function shade(k, count) {
  const late = count > 1 ? k / (count - 1) : 1;
  return `hsl(${Math.round(185 + 30 * late)}, ${Math.round(30 + 35 * late)}%, ${Math.round(68 - 44 * late)}%)`;
}

const SERIES = ["#1f4e79", "#e08a3c", "#3f9c8b", "#8b6bb8", "#5aa2de", "#c2566e", "#8a9a3a", "#8c7a68"];

/**
 * Colours that tell a few unordered things apart.
 * @param {number} k
 */
export function seriesColour(k) {
  return SERIES[k % SERIES.length];
}
