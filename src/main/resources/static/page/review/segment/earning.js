// How much of each origin's exposure is earned at the valuation.

/** @import {SegmentProps, Segment} from "../types.js" */
import { Card } from "../../components.js";
import { labelsOf } from "../../labels.js";
import { levelName } from "../../numbers.js";
import { html } from "../../preact.js";
import { changedAt } from "../../unchanging.js";
import { LabelledBox, shareIn } from "../box.js";
import { editSegment } from "../edits.js";
import { AMOUNT, boxesOf } from "../field-box.js";

/** @param {SegmentProps} props */
export function EarningCard({ segment, result }) {
  const { origins } = labelsOf(segment.triangle);
  /** @type {(label: string, change: (segment: Segment) => Segment) => Promise<void>} */
  const edit = (label, change) => editSegment(segment.id, label.toLowerCase(), (now) => change(now.segment));
  const earnedBox = (/** @type {string} */ origin, /** @type {number} */ i) => {
    const share = segment.triangle.earned?.[i];
    if (share == null && !result.origins[i]?.unearned && i < origins.length - 1) return null;
    const label = `Earned share of ${origin}`;
    const enter = (/** @type {string} */ text) => {
      const own = shareIn(text) ?? null;
      const change = (/** @type {(number | null)[] | undefined} */ before) => {
        const shares = origins.map((_, k) => (k === i ? own : (before?.[k] ?? null)));
        return shares.some((each) => each !== null) ? shares : undefined;
      };
      return edit(label, (now) => changedAt(now, ["triangle", "earned"], change));
    };
    return html`<${LabelledBox}
      key=${origin}
      label=${label}
      placeholder="By the calendar"
      text=${levelName(share)}
      enter=${enter}
    />`;
  };
  return html`<${Card}
    title="Earning"
    aside="Give a policy term if the origins are underwriting periods, and a share for a seasonal book."
  >
    <div class="choices">
      ${boxesOf(segment, edit)("Policy term in months", ["triangle", "policyMonths"], AMOUNT, "None: accident periods")}
      ${origins.map(earnedBox)}
    </div>
  <//>`;
}
