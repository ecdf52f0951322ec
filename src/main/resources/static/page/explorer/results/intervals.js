/** @import {Quantile, Reserve} from "../../types.js" */
import { html } from "../../preact.js";
import { levelName } from "../../numbers.js";

/**
 * The widest pair of levels that leave equal tails.
 * @param {Quantile[]} quantiles
 */
function centralLevels(quantiles) {
  const levels = quantiles.map(({ level }) => level).sort((a, b) => a - b);
  const mirror = (/** @type {number} */ low) => levels.find((high) => high > low && Math.abs(low + high - 1) < 1e-12);
  const low = levels.find(mirror);
  return low === undefined ? undefined : [low, mirror(low)];
}

/**
 * The interval that a table shows for each of its reserves: the service's own quantiles where the request has a central
 * pair, or else one standard error to each side.
 * @param {Reserve[]} reserves
 * @returns {{name: string, headings: string[], of: (reserve: Reserve) => (number | undefined)[]}}
 */
export function intervalsOf(reserves) {
  const levels = centralLevels(reserves.find(({ quantiles }) => quantiles?.length)?.quantiles ?? []);
  if (levels) {
    const headings = levels.map(levelName);
    const of = (/** @type {Reserve} */ { quantiles }) =>
      levels.map((level) => quantiles?.find((each) => each.level === level)?.reserve);
    return { name: headings.join(" to "), headings, of };
  }
  return {
    name: "± one error",
    headings: ["− error", "+ error"],
    of: ({ reserve, standardError }) =>
      [-1, 1].map((side) => (standardError === undefined ? undefined : reserve + side * standardError)),
  };
}

/**
 * One table cell for each reserve, with a tick on the bar of its interval. All share a scale.
 * @param {Reserve[]} reserves
 * @param {(reserve: Reserve) => (number | undefined)[]} intervalOf
 */
export function intervalBars(reserves, intervalOf) {
  const marks = reserves.map((each) => [each.reserve, ...intervalOf(each).map((end) => end ?? each.reserve)]);
  const least = Math.min(...marks.flat());
  const range = Math.max(...marks.flat()) - least || 1;
  return marks.map((amounts) => {
    const [mean, low, high] = amounts.map((amount) => `${(100 * (amount - least)) / range}%`);
    return html`<td class="bar">
      <div class="interval" style=${{ "--mean": mean, "--low": low, "--high": high }}></div>
    </td>`;
  });
}
