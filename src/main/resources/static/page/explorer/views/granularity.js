/** @import {Markup} from "../../preact.js" */
/** @import {Settings} from "../../types.js" */

/** @import {View} from "../views.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { labelsOf } from "../../labels.js";
import { fixed, formatFor, percent } from "../../numbers.js";
import { recordTable, row, table } from "../../table.js";
import { warningBanner } from "../../warnings.js";
import { inTradeWords } from "../../words.js";
import { analysisAt, segmentOf } from "../inputs.js";
import { explanation, requestFields, section } from "./sections.js";

const ROUTE = "/v1/granularity-checks";
const MESH = analysisAt(ROUTE, { months: 12 });

/** @type {View} */
export const GRANULARITY = {
  name: "Granularity",
  hash: "#granularity",
  route: ROUTE,
  ofOneSegment: true,
  ignoresAdjustments: true,
  needsOwnSample: true,
  settings: (inputs, update) => [
    section(
      "Granularity",
      explanation("Adds the triangle up to longer periods, and checks whether the chain ladder still holds there."),
      requestFields(ROUTE, ["months"], MESH.of(inputs), MESH.in(update)),
    ),
  ],
  request: (inputs) => ({ triangle: segmentOf(inputs).triangle, ...MESH.of(inputs) }),
  results({ conclusion, fine, coarse, reserveBeyond, tweedie, mack, triangle, warnings }, inputs) {
    const amount = formatFor([fine.reserve / 10]);
    const { origins, developments } = labelsOf(triangle);
    const given = labelsOf(segmentOf(inputs).triangle);
    if (origins.length === given.origins.length && developments.length === given.developments.length) {
      return html`<${Card} title="Nothing to check">
        <p>
          This triangle’s periods are already ${MESH.of(inputs).months} months long, so nothing is added up. Give a
          triangle with shorter periods, or type a longer period.
        </p>
      <//>`;
    }
    /**
     * @type {(grid: (number | null)[][], headings: string[], format: (value: number | null) => string) => Markup}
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
      return html`<${Card} title=${title} aside=${verdict}> ${square(ratios, steps, fixed(4))} <//>`;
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
      html`<${Card} title="Conclusion">
        <p>${inTradeWords(conclusion)}</p>
      <//>`,
      warningBanner(warnings),
      html`<div class="halves">
        <${Card} title="Reserves over the same cells" aside=${beyond}> ${reserves} <//
        ><${Card} title="The triangle added up" aside=${triangle.basis}>
          ${square(triangle.values, developments, amount)} <//
        >${survival("Implied ratios of Poisson means", tweedie)}${survival("Implied link ratios", mack)}
      </div>`,
    ];
  },
};
