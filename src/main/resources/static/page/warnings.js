/** @import {Warning} from "./types.js" */
import { html } from "./preact.js";
import { cellName } from "./labels.js";
import { counted, inTradeWords } from "./words.js";

const MOST_CELLS = 5;

/**
 * A warning's message, with the first of the cells that it concerns.
 * @param {Warning} warning
 */
export function warningText({ message, cells }) {
  if (!cells?.length) return inTradeWords(message);
  const more = cells.length > MOST_CELLS ? ` and ${cells.length - MOST_CELLS} more` : "";
  return `${inTradeWords(message)} Cells: ${cells.slice(0, MOST_CELLS).map(cellName).join("; ")}${more}.`;
}

/** @param {Warning} warning */
export function isCaution({ severity }) {
  return severity !== "note";
}

/**
 * Cautions in the open, and notes folded away. A message that recurs is given once.
 * @param {Warning[]} warnings
 * @param {string} [source]
 */
export function warningBanner(warnings, source = "") {
  const distinct = [...new Map(warnings.map((warning) => [warningText(warning), warning])).values()];
  const cautions = distinct.filter(isCaution);
  const notes = distinct.filter((warning) => !isCaution(warning));
  const title = (/** @type {Warning[]} */ some, /** @type {string} */ noun) =>
    `${counted(some.length, noun)} ${source}`.trim();
  const list = (/** @type {Warning[]} */ some) =>
    html`<ul>
      ${some.map((warning) => html`<li>${warningText(warning)}</li>`)}
    </ul>`;
  return (
    distinct.length > 0 &&
    html`<div class="warnings">
      ${
        cautions.length > 0 &&
        html`<section class="banner warned" aria-label="Cautions">
          <strong>${title(cautions, "caution")}</strong>${list(cautions)}
        </section>`
      }${
        notes.length > 0 &&
        html`<details class="notes">
          <summary>${title(notes, "note")}</summary>
          ${list(notes)}
        </details>`
      }
    </div>`
  );
}
