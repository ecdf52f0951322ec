/** @import {Markup} from "../../preact.js" */
/** @import {Settings} from "../../types.js" */

/** @import {View} from "../views.js" */
import { MUTED, chart, line, seriesColour, valueAxis } from "../../charts/chart.js";
import { legend } from "../../charts/legend.js";
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { fixed, formatFor, levelName, percent } from "../../numbers.js";
import { recordTable } from "../../table.js";
import { within } from "../../unchanging.js";
import { inTradeWords, modelNames } from "../../words.js";
import { analysisAt } from "../inputs.js";
import { ModelList } from "../model-list.js";
import { explanation, requestFields, section } from "./sections.js";

const ROUTE = "/v1/backtests";
const TRIAL = analysisAt(ROUTE, { models: [{ type: "chain-ladder" }], holdOut: 1 });

/** @type {View} */
export const BACKTEST = {
  name: "Back-test",
  hash: "#back-test",
  route: ROUTE,
  needsOwnSample: true,
  ignoresAdjustments: true,
  settings: (inputs, update) => [
    section(
      "Back-test",
      explanation("Hides the latest diagonals of every segment, forecasts them, and compares with what was paid."),
      requestFields(ROUTE, ["holdOut"], TRIAL.of(inputs), TRIAL.in(update)),
    ),
    section(
      "Models",
      html`<${ModelList} models=${TRIAL.of(inputs).models} update=${within(TRIAL.in(update), "models")} />`,
    ),
  ],
  request: (inputs) => ({ items: inputs.segments.map(({ id, triangle }) => ({ id, triangle })), ...TRIAL.of(inputs) }),
  results(/** @type {{models: Settings[]}} */ { models }, inputs) {
    const names = modelNames(TRIAL.of(inputs).models);
    const scores = models.map((score, k) => ({ ...score, name: names[k] }));
    return html`<div class="pair">${scoresCard(scores)}${ppCard(scores)}</div>
      <div class="halves">${scores.map(outcomesCard)}</div>`;
  },
};

/** @type {(score: Settings) => string} */
const nameOf = ({ name }) => name;

/** @param {Settings[]} scores */
function scoresCard(scores) {
  const count = (/** @type {number | undefined} */ number) => Boolean(number) && String(number);
  const table = recordTable(
    [
      ["Model", nameOf],
      ["Tested", ({ tested }) => String(tested)],
      ["Skipped", ({ skipped }) => count(skipped)],
      ["Failed", ({ failed }) => count(failed)],
      ["Score", ({ score }) => fixed(3)(score)],
      ["Median error", ({ medianAbsoluteError }) => percent(medianAbsoluteError)],
      ["Inside 90%", ({ coverage90 }) => percent(coverage90)],
      ["Above 99.5%", ({ aboveTail }) => fixed(0)(aboveTail)],
      ["KS", ({ ks }) => fixed(3)(ks)],
      ["KS limit", ({ ksCritical }) => fixed(3)(ksCritical)],
    ],
    scores,
  );
  const help = explanation(
    "A lower score is better. A sound model has about 90% of the outcomes inside its 90% interval, and a " +
      "Kolmogorov-Smirnov distance (KS) below the limit. A few segments prove little either way.",
  );
  return html`<${Card} title="Scores"> ${table}${help} <//>`;
}

/** @param {Settings[]} scores */
function ppCard(scores) {
  const axis = (/** @type {string} */ name, /** @type {number} */ nameGap) =>
    valueAxis({ name, nameGap, min: 0, max: 1, axisLabel: { formatter: levelName } });
  const diagonal = [0, 1].map((end) => [end, end]);
  const points = scores.map(({ ppPlot }) => ppPlot.map((/** @type {Settings} */ at) => [at.expected, at.observed]));
  const picture = chart(
    "The outcomes’ percentiles against those of a sound model",
    {
      grid: { left: 30, right: 20, top: 12, bottom: 24, containLabel: true },
      xAxis: axis("Expected percentile", 26),
      yAxis: axis("Observed percentile", 42),
      series: [
        line(diagonal, MUTED, { symbol: "none", lineStyle: { type: "dashed", width: 1 } }),
        ...points.map((data, k) => line(data, seriesColour(k), { symbolSize: data.length > 40 ? 3 : 7 })),
      ],
    },
    undefined,
    "square-plot",
  );
  return html`<${Card} title="PP plot" aside="a sound model follows the diagonal">
    ${picture}${legend(scores.map(nameOf))}
  <//>`;
}

/** @type {(score: Settings) => Markup} */
function outcomesCard(score) {
  /** @type {Settings[]} */
  const results = score.results;
  const amount = formatFor(results.map(({ outcome }) => outcome));
  const table = recordTable(
    [
      ["Segment", ({ id }) => id],
      ["Forecast", ({ forecast }) => amount(forecast)],
      ["Std. error", ({ standardError }) => amount(standardError)],
      ["Outcome", ({ outcome }) => amount(outcome)],
      ["Percentile", ({ percentile }) => percent(percentile)],
      ["", ({ problem }) => problem && html`<p class="message">${inTradeWords(problem.detail)}</p>`],
    ],
    results,
  );
  return html`<${Card} title=${score.name} aside="forecast against outcome"> ${table} <//>`;
}
