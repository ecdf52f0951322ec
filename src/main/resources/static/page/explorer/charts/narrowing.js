// Taylor's figure 7.1: the distribution of one origin's ultimate, as it was known at a few valuations.

/** @import {Estimate, Format, History} from "../../types.js" */
import { card, element, fill } from "../../dom.js";
import { row, table } from "../../table.js";
import { chart, densityAxes, disposeCharts, line, shade } from "../../charts/chart.js";
import { density } from "./density.js";

const CURVES = 5;

/**
 * The user's choice outlasts a redraw.
 * @type {string | undefined}
 */
let preferred;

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

/**
 * @param {Estimate} estimate
 * @param {Format} amount
 */
export function narrowingCard({ credibility, model }, amount) {
  const histories = credibility?.evolution?.filter((history) => uncertain(history).length > 0) ?? [];
  if (histories.length === 0) return false;
  const body = element("div", { class: "pair" });
  const draw = (/** @type {History} */ history) => {
    const points = excerpt(uncertain(history));
    const series = points.map(({ mean, standardError }, k) =>
      line(density(model.observation === "log-factors", mean, standardError), shade(k, points.length), {
        symbol: "none",
        lineStyle: { width: 2 },
        areaStyle: { opacity: 0.06 },
      }),
    );
    const rows = points.map(({ months, mean, standardError }, k) => {
      const key = element("i", { class: "stroke" });
      key.style.background = shade(k, points.length);
      return row([key, months === 0 ? "the prior" : `${months} months`], [mean, standardError].map(amount));
    });
    const option = { ...densityAxes("Ultimate"), series };
    fill(
      body,
      chart("The distribution of the ultimate at several ages", option),
      table(["Known at", "Ultimate", "Error"], rows),
    );
  };
  const first =
    histories.find(({ origin }) => origin === preferred) ??
    histories.reduce((a, b) => (uncertain(b).length > uncertain(a).length ? b : a));
  const choose = (/** @type {{target: HTMLSelectElement}} */ { target }) => {
    preferred = histories[target.selectedIndex].origin;
    draw(histories[target.selectedIndex]);
    disposeCharts();
  };
  const options = histories.map((history) => element("option", { selected: history === first }, history.origin));
  draw(first);
  return card(
    "One origin’s distribution over time",
    element("label", {}, "Origin ", element("select", { change: choose }, options)),
    body,
  );
}
