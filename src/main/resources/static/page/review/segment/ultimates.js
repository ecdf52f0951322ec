// Each method's ultimates by origin, and the selection among them.

/** @import {Choice, Choices} from "../selections.js" */
/** @import {SegmentProps} from "../types.js" */
import { Card, Memo, Switcher } from "../../components.js";
import { html, useState } from "../../preact.js";
import { editSegment } from "../edits.js";
import { choicesIn } from "../methods.js";
import { withChoices } from "../selections.js";
import { MethodList } from "./method-list.js";
import { ultimatesChart } from "./ultimates-chart.js";
import { UltimatesTable } from "./ultimates-table.js";
import { WeightsTable } from "./weights-table.js";

/**
 * @typedef {(label: string, origin: number | undefined, change: (choice: Choice, chosen: Choice[]) => Choice) => Promise<void>} Choose
 *   Without an origin, it changes all.
 */
/** @typedef {SegmentProps & {choices: Choices, choose: Choose}} ChoiceProps */

const [AMOUNTS, RATIOS, WEIGHTS] = ["Amounts", "Loss ratios", "Weights"];

/** The choice outlasts a move to another segment. */
let preferred = AMOUNTS;

/** @param {SegmentProps} props */
export function UltimatesView(props) {
  const { segment, result, amount } = props;
  const [wanted, setWanted] = useState(preferred);
  const hasRatios = Boolean(segment.triangle.exposure);
  const modes = [AMOUNTS, ...(hasRatios ? [RATIOS] : []), WEIGHTS];
  const mode = modes.includes(wanted) ? wanted : AMOUNTS;

  /** @type {Choose} */
  const choose = (label, origin, change) =>
    editSegment(segment.id, label, (now) => {
      const { usual, newest, byOrigin } = choicesIn(now);
      const chosen = origin === undefined ? byOrigin : [byOrigin[origin]];
      return withChoices(now.segment, {
        usual: origin === undefined ? change(usual, chosen) : usual,
        newest:
          origin === undefined ? newest.map((rule) => ({ ...change(rule, chosen), latest: rule.latest })) : newest,
        byOrigin: byOrigin.map((choice, i) => (origin === undefined || i === origin ? change(choice, chosen) : choice)),
      });
    });
  const shared = { ...props, choices: choicesIn(props), choose };
  const switcher = html`<${Switcher}
    label="Show"
    names=${modes}
    chosen=${mode}
    choose=${(/** @type {string} */ name) => setWanted((preferred = name))}
  />`;
  return html`<${Card} title="Ultimates by method" aside=${switcher}>
      ${mode === WEIGHTS ? html`<${WeightsTable} ...${shared} />` : html`<${UltimatesTable} ...${shared} asRatios=${mode === RATIOS} />`}
    <//>
    <div class="pair">
      <${Memo} build=${() => ultimatesChart(result, hasRatios, amount)} inputs=${[result]} />
      <${MethodList} ...${props} />
    </div>`;
}
