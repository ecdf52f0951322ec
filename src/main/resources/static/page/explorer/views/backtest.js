/** @import {Settings} from "../../types.js" */
/** @import {Inputs} from "../inputs.js" */
/** @import {View} from "../views.js" */
import { MUTED, chart, line, seriesColour, valueAxis } from "../../charts/chart.js";
import { legend } from "../../charts/legend.js";
import { card, element } from "../../dom.js";
import { fixed, formatFor, levelName, percent } from "../../numbers.js";
import { recordTable } from "../../table.js";
import { choiceName, inTradeWords } from "../../words.js";
import { analysisOf } from "../inputs.js";
import { modelList } from "../model-list.js";
import { explanation, requestFields, section } from "./sections.js";

const ROUTE = "/v1/backtests";
const trial = (/** @type {Inputs} */ inputs) =>
  analysisOf(inputs, ROUTE, { models: [{ type: "chain-ladder" }], holdOut: 1 });

/** @type {View} */
export const BACKTEST = {
  name: "Back-test",
  hash: "#back-test",
  route: ROUTE,
  needsOwnSample: true,
  settings: (inputs, { run }) => [
    section(
      "Back-test",
      explanation("Hides the latest diagonals of every segment, forecasts them, and compares with what was paid."),
      requestFields(ROUTE, ["holdOut"], trial(inputs), run),
    ),
    section("Models", modelList(trial(inputs).models, run)),
  ],
  request: (inputs) => ({ items: inputs.segments.map(({ id, triangle }) => ({ id, triangle })), ...trial(inputs) }),
  results: ({ models }) => [
    element("div", { class: "pair" }, scoresCard(models), ppCard(models)),
    element("div", { class: "halves" }, models.map(outcomesCard)),
  ],
};

/** @type {(score: Settings, k: number) => string} */
const nameOf = ({ model }, k) => `${k + 1}. ${choiceName(model.type)}`;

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
  return card("Scores", "", table, help);
}

/** @param {Settings[]} scores */
function ppCard(scores) {
  const axis = (/** @type {string} */ name, /** @type {number} */ nameGap) =>
    valueAxis({ name, nameGap, min: 0, max: 1, axisLabel: { formatter: levelName } });
  const diagonal = [0, 1].map((end) => [end, end]);
  const points = scores.map(({ ppPlot }) => ppPlot.map((/** @type {Settings} */ at) => [at.expected, at.observed]));
  const picture = chart("The outcomes’ percentiles against those of a sound model", {
    grid: { left: 30, right: 20, top: 12, bottom: 24, containLabel: true },
    xAxis: axis("Expected percentile", 26),
    yAxis: axis("Observed percentile", 42),
    series: [
      line(diagonal, MUTED, { symbol: "none", lineStyle: { type: "dashed", width: 1 } }),
      ...points.map((data, k) => line(data, seriesColour(k), { symbolSize: data.length > 40 ? 3 : 7 })),
    ],
  });
  picture.classList.add("square-plot");
  return card("PP plot", "a sound model follows the diagonal", picture, legend(scores.map(nameOf)));
}

/** @type {(score: Settings, k: number) => HTMLElement} */
function outcomesCard(score, k) {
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
      ["", ({ problem }) => problem && element("p", { class: "message" }, inTradeWords(problem.detail))],
    ],
    results,
  );
  return card(nameOf(score, k), "forecast against outcome", table);
}
