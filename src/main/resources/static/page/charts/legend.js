import { html } from "../preact.js";
import { seriesColour } from "./chart.js";

/** @type {(colour: string, isDot?: boolean) => import("../preact.js").Markup} */
export const stroke = (colour, isDot) =>
  html`<b class=${isDot ? "stroke dot" : "stroke"} style=${{ background: colour }}></b>`;

/**
 * Names a chart's series. It is made of elements, so that a user's label stays text.
 * @param {string[]} names
 * @param {string[]} [colours]
 * @param {{dots?: number, remark?: string | false}} [style] The first `dots` series are points without a line.
 */
export function legend(names, colours, { dots = 0, remark } = {}) {
  const keys = names.map((name, k) => html`<span>${stroke(colours?.[k] ?? seriesColour(k), k < dots)}${name}</span>`);
  return html`<p class="keys note">${keys}${remark}</p>`;
}
