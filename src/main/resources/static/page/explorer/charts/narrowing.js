// Taylor's figure 7.1: the distribution of one origin's ultimate, as it was known at a few valuations.

/** @import {Estimate, Format, History} from "../../types.js" */
import { Card } from "../../components.js";
import { html, useState } from "../../preact.js";
import { row, table } from "../../table.js";
import { chart, densityAxes, line, shade } from "../../charts/chart.js";
import { stroke } from "../../charts/legend.js";
import { density } from "./density.js";

const CURVES = 5;

/**
 * The valuations at which the ultimate was uncertain, and had figures.
 * @param {History} history
 */
function uncertain({ path }) {
  return path.flatMap(({ months, mean, standardError }) =>
    mean !== undefined && standardError ? [{ months, mean, standardError }] : [],
  );
}

/**
 * The first, the last and a few between, closer together early on, when most is learned.
 * @template T
 * @param {T[]} path
 */
function excerpt(path) {
  if (path.length <= CURVES) return path;
  return Array.from(
    { length: CURVES },
    (_, k) => path[k + Math.round((path.length - CURVES) * (k / (CURVES - 1)) ** 2)],
  );
}

/** @param {{estimate: Estimate, amount: Format}} props */
export function NarrowingCard({ estimate: { credibility, model }, amount }) {
  const [preferred, prefer] = useState("");
  const histories = credibility?.evolution?.filter((history) => uncertain(history).length > 0) ?? [];
  if (histories.length === 0) return false;
  const history =
    histories.find(({ origin }) => origin === preferred) ??
    histories.reduce((a, b) => (uncertain(b).length > uncertain(a).length ? b : a));
  const points = excerpt(uncertain(history));
  const series = points.map(({ mean, standardError }, k) =>
    line(density(model.observation === "log-factors", mean, standardError), shade(k, points.length), {
      symbol: "none",
      lineStyle: { width: 2 },
      areaStyle: { opacity: 0.06 },
    }),
  );
  const rows = points.map(({ months, mean, standardError }, k) =>
    row(
      [stroke(shade(k, points.length)), months === 0 ? "the prior" : `${months} months`],
      [mean, standardError].map(amount),
    ),
  );
  const choose = (/** @type {{target: HTMLSelectElement}} */ { target }) => prefer(target.value);
  const origins = html`<label
    >Origin${" "}<select value=${history.origin} onChange=${choose}>
      ${histories.map(({ origin }) => html`<option value=${origin}>${origin}</option>`)}
    </select></label
  >`;
  return html`<${Card} title="One origin’s distribution over time" aside=${origins}>
    <div class="pair">
      ${chart("The distribution of the ultimate at several ages", { ...densityAxes("Ultimate"), series })}
      ${table(["Known at", "Ultimate", "Error"], rows)}
    </div>
  <//>`;
}
