/** @import {LinkRatios, Settings, Triangle} from "../../types.js" */
/** @import {EditPattern} from "./factors.js" */
import { Headings, Table } from "../../components.js";
import { cellKey, labelsOf } from "../../labels.js";
import { factorText, percent } from "../../numbers.js";
import { html } from "../../preact.js";
import { choiceName } from "../../words.js";
import { Box, numberIn } from "../box.js";
import { attempt } from "../edits.js";
import {
  isSameRule,
  ruleAt,
  stepAt,
  typedFactor,
  withAverage,
  withAverageThroughout,
  withExclusionToggled,
  withStep,
} from "../pattern.js";
import { askForNote } from "./note.js";
import { withTail } from "./tail.js";

/**
 * @typedef {{triangle: Triangle, pattern: Settings, ratios?: LinkRatios, edit: EditPattern, last?: {ages: string[], factors: (number | null)[]}}} PatternProps Ratios are
 *   absent while the fit fails.
 */

/** A ratio this many standard deviations from its column's mean is marked. */
const UNUSUAL = 1.5;

/** @param {Settings} rule */
function averageName({ average, lastPeriods, dropHigh, dropLow }) {
  const name = average === "volume" ? "Volume" : choiceName(average);
  return `${name}, ${lastPeriods ? `last ${lastPeriods}` : dropHigh || dropLow ? "no high or low" : "all"}`;
}

/**
 * For one column, the class of a ratio that stands out.
 * @param {(number | null | undefined)[]} column
 * @returns {(ratio: number | null) => string}
 */
function markFor(column) {
  const known = column.filter((ratio) => typeof ratio === "number");
  const mean = known.reduce((sum, ratio) => sum + ratio, 0) / known.length;
  const deviation = Math.sqrt(known.reduce((sum, ratio) => sum + (ratio - mean) ** 2, 0) / (known.length - 1));
  const isUnusual = (/** @type {number} */ ratio) => Math.abs(ratio - mean) > Math.max(UNUSUAL * deviation, 5e-4);
  return (ratio) => (ratio !== null && isUnusual(ratio) ? (ratio > mean ? "high" : "low") : "");
}

