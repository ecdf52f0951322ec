/** @import {Settings} from "../../types.js" */
/** @import {View} from "../views.js" */
import { chart, labelAxis, line, seriesColour, valueAxis, whiskers } from "../../charts/chart.js";
import { legend } from "../../charts/legend.js";
import { narrowed, schemaNamed } from "../../contract.js";
import { button, card, element } from "../../dom.js";
import { fields } from "../../forms/fields.js";
import { fixed, formatFor, percent, significant } from "../../numbers.js";
import { recordTable, unlessHuge } from "../../table.js";
import { warningBanner } from "../../warnings.js";
import { counted, inWords } from "../../words.js";
import { analysisOf } from "../inputs.js";
import { headlineFigure, headlineOf } from "../results/headline.js";
import { explanation, section } from "./sections.js";

const ROUTE = "/v1/tariffs";

/** @type {View} */
export const TARIFF = {
  name: "Tariff",
  hash: "#tariff",
  route: ROUTE,
  settings(inputs, { run }) {
    const schema = narrowed(schemaNamed("TariffModel"), (name) => name !== "base");
    return [
      section(
        "Tariff",
        explanation("Fits a rate for each combination of the rating factors. Click a level to make it the base."),
        fields(schema, analysisOf(inputs, ROUTE).model, "/model", run),
      ),
    ];
  },
  request: (inputs) => analysisOf(inputs, ROUTE),
  results(tariff, inputs, { run }) {
    const { model } = analysisOf(inputs, ROUTE);
    const rebase = (/** @type {string} */ factor, /** @type {string} */ level) => {
      model.base = { ...model.base, [factor]: level };
      run();
    };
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
      element(
        "div",
        { class: "halves" },
        card("Rates", "per unit of exposure", unlessHuge(3 * cells.length, rates)),
        card("Tests of the factors", "a small p says that the factor matters", tests),
      ),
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
    button(level === base ? `${level} (base)` : level, () => rebase(name, level), {
      class: "link",
      "data-key": JSON.stringify([name, level]),
    });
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
  return card(`Relativities of ${name}`, key, element("div", { class: "pair" }, table, picture));
}
