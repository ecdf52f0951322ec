/** @import {Markup} from "../preact.js" */
/** @import {Format} from "../types.js" */
/** @import {Review, Segment, SegmentResult} from "./types.js" */
import { Table } from "../components.js";
import { html } from "../preact.js";
import { isCaution } from "../warnings.js";
import { counted } from "../words.js";
import { warningsAbout } from "./answers.js";
import { goTo } from "./edits.js";

/** @param {{review: Review, result?: SegmentResult}} props */
function AttentionMark({ review, result }) {
  const cautions = result && warningsAbout(review, result).filter(isCaution).length;
  if (result?.problem)
    return html`<span class="mark failed" role="img" aria-label="has a problem" title="Has a problem">!</span>`;
  const text = counted(cautions ?? 0, "caution");
  return cautions ? html`<span class="mark" role="img" aria-label=${text} title=${text}>${cautions}</span>` : null;
}

/**
 * @param {{review: Review, results: (SegmentResult | undefined)[], shown?: Segment, step?: string, amount: Format}}
 *   props
 */
export function SegmentList({ review, results, shown, step, amount }) {
  // One segment without figures leaves the book without a total, which is never short.
  const total = results.reduce((sum, result) => sum + (result?.total?.reserve ?? NaN), 0);
  /** @type {(segment: Segment | undefined, reserve: number | undefined, mark?: Markup) => Markup} */
  const line = (segment, reserve, mark) =>
    html`<tr key=${`:${segment?.id ?? ""}`} class=${segment ? "" : "book"}>
      <td>
        <button
          type="button"
          aria-current=${segment === shown || undefined}
          onClick=${() => goTo({ segment: segment?.id, step })}
        >
          <span class="name" title=${segment?.id}>${segment?.id ?? "Whole book"}</span>${mark}<span class="amount"
            >${amount(reserve)}</span
          >
        </button>
      </td>
    </tr>`;
  return html`<aside class="segments" aria-label="Segments">
    <p class="note">
      <span>Segment</span><span>${review.segments.some(({ ceded }) => ceded) ? "Gross reserve" : "Reserve"}</span>
    </p>
    <${Table}>
      <tbody>
        ${line(undefined, total)}
        ${review.segments.map((segment, k) => line(segment, results[k]?.total?.reserve, html`<${AttentionMark} review=${review} result=${results[k]} />`))}
      </tbody>
    <//>
  </aside>`;
}
