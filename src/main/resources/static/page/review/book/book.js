/** @import {Format} from "../../types.js" */
/** @import {Asked} from "../answers.js" */
/** @import {Draft} from "../draft.js" */
/** @import {Book, Figures, Review, SegmentResult} from "../types.js" */
import { cashFlowCard } from "../../charts/cash-flows.js";
import { Built, Card, Switcher } from "../../components.js";
import { percent } from "../../numbers.js";
import { html, useRef } from "../../preact.js";
import { counted } from "../../words.js";
import { CHANGE, ChangeView } from "../change/change.js";
import { columnTable, directionOf } from "../columns.js";
import { goTo } from "../edits.js";
import { Headline, liabilityOf, priorYearChange, signed } from "../figures.js";
import { choicesIn } from "../methods.js";
import { methodsInUse } from "../selections.js";
import { Waiting } from "../waiting.js";
import { Attention } from "./attention.js";
import { Basis } from "./basis.js";
import { reservesCard } from "./reserves-chart.js";

const SUMMARY = "Summary";

/** @param {{draft: Draft, asked: Asked<Book>, step?: string, amount: Format}} props */
export function BookView({ draft, asked, step, amount }) {
  // While the book is added up again its last figures stay, dimmed, so that the focus keeps its place.
  const last = useRef(/** @type {{book: Book, review: Review} | undefined} */ (undefined));
  if (asked.answer || asked.problem) last.current = asked.answer && { book: asked.answer, review: draft.review };
  const shown = step === CHANGE ? CHANGE : SUMMARY;
  const title = html`<div class="title">
    <h2>
      Whole book
      <span class="note"
        >${counted(draft.review.segments.length, "segment")}${draft.source && ` from ${draft.source}`}</span
      >
    </h2>
    <${Switcher}
      label="Step"
      kind="tabs"
      names=${[SUMMARY, CHANGE]}
      chosen=${shown}
      choose=${(/** @type {string} */ name) => goTo({ step: name })}
    />
  </div>`;
  if (!last.current) return html`${title}<${Waiting} problem=${asked.problem} />`;

  const { book, review } = last.current;
  const diversified = book.total?.riskAdjustment && book.segments.length > 1;
  const help = `Click a segment to review it${diversified ? ". The total’s error, risk adjustment and liability allow for diversification." : ""}`;
  const charts = () => [reservesCard(book.segments, amount), book.total && cashFlowCard(book.calendar, 10, amount)];
  return html`${title}
    <div class="figures" aria-busy=${!asked.answer}>
      ${book.total && html`<${Headline} total=${book.total} change=${book.change} amount=${amount} />`}
      ${
        shown === CHANGE
          ? html`<${ChangeView} review=${review} totals=${book} segments=${book.segments} amount=${amount} />`
          : html`<${Card} title="Reserves by segment" aside=${help}
                ><div class="worded">${segmentTable(review, book, amount)}</div><//
              >
              <${Attention} book=${book} draft=${draft} />
              <div class="halves"><${Built} build=${charts} inputs=${[book]} /></div>
              <${Basis} review=${draft.review} confidence=${book.total?.riskAdjustment?.level} />`
      }
    </div>`;
}

/** @type {(review: Review, book: Book, amount: Format) => import("../../preact.js").Markup} */
function segmentTable(review, book, amount) {
  const rows = book.segments.map((result, k) => {
    const segment = review.segments[k];
    const choices = choicesIn({ review, segment, result });
    const used = methodsInUse(choices);
    const own = choices.byOrigin.some(({ ultimate }) => ultimate !== undefined) ? ", judgement" : "";
    const name = html`<button type="button" class="link" onClick=${() => goTo({ segment: segment.id })}>
      ${result.id}
    </button>`;
    const basis = result.problem ? "No figures" : (used.length === 1 ? used[0] : counted(used.length, "method")) + own;
    return { ...result, name, basis };
  });
  /** @typedef {Partial<SegmentResult> & {name: unknown, basis?: string}} Row */
  const figure =
    (/** @type {keyof Figures} */ name) =>
    (/** @type {Row} */ { total }) =>
      amount(/** @type {number} */ (total?.[name]));
  return columnTable(
    [
      ["Segment", ({ name }) => name],
      ["Selected by", ({ basis }) => basis, ({ problem }) => (problem ? "words adverse" : "words")],
      ["Paid", figure("paid")],
      ["Case reserve", figure("caseReserve")],
      ["IBNR", figure("ibnr")],
      ["Reserve", figure("reserve"), "main"],
      ["Standard error", figure("standardError")],
      ["Present value", figure("discounted")],
      ["Risk adjustment", ({ total }) => amount(total?.riskAdjustment?.amount)],
      ["Liability to book", ({ total }) => amount(liabilityOf(total)), "main"],
      ["Unearned", ({ total }) => Boolean(total?.unearned) && amount(total?.unearned)],
      ["Ultimate", figure("ultimate")],
      ["Loss ratio", ({ total }) => percent(total?.lossRatio)],
      [
        "Prior-origin change",
        ({ change }) => signed(amount)(priorYearChange(change)),
        ({ change }) => directionOf(priorYearChange(change), amount),
      ],
    ],
    /** @type {Row[]} */ (rows),
    book.total ? [{ name: "Total", total: book.total, change: book.change }] : [],
  );
}
