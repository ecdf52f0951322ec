/** @import {Markup} from "../../preact.js" */
/** @import {Estimate, Format} from "../../types.js" */
import { html } from "../../preact.js";
import { levelName, percent, signedPercent } from "../../numbers.js";

/**
 * @param {string} name
 * @param {string} text
 * @param {...Markup} note
 */
export function headlineFigure(name, text, ...note) {
  return html`<div>
    <dt>${name}</dt>
    <dd class="figure">${text || "none"}</dd>
    <dd class="note">${note}</dd>
  </div>`;
}

/** @param {...(Markup | false | undefined)} figures */
export function headlineOf(...figures) {
  return html`<dl class="headline card" aria-label="Totals">${figures}</dl>`;
}

/**
 * @param {Estimate} estimate
 * @param {Estimate | undefined} previous
 * @param {Format} amount
 * @param {Format} change
 */
export function headline({ total, discounted, oneYear }, previous, amount, change) {
  /** @type {(name: string, value: number | undefined, ...note: Markup[]) => Markup} */
  const figure = (name, value, ...note) => headlineFigure(name, amount(value), ...note);
  const before = previous?.total.reserve;
  const share = before && before > 0 ? ` (${signedPercent(total.reserve / before - 1)})` : "";
  const movement =
    before === undefined
      ? []
      : [html`<span class="change">${change(total.reserve - before) + share}</span>`, ` from ${amount(before)}`];
  const top = total.quantiles?.toSorted((a, b) => a.level - b.level).at(-1);
  const spread =
    total.standardError !== undefined && total.reserve > 0
      ? `${percent(total.standardError / total.reserve)} of the reserve`
      : "";
  return headlineOf(
    figure("Reserve", total.reserve, ...(movement.length > 0 ? movement : ["undiscounted"])),
    figure("Standard error", total.standardError, spread),
    top &&
      figure(`${levelName(top.level)} quantile`, top.reserve, `${change(top.reserve - total.reserve)} on the reserve`),
    oneYear?.standardError !== undefined && figure("One-year error", oneYear.standardError),
    discounted &&
      figure(
        "Discounted",
        discounted.reserve,
        discounted.standardError ? `error ${amount(discounted.standardError)}` : "",
      ),
    total.reconstructed !== 0 && figure("Reconstructed", total.reconstructed, "past gaps"),
    figure("Ultimate", total.ultimate, `${amount(total.latest)} to date`),
  );
}
