/** @import {Choice, Newest} from "../selections.js" */
/** @import {Figures, Weights} from "../types.js" */
/** @import {ChoiceProps} from "./ultimates.js" */
import { Headings, Table } from "../../components.js";
import { labelsOf } from "../../labels.js";
import { html, useState } from "../../preact.js";
import { isSame } from "../../unchanging.js";
import { Box, LabelledBox, numberIn, weightIn } from "../box.js";
import { editSegment } from "../edits.js";
import { choicesIn } from "../methods.js";
import { weightOf, withChoices, withNewest } from "../selections.js";

const ROUNDING = 1e-6;

const sumOf = (/** @type {Weights} */ weights) => Object.values(weights).reduce((sum, weight) => sum + weight, 0);
const asText = (/** @type {number} */ weight) => `${Number((100 * weight).toFixed(2))}%`;

/** @param {ChoiceProps} props */
export function WeightsTable({ segment, result, choices, choose, amount }) {
  const origins = labelsOf(segment.triangle).origins;
  const names = result.methods.map(({ name }) => name);
  // A row is typed one box at a time, and waits here until it adds up.
  const [unfinished, setUnfinished] = useState(() => /** @type {Map<string, Weights>} */ (new Map()));

  /** @type {(subject: string, choice: Choice, apply: (weights: Weights) => Promise<void>, figures?: Figures, heading?: string) => unknown} */
  const row = (subject, choice, apply, figures, heading) => {
    const weights = unfinished.get(subject) ?? choice.weights;
    const cell = (/** @type {string} */ name) => {
      const enter = async (/** @type {string} */ text) => {
        const next = Object.fromEntries(
          Object.entries({ ...weights, [name]: weightIn(text) }).filter(([, weight]) => weight > 0),
        );
        setUnfinished((rows) => new Map(rows).set(subject, next));
        if (Math.abs(sumOf(next) - 1) > ROUNDING) return;
        await apply(next);
        setUnfinished((rows) => new Map([...rows].filter(([, each]) => each !== next)));
      };
      const weight = weightOf(weights, name);
      return html`<td class=${weight > 0 && choice.ultimate === undefined ? "chosen" : ""}>
        <${Box} label=${`Weight of ${name} for ${subject}`} text=${weight > 0 ? asText(weight) : ""} enter=${enter} />
      </td>`;
    };
    const isWaiting = !isSame(weights, choice.weights);
    return html`<tr key=${subject} class=${heading ? "every" : ""}>
      <th scope="row">${heading ?? subject}</th>
      ${names.map(cell)}
      <td class=${isWaiting ? "sum adverse" : "sum given"}>${asText(sumOf(weights))}${isWaiting && ", not applied"}</td>
      <td class=${choice.ultimate === undefined ? "" : "typed"}>${amount(figures?.ultimate)}</td>
      <td class="main">${amount(figures?.reserve)}</td>
    </tr>`;
  };
  const ofOrigin = (/** @type {string} */ origin, /** @type {number} */ i) =>
    row(
      origin,
      choices.byOrigin[i],
      (weights) => choose(`weights of ${origin}`, i, (before) => ({ ...before, weights, ultimate: undefined })),
      result.origins[i],
    );
  const setEvery = (/** @type {Weights} */ weights) =>
    choose("weights of every origin", undefined, (before) => ({ ...before, weights }));

  const newest = choices.newest.at(-1);
  const setNewest = (/** @type {Partial<Newest> | undefined} */ changes) =>
    editSegment(segment.id, "weights of the newest origins", (now) => {
      const before = choicesIn(now);
      const rule = before.newest.at(-1) ?? { latest: 1, weights: before.byOrigin[origins.length - 1].weights };
      return withChoices(now.segment, withNewest(before, changes && { ...rule, ...changes }));
    });
  const setCount = (/** @type {string} */ text) => setNewest(text ? { latest: numberIn(text) } : undefined);
  return html`<${Table} kind="pick wrapped weights">
      <${Headings} names=${["Origin", ...names, "Sum", "Ultimate", "Reserve"]} />
      <tbody>
        ${row("every origin", choices.usual, setEvery, result.total, "Every origin")}
        ${newest && row("the newest origins", newest, (weights) => setNewest({ weights }), undefined, `Newest ${newest.latest}`)}
        ${origins.map(ofOrigin)}
      </tbody>
    <//>
    <p class="legend note">
      Weights are percentages, and a row applies once it adds up to 100%. The first row sets every origin, and those
      that a roll-forward adds.
    </p>
    <div class="choices">
      <${LabelledBox}
        label="Newest origins with their own row"
        placeholder="None, or how many"
        text=${String(newest?.latest ?? "")}
        enter=${setCount}
      />
    </div>`;
}
