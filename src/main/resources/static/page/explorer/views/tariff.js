/** @import {Settings} from "../../types.js" */
/** @import {View} from "../views.js" */
import { chart, labelAxis, line, seriesColour, valueAxis, whiskers } from "../../charts/chart.js";
import { legend } from "../../charts/legend.js";
import { narrowed, schemaNamed } from "../../contract.js";
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { Fields } from "../../forms/fields.js";
import { fixed, formatFor, percent, significant } from "../../numbers.js";
import { UnlessHuge, recordTable } from "../../table.js";
import { within } from "../../unchanging.js";
import { warningBanner } from "../../warnings.js";
import { counted, inWords } from "../../words.js";
import { analysisAt } from "../inputs.js";
import { headlineFigure, headlineOf } from "../results/headline.js";
import { explanation, section } from "./sections.js";

const ROUTE = "/v1/tariffs";
const REQUEST = analysisAt(ROUTE, {});

/** @type {View} */
export const TARIFF = {
  name: "Tariff",
  hash: "#tariff",
  route: ROUTE,
  settings(inputs, update) {
    const schema = narrowed(schemaNamed("TariffModel"), (name) => name !== "base");
    return [
      section(
        "Tariff",
        explanation("Fits a rate for each combination of the rating factors. Click a level to make it the base."),
        html`<${Fields}
          schema=${schema}
          value=${REQUEST.of(inputs).model}
          pointer="/model"
          update=${within(REQUEST.in(update), "model")}
        />`,
      ),
    ];
  },
  request: REQUEST.of,
  results(tariff, _, update) {
    const rebase = (/** @type {string} */ factor, /** @type {string} */ level) =>
      within(REQUEST.in(update), "model", "base", factor)(() => level);
    /** @type {{baseRate: Settings, factors: Settings[], cells: Settings[], steps: Settings[]}} */
    const { baseRate, factors, cells, steps } = tariff;
    const rate = formatFor([baseRate.rate]);
    const rates = () =>
      recordTable(
        [
          [
            factors.map(({ name }) => name).join(" · "),
            ({ levels }) => factors.map(({ name }) => levels[name]).join(" · "),
          ],
          ["Frequency", ({ frequency }) => fixed(4)(frequency)],
          ["Severity", ({ severity }) => formatFor([baseRate.severity])(severity)],
          ["Rate", (cell) => rate(cell.rate)],
          ["Std. error", ({ standardError }) => rate(standardError)],
        ],
        cells,
      );
    const tests = recordTable(
      [
        ["Factor", ({ name }) => name],
        ["Fit", ({ step }) => inWords(step)],
        ["Statistic", ({ statistic }) => fixed(2)(statistic)],
        ["p", ({ pValue }) => fixed(4)(pValue)],
      ],
      steps.flatMap(({ name, tests: own }) => own.map((/** @type {Settings} */ test) => ({ ...test, step: name }))),
    );
    return [
      headlineOf(
        headlineFigure("Base rate", rate(baseRate.rate), Object.values(baseRate.levels).join(" · ")),
        headlineFigure("Standard error", rate(baseRate.standardError), "of the base rate"),
        headlineFigure("Cells", significant(cells.length), counted(factors.length, "rating factor")),
      ),
      warningBanner(tariff.warnings),
      ...factors.map(({ name, levels }) => factorCard(name, levels, baseRate.levels[name], rebase)),
      html`<div class="halves">
        <${Card} title="Rates" aside="per unit of exposure">
          <${UnlessHuge} cells=${3 * cells.length} draw=${rates} /> <//
        ><${Card} title="Tests of the factors" aside="a small p says that the factor matters"> ${tests} <//>
      </div>`,
    ];
  },
};

/**
 * @param {string} name
 * @param {Settings[]} levels
 * @param {string} base
 * @param {(factor: string, level: string) => unknown} rebase
 */
function factorCard(name, levels, base, rebase) {
  const relative = formatFor(levels.map(({ relativity }) => relativity));
  const choose = (/** @type {Settings} */ { level }) =>
    html`<button type="button" class="link" onClick=${() => rebase(name, level)}>
      ${level === base ? `${level} (base)` : level}
    </button>`;
  const table = recordTable(
    [
      ["Level", choose],
      ["Exposure", ({ exposure }) => significant(exposure)],
      ["Relativity", ({ relativity }) => relative(relativity)],
      ["Std. error", ({ standardError }) => relative(standardError)],
      ["One-way", ({ marginalRelativity }) => relative(marginalRelativity)],
      ["Fitted / observed", ({ balance }) => percent(balance)],
    ],
    levels,
  );
  const column = (/** @type {string} */ field) => levels.map((level) => level[field]);
  const picture = chart(`The relativities of ${name}`, {
    xAxis: labelAxis("", column("level")),
    yAxis: valueAxis({ scale: true }),
    series: [
      line(column("relativity"), seriesColour(0), { symbolSize: 7 }),
      line(column("marginalRelativity"), seriesColour(1), { lineStyle: { type: "dashed" } }),
      whiskers(levels.map(({ relativity, standardError }) => [relativity, standardError])),
    ],
  });
  const key = legend(["Fitted, ± one standard error", "One-way"]);
  return html`<${Card} title=${`Relativities of ${name}`} aside=${key}>
    <div class="pair">${table}${picture}</div>
  <//>`;
}
