// What has happened since the last review, for the book or for one segment.

/** @import {Format, Settings} from "../../types.js" */
/** @import {Column} from "../../table.js" */
/** @import {Review, SegmentResult, Totals} from "../types.js" */
import { Card, Memo } from "../../components.js";
import { html } from "../../preact.js";
import { dateInWords, inTradeWords } from "../../words.js";
import { columnTable, directionOf } from "../columns.js";
import { goTo } from "../edits.js";
import { signed, valuationOf } from "../figures.js";
import { openData } from "../imports.js";
import { GROSS, sideOf } from "../sides.js";
import { CHANGE } from "../steps.js";
import { emergenceCard } from "./emergence-chart.js";
import { developmentCard, movementCard } from "./movement.js";
import { waterfallCard } from "./waterfall.js";

/** @typedef {{review: Review, totals: Totals, segments?: SegmentResult[], side?: string, amount: Format}} ChangeProps With segments, it is the book. */

/** @param {ChangeProps} props */
export function ChangeView(props) {
  const { totals, side = GROSS, amount } = props;
  const movement = sideOf(totals, side).change?.movement;
  if (side !== GROSS && movement) return movementCard(movement, side.toLowerCase(), amount);
  return html`${movement && movementCard(movement, [totals.net && "gross", !props.segments && "with its share of the book’s diversified risk adjustment"].filter(Boolean).join(", "), amount)}${grossChange(props)}${developmentCard(totals.development, amount)}`;
}

/** @param {ChangeProps} props */
function grossChange({ review, totals: { change, warnings, total }, segments, amount }) {
  if (!review.previous) {
    return html`<section class="card">
      <div class="empty">
        <h3>There is no earlier review to compare with</h3>
        <p>
          Roll this one forward with next quarter’s data. You will then see actual against expected here, and what moved
          the reserve.
        </p>
        <button type="button" onClick=${() => openData()}>Add next quarter’s data…</button>
      </div>
    </section>`;
  }
  if (!change || (!segments && change.months === undefined)) {
    const reason = warnings.find(({ code }) => code === "change-unavailable")?.message;
    const otherwise = total ? "This segment is new since the last review." : "The change needs today’s figures.";
    return html`<section class="card"><p class="empty">${reason ? inTradeWords(reason) : otherwise}</p></section>`;
  }

  const link = (/** @type {number} */ k) =>
    html`<button type="button" class="link" onClick=${() => goTo({ segment: review.segments[k].id, step: CHANGE })}>
      ${review.segments[k].id}
    </button>`;
  /** @type {Settings[]} */
  const rows =
    segments?.map((each, k) => ({ ...each.change?.total, name: link(k), label: each.id })) ??
    change.origins.map((each) => ({ ...each, name: each.origin, label: each.origin }));
  const sum = [{ ...change.total, name: "Total" }];
  const newOrigins =
    !segments && change.total.newOrigins
      ? [{ name: "New origins", newOrigins: change.total.newOrigins, ultimate: change.total.newOrigins }]
      : [];

  /** @type {Column<Settings>} */
  const names = [segments ? "Segment" : "Origin", ({ name }) => name];
  /** @type {(heading: string, field: string, kind?: string) => Column<Settings>} */
  const level = (heading, field, kind) => [heading, (row) => amount(row[field]), kind];
  /** @type {(heading: string, field: string) => Column<Settings>} */
  const ifAny = (heading, field) => [heading, (row) => Boolean(row[field]) && signed(amount)(row[field])];
  /** @type {(heading: string, figure: (row: Settings) => number) => Column<Settings>} */
  const movement = (heading, figure) => [
    heading,
    (row) => signed(amount)(figure(row)),
    (row) => directionOf(figure(row), amount),
  ];
  const emergence = (/** @type {string} */ layer) => [
    level(`Expected ${layer.toLowerCase()}`, `expected${layer}`, "apart"),
    level(`Actual ${layer.toLowerCase()}`, `actual${layer}`),
    movement("Actual less expected", (row) => row[`actual${layer}`] - row[`expected${layer}`]),
    ifAny("Restated", `restated${layer}`),
  ];
  const ultimates = [
    names,
    level("Previous ultimate", "previousUltimate"),
    movement("Experience", ({ experience }) => experience),
    movement("Assumptions", ({ assumptions }) => assumptions),
    ifAny("New origins", "newOrigins"),
    level("Ultimate", "ultimate", "main"),
  ];
  const dates = [review.previous, review].map(valuationOf).map((date) => date && dateInWords(date));
  const period = dates.every(Boolean) ? dates.join(" to ") : `over ${change.months} months`;
  return html`<div class="halves">
      <${Memo} build=${() => [waterfallCard(change, period, amount), emergenceCard(rows, amount)]} inputs=${[change]} />
    </div>
    <${Card} title="Actual against expected" aside=${`${period}, on the origins of the last review`}
      >${columnTable([names, ...emergence("Paid"), ...emergence("Incurred")], rows, sum)}<//
    >
    <${Card}
      title="Change in the ultimates"
      aside="Experience is the last review’s settings on today’s data. Assumptions is what you changed since."
    >
      ${columnTable(ultimates, [...rows, ...newOrigins], sum)}
    <//>`;
}
