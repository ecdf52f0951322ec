import { element } from "../dom.js";
import { seriesColour } from "./chart.js";

/**
 * Names a chart's series. It is made of elements, so that a user's label stays text.
 * @param {string[]} names
 * @param {string[]} [colours]
 */
export function legend(names, colours) {
  const keys = names.map((name, k) => {
    const stroke = element("b", { class: "stroke" });
    stroke.style.background = colours?.[k] ?? seriesColour(k);
    return element("span", {}, stroke, name);
  });
  return element("p", { class: "keys note" }, keys);
}
