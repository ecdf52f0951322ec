/** @import {Figures, MethodResult} from "../types.js" */
/** @import {ChoiceProps} from "./ultimates.js" */
import { Refusal } from "../../api.js";
import { Table } from "../../components.js";
import { labelsOf } from "../../labels.js";
import { fixed, percent } from "../../numbers.js";
import { html } from "../../preact.js";
import { Box, numberIn, shareIn } from "../box.js";
import { attempt } from "../edits.js";
import { blended, weightOf } from "../selections.js";

/** With more columns of methods and results, those of the data make room on a laptop. */
const MOST_AT_EASE = 7;
const wholePercent = fixed(0, { style: "percent" });

/** @param {ChoiceProps & {asRatios: boolean}} props */
export function UltimatesTable({ segment: { triangle }, result, choices, choose, amount, asRatios }) {
  const { methods, total } = result;
  const origins = labelsOf(triangle).origins;
  /** @type {(figures: {ultimate?: number, lossRatio?: number} | undefined) => string} */
  const shown = (figures) => (asRatios ? percent(figures?.lossRatio) : amount(figures?.ultimate));
  /**
   * @type {(heading: string, name: keyof Figures, kind?: string) => {heading: string, kind?: string, text: (figures?:
   *   Figures) => string}[]}
   */
  const column = (heading, name, kind) =>
    total?.[name] ? [{ heading, kind, text: (figures) => amount(/** @type {number} */ (figures?.[name])) }] : [];
  const before = asRatios
    ? column("Premium", "exposure", "given")
    : [...column("Paid to date", "paid", "given"), ...column("Incurred to date", "incurred", "given")];
  const other = asRatios
    ? column("Ultimate", "ultimate")
    : total?.lossRatio === undefined
      ? []
      : [
          {
            heading: "Loss ratio",
            kind: "",
            text: (/** @type {Figures | undefined} */ figures) => percent(figures?.lossRatio),
          },
        ];
  const after = [
    ...other,
    ...column("Unearned", "unearned"),
    ...column("IBNR", "ibnr"),
    ...column("Reserve", "reserve", "main"),
  ];
  const cells = (/** @type {typeof after} */ columns, /** @type {Figures | undefined} */ figures) =>
    columns.map(({ kind, text }) => html`<td class=${kind}>${text(figures)}</td>`);
  const headings = (/** @type {typeof after} */ columns) =>
    columns.map(({ heading, kind }) => html`<th scope="col" class=${kind}>${heading}</th>`);

  /** @type {(name: string, i?: number) => {title: string, onClick: (event: MouseEvent) => unknown}} */
  const picks = (name, i) => {
    const title = `${name} for ${i === undefined ? "every origin" : origins[i]}`;
    const onClick = (/** @type {MouseEvent} */ { shiftKey }) =>
      attempt(title, () =>
        choose(title, i, (choice, chosen) => {
          // One click does one thing to all origins: it takes the method away only if each of them has it.
          const isAdded = !chosen.every(({ weights }) => weightOf(weights, name) > 0);
          return {
            ...choice,
            weights: shiftKey ? blended(choice.weights, name, isAdded) : { [name]: 1 },
            ultimate: i === undefined ? choice.ultimate : undefined,
          };
        }),
      );
    return { title, onClick };
  };

  const isPartlyEarned = (/** @type {Figures | undefined} */ figures) => Boolean(figures?.unearned);
  const partYear = (/** @type {Figures} */ { origin, ultimate, unearned }) =>
    html`<p class="feeds idle">
      * The ultimates of ${origin} are for its whole period, of which ${wholePercent(1 - unearned / ultimate)} is
      earned. Type yours for the whole period too.
    </p>`;

  const row = (/** @type {string} */ origin, /** @type {number} */ i) => {
    const { weights, ultimate, note } = choices.byOrigin[i];
    const methodCell = (/** @type {MethodResult} */ { name, origins: own }) => {
      const weight = ultimate === undefined ? weightOf(weights, name) : 0;
      return html`<td class=${weight > 0 ? "chosen" : ""}>
        <button type="button" aria-pressed=${weight > 0} ...${picks(name, i)}>
          ${weight > 0 && weight < 1 && html`<small>${wholePercent(weight)}</small>`}${shown(own?.[i]) || "–"}
        </button>
      </td>`;
    };
    const enter = (/** @type {string} */ text) => {
      const ratio = asRatios || text.includes("%") ? shareIn(text) : undefined;
      const premium = triangle.exposure?.[i];
      if (ratio !== undefined && !(premium > 0))
        throw Refusal.of("No premium", "This origin has no premium, so type an amount.");
      const own = ratio === undefined ? numberIn(text) : ratio * premium;
      return choose(`ultimate of ${origin} ${text ? `set to ${text}` : "back to its methods"}`, i, (choice) => ({
        ...choice,
        ultimate: own,
      }));
    };
    const annotate = (/** @type {string} */ text) =>
      choose(`note on ${origin}`, i, (choice) => ({ ...choice, note: text || undefined }));
    return html`<tr key=${origin}>
      <th scope="row">${origin}${isPartlyEarned(result.origins[i]) && "*"}</th>
      ${cells(before, result.origins[i])} ${methods.map(methodCell)}
      <td class=${ultimate === undefined ? "selected" : "selected typed"}>
        <${Box}
          label=${`Selected ultimate of ${origin}`}
          text=${shown(result.origins[i] ?? { ultimate })}
          enter=${enter}
        />
      </td>
      ${cells(after, result.origins[i])}
      <td class="remark" title=${note ?? ""}>
        <${Box} kind="prose" label=${`Note on ${origin}`} text=${note ?? ""} enter=${annotate} />
      </td>
    </tr>`;
  };

  return html`<${Table}
      kind=${`pick wrapped ultimates ${methods.length + after.length > MOST_AT_EASE ? "crowded" : ""}`}
    >
      <thead>
        <tr>
          <th scope="col">Origin</th>
          ${headings(before)}
          ${methods.map(({ name }) => html`<th scope="col" class="method"><button type="button" ...${picks(name)}>${name}</button></th>`)}
          <th scope="col" class="selected">Selected</th>
          ${headings(after)}
          <th scope="col" class="remark">Note</th>
        </tr>
      </thead>
      <tbody>
        ${origins.map(row)}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Total</th>
          ${cells(before, total)}
          ${methods.map((method) => html`<td>${method.problem ? "fails" : shown(method.total)}</td>`)}
          <td class="selected">${shown(total)}</td>
          ${cells(after, total)}
          <td></td>
        </tr>
      </tfoot>
    <//>
    ${result.origins.filter(isPartlyEarned).map(partYear)}
    <p class="legend note">
      <span><i class="chosen"></i>selected</span
      ><span><i class="typed"></i>your own ultimate; clear it to return to the methods</span>
      <span class="help">Click a figure to select it, or a heading for every origin. Shift-click blends equally.</span>
    </p>`;
}