/** @param {PatternProps} props */
export function LinkRatioTable({ triangle, pattern, ratios, edit, last }) {
  const { origins, developments } = labelsOf(triangle);
  const ages = developments.slice(0, -1);
  const steps = ages.map((age, j) => `${age}–${developments[j + 1]}`);
  const excluded = new Set(pattern.exclude?.map(cellKey));
  const marks = ages.map((_, j) => markFor(ratios?.values.map((row) => row[j]) ?? []));
  const typed = ages.map((_, j) => typedFactor(pattern, ages, j));
  const attachedFrom = pattern.tail?.attachAt == null ? Infinity : ages.indexOf(String(pattern.tail.attachAt));
  /** @type {(label: string, change: (pattern: Settings) => Settings) => () => unknown} */
  const click = (label, change) => () => attempt(label, () => edit(label.toLowerCase(), change));

  const ratioCell = (/** @type {number} */ i, /** @type {number} */ j) => {
    const [used, ratio] = [ratios?.used[i]?.[j], ratios?.values[i]?.[j] ?? null];
    const cell = { origin: origins[i], development: ages[j] };
    const isOut = excluded.size > 0 && excluded.has(cellKey(cell));
    if (typeof used !== "boolean" && !isOut) return html`<td></td>`;
    const label = `${isOut ? "Restore" : "Exclude"} ${origins[i]} at ${steps[j]}`;
    return html`<td class=${isOut ? "excluded" : used ? marks[j](ratio) : "unused"}>
      <button
        type="button"
        title=${label}
        aria-pressed=${isOut}
        onClick=${click(label, (now) => withExclusionToggled(now, cell))}
      >
        ${factorText(ratio) || "–"}
      </button>
    </td>`;
  };

  const averageRow = (/** @type {NonNullable<LinkRatios["averages"]>[0]} */ average) => {
    const name = averageName(average);
    const cell = (/** @type {string} */ age, /** @type {number} */ j) => {
      if (average.factors[j] == null) return html`<td></td>`;
      const isChosen = typed[j] === undefined && j < attachedFrom && isSameRule(ruleAt(pattern, age), average);
      const label = `${name} for ${steps[j]}`;
      return html`<td class=${isChosen ? "chosen" : ""}>
        <button
          type="button"
          title=${label}
          aria-pressed=${isChosen}
          onClick=${click(label, (now) => withAverage(now, ages, age, average))}
        >
          ${factorText(average.factors[j])}
        </button>
      </td>`;
    };
    const label = `${name} for every step`;
    return html`<tr class="average">
      <th scope="row">
        <button
          type="button"
          title=${label}
          onClick=${click(label, (now) => withAverageThroughout(now, ages, average))}
        >
          ${name}
        </button>
      </th>
      ${ages.map(cell)}
      <td></td>
    </tr>`;
  };

  /** A typed factor may show a fourth decimal. */
  const selectedText = (/** @type {number | undefined} */ own, /** @type {number | null | undefined} */ fitted) =>
    own === undefined || Number(own.toFixed(3)) === own ? factorText(own ?? fitted) : String(Number(own.toFixed(4)));
  const selectedCell = (/** @type {string} */ age, /** @type {number} */ j) => {
    const enter = (/** @type {string} */ text) => {
      const factor = numberIn(text);
      return edit(`${steps[j]} ${text ? `set to ${text}` : "back to its average"}`, (now) =>
        withStep(now, ages, age, { factor }),
      );
    };
    return html`<td class=${typed[j] === undefined ? "" : "typed"}>
      <${Box}
        label=${`Selected factor ${steps[j]}`}
        text=${selectedText(typed[j], ratios?.selected?.[j])}
        enter=${enter}
      />
    </td>`;
  };
  const enterTail = (/** @type {string} */ text) => {
    const factor = numberIn(text);
    return edit(`tail set to ${text || "none"}`, (now) => withTail(now, factor === undefined ? undefined : { factor }));
  };

  const notes = [...ages.map((age) => stepAt(pattern, age)?.note), pattern.tail?.note];
  const headings = [...steps, "Tail"];
  const noteCell = (/** @type {string | undefined} */ note, /** @type {number} */ j) => {
    const save = (/** @type {string | undefined} */ text) =>
      edit(`note on ${headings[j]}`, (now) =>
        j < ages.length
          ? withStep(now, ages, ages[j], { note: text })
          : { ...now, tail: { ...(now.tail ?? { factor: 1 }), note: text } },
      );
    const label = `Note on ${j < ages.length ? steps[j] : "the tail"}`;
    return html`<td class=${note ? "noted" : ""}>
      <button type="button" aria-label=${label} title=${note ?? label} onClick=${() => askForNote(label, note, save)}>
        ${note ? "Note" : "+"}
      </button>
    </td>`;
  };
  // Inside a year the columns lie at other ages than last time, so there each factor is named by its own step.
  const isAligned = last?.ages.every((age, j) => age === developments[j]);
  const lastCell = (/** @type {number} */ j) => {
    const [age, next] = [last?.ages[j], last?.ages[j + 1]];
    return html`<td>
      ${factorText(last?.factors[j])}${!isAligned && age && html`<small>${next ? `${age}–${next}` : `from ${age}`}</small>`}
    </td>`;
  };
  const lastSteps = (last?.ages.length ?? 0) - 1;
  const toUltimate = developments.map((_, j) => ratios?.toUltimate[j]);
  const rows = origins
    .map((origin, i) => ({ origin, i }))
    .filter(
      ({ origin, i }) =>
        ratios?.used[i]?.some((used) => used !== null) ||
        pattern.exclude?.some((/** @type {Settings} */ cell) => String(cell.origin) === origin),
    );

  return html`<${Table} kind="pick link-ratios">
      <${Headings} names=${["Origin", ...headings]} />
      <tbody>
        ${rows.map(
          ({ origin, i }) =>
            html`<tr key=${origin}>
              <th scope="row">${origin}</th>
              ${ages.map((_, j) => ratioCell(i, j))}
              <td></td>
            </tr>`,
        )}
      </tbody>
      <tfoot>
        ${ratios?.averages?.map(averageRow)}
        <tr class="selected" data-enter-across>
          <th scope="row">Selected</th>
          ${ages.map(selectedCell)}
          <td class=${pattern.tail?.factor == null ? "" : "typed"}>
            <${Box}
              label="Selected tail factor"
              text=${selectedText(pattern.tail?.factor ?? undefined, toUltimate.at(-1))}
              enter=${enterTail}
            />
          </td>
        </tr>
        ${
          last &&
          html`<tr class="last-review">
            <th scope="row">Last review</th>
            ${ages.map((_, j) => (j < lastSteps ? lastCell(j) : html`<td></td>`))}${lastCell(lastSteps)}
          </tr>`
        }
        <tr>
          <th scope="row">To ultimate</th>
          ${toUltimate.map((factor) => html`<td>${factorText(factor)}</td>`)}
        </tr>
        <tr>
          <th scope="row">Developed</th>
          ${toUltimate.map((factor) => html`<td>${percent(1 / (factor ?? NaN))}</td>`)}
        </tr>
        <tr class="note-row">
          <th scope="row">Note</th>
          ${notes.map(noteCell)}
        </tr>
      </tfoot>
    <//>
    <p class="legend note">
      <span><i class="chosen"></i>selected average</span
      ><span><i class="typed"></i>typed; clear it to return to the average</span>
      <span><i class="excluded"></i>excluded</span><span><i class="unused"></i>outside the average</span>
      <span><b class="high"></b><b class="low"></b>high or low for its column</span>
    </p>
    ${
      notes.some(Boolean) &&
      html`<dl class="step-notes">
        ${notes.map(
          (note, j) =>
            note &&
            html`<dt>${headings[j]}</dt>
              <dd>${note}</dd>`,
        )}
      </dl>`
    }`;
}
