/** @import {Warning} from "./types.js" */
import { element } from "./dom.js";
import { counted, inTradeWords } from "./words.js";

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
  const distinct = [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
  const cautions = distinct.filter(isCaution);
  const notes = distinct.filter((warning) => !isCaution(warning));
  const title = (/** @type {Warning[]} */ some, /** @type {string} */ noun) =>
    `${counted(some.length, noun)} ${source}`.trim();
  const list = (/** @type {Warning[]} */ some) =>
    element(
      "ul",
      {},
      some.map(({ message }) => element("li", {}, inTradeWords(message))),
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
