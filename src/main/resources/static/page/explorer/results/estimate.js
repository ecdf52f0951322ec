/** @import {Markup} from "../../preact.js" */
/** @import {CellLabel, Estimate, Model, Triangle} from "../../types.js" */
import { calendarEffectsCard } from "../charts/calendar-effects.js";
import { cashFlowCard } from "../../charts/cash-flows.js";
import { developmentCard } from "../charts/development.js";
import { distributionCard } from "../charts/distribution.js";
import { NarrowingCard } from "../charts/narrowing.js";
import { html } from "../../preact.js";
import { formatFor } from "../../numbers.js";
import { consensusCard } from "./consensus.js";
import { fitCard } from "./fit.js";
import { headline } from "./headline.js";
import { kindsIn } from "./kinds.js";
import { reservesCard } from "./reserves.js";
import { residualsCard } from "./residuals.js";
import { TriangleCard } from "./triangle.js";
import { warningBanner } from "../../warnings.js";

/**
 * @param {Estimate} estimate
 * @param {Estimate | undefined} previous
 * @param {Triangle} triangle
 * @param {Model} model
 * @param {(cell: CellLabel) => unknown} toggle
 */
export function estimateResults(estimate, previous, { basis }, model, toggle) {
  const scale = estimate.origins.map(({ latest }) => latest);
  const amount = formatFor(scale);
  const change = formatFor(scale, { signDisplay: "exceptZero" });
  const kinds = kindsIn(estimate.completion, basis, "cumulative");
  const pair = (/** @type {Markup[]} */ ...cards) => html`<div class="pair">${cards}</div>`;
  return [
    headline(estimate, previous, amount, change),
    warningBanner(estimate.warnings),
    pair(
      html`<${TriangleCard} estimate=${estimate} basis=${basis} model=${model} amount=${amount} toggle=${toggle} />`,
      distributionCard(estimate, amount),
    ),
    pair(
      reservesCard(estimate, previous, amount, change),
      cashFlowCard(estimate.calendar, estimate.completion.developments.length, amount),
    ),
    consensusCard(estimate, amount),
    calendarEffectsCard(estimate),
    html`<${NarrowingCard} estimate=${estimate} amount=${amount} />`,
    pair(residualsCard(estimate), developmentCard(estimate, kinds, amount)),
    fitCard(estimate),
  ];
}
