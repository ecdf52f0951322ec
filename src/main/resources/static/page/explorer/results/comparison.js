/** @import {Estimate, Model, Problem} from "../../types.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { inTradeWords, modelNames, settingsInWords } from "../../words.js";
import { fixed, formatFor, percent, signedPercent } from "../../numbers.js";
import { row, table } from "../../table.js";
import { cellKey } from "../../labels.js";
import { excludedCells } from "../exclusions.js";
import { intervalBars, intervalsOf } from "./intervals.js";
import { warningBanner } from "../../warnings.js";

/**
 * @param {{estimate?: Estimate, problem?: Problem}[]} results
 * @param {Model[]} models
 * @param {(model: Model) => unknown} open Shows one model in full.
 */
export function comparisonResults(results, models, open) {
  const fits = results.flatMap(({ estimate }, k) => (estimate ? [{ ...estimate, number: k + 1 }] : []));
  const totals = fits.map(({ total }) => total);
  const amount = formatFor(fits[0]?.origins.map(({ latest }) => latest) ?? []);
  const intervals = intervalsOf(totals);
  // Likelihoods of different models, layers or cells are of different data, and must not be ranked.
  const dataOf = (/** @type {Estimate} */ { model, diagnostics }) =>
    JSON.stringify([
      model.type,
      model.layer ?? "values",
      excludedCells(model)?.map(cellKey).sort(),
      diagnostics.observations,
    ]);
  const isOneSample = new Set(fits.map(dataOf)).size === 1;
  const names = modelNames(models);
  const bars = intervalBars(totals, intervals.of);

  /** @type {[string, (fit: Estimate) => string | false][]} */
  const candidates = [
    ["Reserve", ({ total }) => amount(total.reserve)],
    [
      `Against ${fits[0]?.number}`,
      ({ total }) =>
        total !== totals[0] && totals[0].reserve > 0 && signedPercent(total.reserve / totals[0].reserve - 1),
    ],
    ["Reconstructed", ({ total }) => total.reconstructed !== 0 && amount(total.reconstructed)],
    ["Discounted", ({ discounted }) => amount(discounted?.reserve)],
    ["Log-likelihood", ({ diagnostics }) => isOneSample && fixed(2)(diagnostics.logLikelihood)],
    ["Standard error", ({ total }) => amount(total.standardError)],
    ["CV", ({ total }) => total.reserve > 0 && percent((total.standardError ?? NaN) / total.reserve)],
    [intervals.headings[0], ({ total }) => amount(intervals.of(total)[0])],
    [intervals.headings[1], ({ total }) => amount(intervals.of(total)[1])],
  ];
  const columns = candidates.filter(([, figure]) => fits.some(figure));

  const rows = results.map(({ estimate, problem }, k) => {
    const name = [
      html`<button type="button" class="link" title="Open this model" onClick=${() => open(models[k])}>
        ${names[k]}
      </button>`,
      html`<div class="note" title=${settingsInWords(models[k])}>${settingsInWords(models[k])}</div>`,
    ];
    if (!estimate)
      return row(name, [
        html`<td colspan=${columns.length + 1}><p class="message">${inTradeWords(problem?.detail ?? "")}</p></td>`,
      ]);
    const figures = columns.map(
      ([, figure], column) => html`<td class=${column === 0 && "main"}>${figure(estimate)}</td>`,
    );
    return row(name, [...figures, bars[totals.indexOf(estimate.total)]]);
  });

  const said = fits.flatMap(({ warnings, number }) => warnings.map((warning) => ({ ...warning, number })));
  const warnings = [...Map.groupBy(said, ({ message }) => message)].map(([message, by]) => ({
    severity: by[0].severity,
    message: `${by.length > 1 ? "Models" : "Model"} ${by.map(({ number }) => number).join(", ")}: ${inTradeWords(message)}`,
  }));

  const headings = fits.map(({ number }) => names[number - 1]);
  const byOrigin = fits[0]?.origins.map(({ origin }, i) =>
    row(
      origin,
      fits.map(({ origins }) => amount(origins[i].reserve)),
    ),
  );
  return [
    warningBanner(warnings),
    html`<${Card} title="Models side by side" aside=${`bars: ${intervals.name}`}>
      ${table(["Model", ...columns.map(([name]) => name), ""], rows)}
    <//>`,
    byOrigin &&
      html`<${Card} title="Reserves by origin">
        ${table(
          ["Origin", ...headings],
          byOrigin,
          [
            row(
              "Total",
              totals.map(({ reserve }) => amount(reserve)),
            ),
          ],
          "wrapped",
        )}
      <//>`,
  ];
}
