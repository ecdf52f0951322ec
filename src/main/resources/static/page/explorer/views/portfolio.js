/** @import {Markup} from "../../preact.js" */
/** @import {Format, Settings, Warning} from "../../types.js" */
/** @import {View} from "../views.js" */
import { SOFT, STRONG, chart, labelAxis, valueAxis } from "../../charts/chart.js";
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { ModelForm } from "../../forms/model-form.js";
import { fixed, formatFor, levelName, percent } from "../../numbers.js";
import { recordTable, row, table } from "../../table.js";
import { within } from "../../unchanging.js";
import { warningBanner } from "../../warnings.js";
import { inTradeWords } from "../../words.js";
import { analysisAt } from "../inputs.js";
import { ModelFold } from "../model-list.js";
import { headlineFigure, headlineOf } from "../results/headline.js";
import { explanation, reportSection, requestFields, section } from "./sections.js";

const ROUTE = "/v1/portfolios";
const JOINING = analysisAt(ROUTE, {});

/** @type {View} */
export const PORTFOLIO = {
  name: "Portfolio",
  hash: "#portfolio",
  route: ROUTE,
  needsOwnSample: true,
  ignoresAdjustments: true,
  subject: ({ segments }) => segments.map(({ model }) => model.type).join(),
  settings: (inputs, update) => [
    section(
      "Lines",
      explanation(
        "Fits each line alone, and joins them by the correlation of their cells. Left blank, it is estimated.",
      ),
      inputs.segments.map(
        ({ id, model }, k) =>
          html`<${ModelFold} summary=${id} pointer=${`/lines/${k}/model`}
            ><${ModelForm}
              model=${model}
              pointer=${`/lines/${k}/model`}
              update=${within(update, "segments", k, "model")}
          /><//>`,
      ),
      requestFields(ROUTE, ["correlation"], JOINING.of(inputs), JOINING.in(update)),
    ),
    reportSection(inputs, update),
  ],
  request: (inputs) => ({
    lines: inputs.segments.map(({ id, triangle, model }) => ({ name: id, triangle, model })),
    ...JOINING.of(inputs),
    options: { ...inputs.options, detail: "summary" },
  }),
  results(portfolio) {
    const { total, discounted, diversification, warnings } = portfolio;
    /** @type {Settings[]} */
    const lines = portfolio.lines;
    const amount = formatFor([total.standardError, total.reserve / 10]);
    const top = total.quantiles?.at(-1);
    const ofLines = lines.flatMap(({ name, warnings: own }) =>
      own.map((/** @type {Warning} */ each) => ({ ...each, message: `"${name}": ${inTradeWords(each.message)}` })),
    );
    const shares = recordTable(
      [
        ["Line", ({ name }) => name],
        ["Reserve", (line) => amount(line.total.reserve)],
        ["Std. error alone", (line) => amount(line.total.standardError)],
        ["Share of the risk", ({ share }) => percent(share)],
        ["Allocated error", ({ allocatedError }) => amount(allocatedError)],
      ],
      lines,
      [{ name: "Portfolio", total, share: 1, allocatedError: total.standardError }],
    );
    return [
      headlineOf(
        headlineFigure("Reserve", amount(total.reserve), "undiscounted"),
        headlineFigure("Standard error", amount(total.standardError)),
        headlineFigure("Diversification", amount(diversification.benefit), "off the sum of the errors"),
        top && headlineFigure(`${levelName(top.level)} quantile`, amount(top.reserve)),
        discounted && headlineFigure("Discounted", amount(discounted.reserve)),
      ),
      warningBanner([...warnings, ...ofLines]),
      html`<div class="halves">
        <${Card} title="Lines" aside="Euler shares"> ${shares} <//>${dependenceCard(portfolio, amount)}
      </div>`,
      correlationCard(lines, portfolio.correlation),
    ];
  },
};

/** @type {(portfolio: Settings, amount: Format) => Markup} */
function dependenceCard({ total, diversification: { independent, fullyDependent, sumOfErrors } }, amount) {
  const names = ["Independent", "This portfolio", "Correlation 1", "Sum of errors"];
  const errors = [independent, total.standardError, fullyDependent, sumOfErrors];
  const data = errors.map((value, k) => ({ value, itemStyle: { color: k === 1 ? STRONG : SOFT } }));
  const label = { show: true, position: "top", formatter: (/** @type {Settings} */ { value }) => amount(value) };
  const option = {
    xAxis: labelAxis("", names, { axisLabel: { formatter: String, interval: 0 } }),
    yAxis: valueAxis(),
    series: { type: "bar", data, label, barMaxWidth: 48 },
  };
  return html`<${Card} title="Standard error by dependence">
    ${chart("The total’s error under each assumption", option)}
  <//>`;
}

/** @type {(lines: Settings[], correlation: Settings) => Markup} */
function correlationCard(lines, { estimate, standardError }) {
  const names = lines.map(({ name }) => name);
  const cell = (/** @type {number} */ r, /** @type {number} */ s) =>
    [estimate[r][s], r !== s && standardError?.[r][s]].map(fixed(2)).filter(Boolean).join(" ± ");
  const rows = names.map((name, r) =>
    row(
      name,
      names.map((_, s) => cell(r, s)),
    ),
  );
  const source = standardError ? "estimated, ± one standard error" : "as given";
  return html`<${Card} title="Correlation of the cells" aside=${source}> ${table(["Line", ...names], rows)} <//>`;
}
