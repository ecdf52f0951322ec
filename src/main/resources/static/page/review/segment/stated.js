// A reserve that is set by judgement, and has no triangle.

/** @import {SegmentProps} from "../types.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { editInBook } from "../edits.js";
import { AMOUNT, SHARES, TEXT, boxesOf } from "../field-box.js";
import { LeaveOut } from "./leave-out.js";

/** @param {SegmentProps} props */
export function StatedView({ review, segment }) {
  const box = boxesOf(segment, (label, change) => editInBook(segment.id, label.toLowerCase(), change));
  return html`<${Card} title="Stated reserve" aside=${html`<${LeaveOut} review=${review} id=${segment.id} />`}>
    <div class="choices">
      ${box("Reserve, with its case reserves", ["stated", "reserve"], AMOUNT)}
      ${box("Case reserves", ["stated", "caseReserve"], AMOUNT, "0")}
      ${box("Paid to date", ["stated", "paid"], AMOUNT, "0")}
      ${box("Standard error", ["stated", "standardError"], AMOUNT, "0")}
      ${box("Shares paid, by year", ["stated", "yearlyShares"], SHARES, "100%, or 70% 30%")}
      ${box("Note on the segment", ["note"], TEXT, "Why it is this amount", true)}
    </div>
  <//>`;
}
