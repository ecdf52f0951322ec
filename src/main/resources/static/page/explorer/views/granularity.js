/** @import {Settings} from "../../types.js" */
/** @import {Inputs} from "../inputs.js" */
/** @import {View} from "../views.js" */
import { card, element } from "../../dom.js";
import { labelsOf } from "../../labels.js";
import { fixed, formatFor, percent } from "../../numbers.js";
import { recordTable, row, table } from "../../table.js";
import { warningBanner } from "../../warnings.js";
import { inTradeWords } from "../../words.js";
import { analysisOf, segmentOf } from "../inputs.js";
import { explanation, requestFields, section } from "./sections.js";

const ROUTE = "/v1/granularity-checks";
const mesh = (/** @type {Inputs} */ inputs) => analysisOf(inputs, ROUTE, { months: 12 });

/** @type {View} */
export const GRANULARITY = {
  name: "Granularity",
  hash: "#granularity",
  route: ROUTE,
  ofOneSegment: true,
  needsOwnSample: true,
  settings: (inputs, { run }) => [
    section(
      "Granularity",
      explanation("Adds the triangle up to longer periods, and checks whether the chain ladder still holds there."),
      requestFields(ROUTE, ["months"], mesh(inputs), run),
    ),
  ],
  request: (inputs) => ({ triangle: segmentOf(inputs).triangle, ...mesh(inputs) }),
  results({ conclusion, fine, coarse, reserveBeyond, tweedie, mack, triangle, warnings }) {
    const amount = formatFor([fine.reserve / 10]);
    const { origins, developments } = labelsOf(triangle);
    /**
     * @type {(grid: (number | null)[][], headings: string[], format: (value: number | null) => string) => HTMLElement}
     */
    const square = (grid, headings, format) =>
      table(
        ["Origin", ...headings],
        grid.map((values, i) =>
          row(
            origins[i],
            headings.map((_, j) => format(values[j])),
          ),
        ),
      );
    const steps = developments.slice(1).map((age, j) => `${developments[j]}–${age}`);
    const survival = (/** @type {string} */ title, /** @type {Settings} */ { holds, departure, ratios }) => {
      const verdict = holds ? "the same for every origin" : `origins differ by up to ${percent(departure)}`;
      return card(title, verdict, square(ratios, steps, fixed(4)));
    };
    const reserves = recordTable(
      [
        ["Periods", ({ name }) => name],
        ["Poisson reserve", ({ reserve }) => amount(reserve)],
        ["Poisson error", ({ poissonError }) => amount(poissonError)],
        ["Mack reserve", ({ mackReserve }) => amount(mackReserve)],
        ["Mack error", ({ mackError }) => amount(mackError)],
      ],
      [
        { name: "As given", ...fine },
        { name: "Added up", ...coarse },
      ],
    );
    const beyond = reserveBeyond ? `${amount(reserveBeyond)} more lies beyond the last whole column` : "";
    return [
      card("Conclusion", "", element("p", {}, inTradeWords(conclusion))),
      warningBanner(warnings),
      element(
        "div",
        { class: "halves" },
        card("Reserves over the same cells", beyond, reserves),
        card("The triangle added up", triangle.basis, square(triangle.values, developments, amount)),
        survival("Implied ratios of Poisson means", tweedie),
        survival("Implied link ratios", mack),
      ),
    ];
  },
};
