/** @import {Weights} from "../types.js" */
/** @import {ChoiceProps} from "./ultimates.js" */
import { Headings, Table } from "../../components.js";
import { labelsOf } from "../../labels.js";
import { html, useState } from "../../preact.js";
import { Box, weightIn } from "../box.js";
import { weightOf } from "../selections.js";

const ROUNDING = 1e-6;
const EVERY_ORIGIN = "every origin";

const sumOf = (/** @type {Weights} */ weights) => Object.values(weights).reduce((sum, weight) => sum + weight, 0);
const asText = (/** @type {number} */ weight) => `${Number((100 * weight).toFixed(2))}%`;

/** @param {ChoiceProps} props */
export function WeightsTable({ segment, result, choices, choose, amount }) {
  const origins = labelsOf(segment.triangle).origins;
  const names = result.methods.map(({ name }) => name);
  // A row is typed one box at a time, and waits here until it adds up.
  const [unfinished, setUnfinished] = useState(() => /** @type {Map<number | undefined, Weights>} */ (new Map()));

  const row = (/** @type {number | undefined} */ i) => {
    const origin = i === undefined ? EVERY_ORIGIN : origins[i];
    const choice = i === undefined ? choices.usual : choices.byOrigin[i];
    const weights = unfinished.get(i) ?? choice.weights;
    const cell = (/** @type {string} */ name) => {
      const enter = async (/** @type {string} */ text) => {
        const next = Object.fromEntries(
          Object.entries({ ...weights, [name]: weightIn(text) }).filter(([, weight]) => weight > 0),
        );
        setUnfinished((rows) => new Map(rows).set(i, next));
        if (Math.abs(sumOf(next) - 1) > ROUNDING) return;
        await choose(`weights of ${origin}`, i, (before) => ({
          ...before,
          weights: next,
          ultimate: i === undefined ? before.ultimate : undefined,
        })).finally(() => setUnfinished((rows) => new Map([...rows].filter(([, each]) => each !== next))));
      };
      const weight = weightOf(weights, name);
      return html`<td class=${weight > 0 && choice.ultimate === undefined ? "chosen" : ""}>
        <${Box} label=${`Weight of ${name} for ${origin}`} text=${weight > 0 ? asText(weight) : ""} enter=${enter} />
      </td>`;
    };
    const isShort = Math.abs(sumOf(weights) - 1) > ROUNDING;
    return html`<tr key=${origin} class=${i === undefined ? "every" : ""}>
      <th scope="row">${i === undefined ? "Every origin" : origin}</th>
      ${names.map(cell)}
      <td class=${isShort ? "sum adverse" : "sum given"}>${asText(sumOf(weights))}${isShort && ", not applied"}</td>
      <td class=${choice.ultimate === undefined ? "" : "typed"}>
        ${amount((i === undefined ? result.total : result.origins[i])?.ultimate)}
      </td>
      <td class="main">${amount((i === undefined ? result.total : result.origins[i])?.reserve)}</td>
    </tr>`;
  };
  return html`<${Table} kind="pick wrapped weights">
      <${Headings} names=${["Origin", ...names, "Sum", "Ultimate", "Reserve"]} />
      <tbody>
        ${row(undefined)}${origins.map((_, i) => row(i))}
      </tbody>
    <//>
    <p class="legend note">
      A row applies once it adds up to 100%. The first row sets every origin, and those that a roll-forward adds.
    </p>`;
}
