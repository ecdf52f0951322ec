/** @import {Warning} from "../types.js" */
import { element } from "../dom.js";

/**
 * @param {Pick<Warning, "message">[]} warnings
 * @param {string} [source]
 */
export function warningBanner(warnings, source = "") {
  if (warnings.length === 0) return false;
  const title = `${warnings.length} ${warnings.length === 1 ? "warning" : "warnings"} ${source}`.trim();
  const items = warnings.map(({ message }) => element("li", {}, message));
  return element(
    "section",
    { class: "banner warned", "aria-label": "Warnings" },
    element("strong", {}, title),
    element("ul", {}, items),
  );
}
