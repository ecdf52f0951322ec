/** @import {Format} from "../../types.js" */
/** @import {Asked} from "../answers.js" */
/** @import {Draft} from "../draft.js" */
/** @import {Book, Review} from "../types.js" */
import { cashFlowCard } from "../../charts/cash-flows.js";
import { Memo, Switcher } from "../../components.js";
import { html, useRef } from "../../preact.js";
import { counted } from "../../words.js";
import { ChangeView } from "../change/change.js";
import { goTo } from "../edits.js";
import { Headline } from "../figures.js";
import { sideOf, useSide } from "../sides.js";
import { BOOKING, CHANGE, SUMMARY, stepsOf } from "../steps.js";
import { Waiting } from "../waiting.js";
import { Attention } from "./attention.js";
import { Basis } from "./basis.js";
import { BookingView } from "./booking.js";
import { reservesCard } from "./reserves-chart.js";
import { GroupCards, SegmentsCard } from "./tables.js";

/** @param {{draft: Draft, asked: Asked<Book>, step?: string, amount: Format}} props */
export function BookView({ draft, asked, step, amount }) {
  // While the book is added up again its last figures stay, dimmed, so that the focus keeps its place.
  const last = useRef(/** @type {{book: Book, review: Review} | undefined} */ (undefined));
  if (asked.answer || asked.problem) last.current = asked.answer && { book: asked.answer, review: draft.review };
  const { names, shown } = stepsOf(undefined, step);
  const { side, switcher } = useSide(last.current?.book);
  const title = html`<div class="title">
    <h2>
      Whole book
      <span class="note"
        >${counted(draft.review.segments.length, "segment")}${draft.source && ` from ${draft.source}`}</span
      >
    </h2>
    ${switcher}
    <${Switcher}
      label="Step"
      kind="tabs"
      names=${names}
      chosen=${shown}
      choose=${(/** @type {string} */ name) => goTo({ step: name })}
    />
  </div>`;
  if (!last.current) return html`${title}<${Waiting} problem=${asked.problem} />`;

  const { book, review } = last.current;
  const props = { review, book, side, amount };
  const { total, change, calendar = [] } = sideOf(book, side);
  const charts = () => [
    reservesCard(
      book.segments.map((each) => ({ id: each.id, total: sideOf(each, side).total })),
      amount,
    ),
    total && cashFlowCard(calendar, 10, amount),
  ];
  /** @type {Record<string, () => unknown>} */
  const views = {
    [SUMMARY]: () =>
      html`<${SegmentsCard} ...${props} />
        <${GroupCards} ...${props} />
        <${Attention} book=${book} draft=${draft} />
        <div class="halves"><${Memo} build=${charts} inputs=${[book, side]} /></div>
        <${Basis} review=${draft.review} confidence=${book.total?.riskAdjustment?.level} />`,
    [CHANGE]: () =>
      html`<${ChangeView} review=${review} totals=${book} segments=${book.segments} side=${side} amount=${amount} />`,
    [BOOKING]: () => html`<${BookingView} ...${props} />`,
  };
  return html`${title}
    <div class="figures" aria-busy=${!asked.answer}>
      ${total && html`<${Headline} total=${total} change=${change} amount=${amount} remark=${book.net && `${side.toLowerCase()}, undiscounted`} />`}
      ${views[shown]()}
    </div>`;
}
