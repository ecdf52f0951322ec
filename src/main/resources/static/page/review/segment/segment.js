/** @import {Format} from "../../types.js" */
/** @import {Asked} from "../answers.js" */
/** @import {Review, Segment, SegmentResult} from "../types.js" */
import { ProblemBanner, Switcher } from "../../components.js";
import { html, useRef } from "../../preact.js";
import { isCaution, warningBanner } from "../../warnings.js";
import { counted } from "../../words.js";
import { warningsAbout } from "../answers.js";
import { withinSegment } from "../book/attention.js";
import { ChangeView } from "../change/change.js";
import { goTo } from "../edits.js";
import { Headline, signed } from "../figures.js";
import { BOOKING, CHANGE, DATA, EXHIBITS, INCURRED, PAID, STATED, ULTIMATES, stepsOf } from "../steps.js";
import { Waiting } from "../waiting.js";
import { BookingView } from "./booking.js";
import { DataView } from "./data.js";
import { ExhibitsView } from "./exhibits.js";
import { FactorsView } from "./factors.js";
import { StatedView } from "./stated.js";
import { UltimatesView } from "./ultimates.js";

/** @param {{review: Review, segment: Segment, asked: Asked<SegmentResult>, step?: string, amount: Format}} props */
export function SegmentView({ review, segment, asked: { answer: result, problem }, step, amount }) {
  const { names, shown } = stepsOf(segment, step);

  const reserves = useRef(/** @type {{of?: Segment, now?: number, before?: number}} */ ({}));
  if (result && reserves.current.of !== segment)
    reserves.current = { of: segment, now: result.total?.reserve, before: reserves.current.now };
  const moved = (reserves.current.now ?? NaN) - (reserves.current.before ?? NaN);
  const remark =
    /[1-9]/.test(amount(moved)) && html`<span class="change">${signed(amount)(moved)}</span> from the last edit`;

  const warnings = result ? warningsAbout(review, result).map(withinSegment) : [];
  const cautions = warnings.filter(isCaution).length;
  const reach = () => document.querySelector("#review .warnings")?.scrollIntoView({ block: "center" });
  const title = html`<div class="title">
    <h2>
      ${segment.id}
      ${cautions > 0 && html`<button type="button" class="mark" onClick=${reach}>${counted(cautions, "caution")} below</button>`}
    </h2>
    <${Switcher}
      label="Step"
      kind="tabs"
      names=${names}
      chosen=${shown}
      choose=${(/** @type {string} */ name) => goTo({ segment: segment.id, step: name })}
    />
  </div>`;
  if (!result) return html`${title}<${Waiting} problem=${problem} />`;

  const props = { review, segment, result, amount };
  /** @type {Record<string, () => unknown>} */
  const views = {
    [EXHIBITS]: () => html`<${ExhibitsView} ...${props} />`,
    [PAID]: () => html`<${FactorsView} key=${PAID} layer="values" ...${props} />`,
    [INCURRED]: () => html`<${FactorsView} key=${INCURRED} layer="incurred" ...${props} />`,
    [ULTIMATES]: () => html`<${UltimatesView} ...${props} />`,
    [CHANGE]: () => html`<${ChangeView} review=${review} totals=${result} amount=${amount} />`,
    [BOOKING]: () => html`<${BookingView} ...${props} />`,
    [STATED]: () => html`<${StatedView} ...${props} />`,
    [DATA]: () => html`<${DataView} ...${props} />`,
  };
  // Cautions come and go with edits. Below the tables, they move nothing under the pointer.
  return html`${title}
    <div class="figures">
      ${result.total ? html`<${Headline} total=${result.total} change=${result.change} amount=${amount} remark=${remark || (segment.ceded && "gross, undiscounted")} isPart=${review.segments.length > 1} />` : html`<${ProblemBanner} problem=${result.problem} />`}
      ${views[shown]()} ${warningBanner(warnings)}
    </div>`;
}
