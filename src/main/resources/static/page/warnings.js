/** @import {Warning} from "./types.js" */
import { element } from "./dom.js";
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
    element(
      "ul",
      {},
      some.map((warning) => element("li", {}, warningText(warning))),
    );
  return (
    distinct.length > 0 &&
    element(
      "div",
      { class: "warnings" },
      cautions.length > 0 &&
        element(
          "section",
          { class: "banner warned", "aria-label": "Cautions" },
          element("strong", {}, title(cautions, "caution")),
          list(cautions),
        ),
      notes.length > 0 &&
        element("details", { class: "notes" }, element("summary", {}, title(notes, "note")), list(notes)),
    )
  );
}
