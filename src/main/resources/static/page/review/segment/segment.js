/** @import {Format} from "../../types.js" */
/** @import {Asked} from "../answers.js" */
/** @import {Review, Segment, SegmentResult} from "../types.js" */
import { Built, ProblemBanner, Switcher } from "../../components.js";
import { html, useRef } from "../../preact.js";
import { isCaution, warningBanner } from "../../warnings.js";
import { counted } from "../../words.js";
import { warningsAbout } from "../answers.js";
import { withinSegment } from "../book/attention.js";
import { CHANGE, ChangeView } from "../change/change.js";
import { goTo } from "../edits.js";
import { Headline, signed } from "../figures.js";
import { Waiting } from "../waiting.js";
import { DataView } from "./data.js";
import { FactorsView } from "./factors.js";
import { UltimatesView } from "./ultimates.js";

const [PAID, INCURRED, ULTIMATES, DATA] = ["Paid factors", "Incurred factors", "Ultimates", "Data"];

/** @param {{review: Review, segment: Segment, asked: Asked<SegmentResult>, step?: string, amount: Format}} props */
export function SegmentView({ review, segment, asked: { answer: result, problem }, step = "", amount }) {
  const steps = [PAID, ...(segment.triangle.incurred ? [INCURRED] : []), ULTIMATES, CHANGE, DATA];
  const shown = steps.includes(step) ? step : PAID;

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
      names=${steps}
      chosen=${shown}
      choose=${(/** @type {string} */ name) => goTo({ segment: segment.id, step: name })}
    />
  </div>`;
  if (!result) return html`${title}<${Waiting} problem=${problem} />`;

  const props = { review, segment, result, amount };
  const views = {
    [PAID]: () => html`<${FactorsView} key=${PAID} layer="values" ...${props} />`,
    [INCURRED]: () => html`<${FactorsView} key=${INCURRED} layer="incurred" ...${props} />`,
    [ULTIMATES]: () => html`<${UltimatesView} ...${props} />`,
    [CHANGE]: () => html`<${ChangeView} review=${review} totals=${result} amount=${amount} />`,
    [DATA]: () => html`<${DataView} ...${props} />`,
  };
  // Cautions come and go with edits. Below the tables, they move nothing under the pointer.
  return html`${title}
    <div class="figures">
      ${result.total ? html`<${Headline} total=${result.total} change=${result.change} amount=${amount} remark=${remark} />` : html`<${ProblemBanner} problem=${result.problem} />`}
      ${views[shown]()}
      <${Built} build=${() => warningBanner(warnings)} inputs=${[result, review.warnings]} />
    </div>`;
}
