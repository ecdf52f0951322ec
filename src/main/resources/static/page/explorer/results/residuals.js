/** @import {Estimate} from "../../types.js" */
import { heatMap } from "../charts/heat-map.js";
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { fixed } from "../../numbers.js";
import { row, table } from "../../table.js";

const FULL_COLOUR_AT = 3;
const MOST_ROWS = 24;
const tenths = fixed(1);

/** @param {number | null} residual */
function heat(residual) {
  if (residual === null) return "";
  const style = { "--heat": String(Math.min(1, Math.abs(residual) / FULL_COLOUR_AT)) };
  return html`<td class=${residual < 0 ? "below" : "above"} style=${style}>${tenths(residual)}</td>`;
}

/** @param {Estimate} estimate */
export function residualsCard({ origins, completion, diagnostics: { residuals, residualMeans: means } }) {
  if (!residuals?.some((line) => line.some((residual) => residual !== null))) {
    return html`<${Card} title="Residuals">
      <p class="empty">This fit has no residuals.</p>
    <//>`;
  }
  const labels = origins.map(({ origin }) => origin);
  const { developments } = completion;
  const map =
    Math.max(labels.length, developments.length) > MOST_ROWS
      ? heatMap(residuals, labels, developments, FULL_COLOUR_AT)
      : table(
          ["Origin", ...developments, "Mean"],
          residuals.map((line, i) => row(labels[i], [...line, means.origin[i]].map(heat))),
          [row("Mean", means.development.map(heat))],
        );
  /** @type {(number | null)[]} */
  const diagonals = means.calendar;
  const strip = table(["Diagonal", ...diagonals.map((_, k) => String(k + 1))], [row("Mean", diagonals.map(heat))]);
  return html`<${Card} title="Residuals" aside="standardised; orange above the fit, blue below">
    <div class="heat">${map}${strip}</div>
  <//>`;
}
