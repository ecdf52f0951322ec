// The book's figures by segment and by group, gross, ceded or net.

/** @import {Markup} from "../../preact.js" */
/** @import {Column} from "../../table.js" */
/** @import {Format} from "../../types.js" */
/** @import {Book, Figures, Review, Side} from "../types.js" */
import { Card } from "../../components.js";
import { percent } from "../../numbers.js";
import { html } from "../../preact.js";
import { counted } from "../../words.js";
import { columnTable, directionOf } from "../columns.js";
import { goTo } from "../edits.js";
import { liabilityOf, priorYearChange, signed } from "../figures.js";
import { choicesIn } from "../methods.js";
import { methodsInUse } from "../selections.js";
import { sideOf } from "../sides.js";

/** @typedef {Partial<Side> & {name: Markup, basis?: string, fails?: boolean}} Row */
/** @typedef {{review: Review, book: Book, side: string, amount: Format}} BookProps */

/** @type {(book: Book, amount: Format) => Column<Row>[]} */
function figureColumns(book, amount) {
  const figure =
    (/** @type {keyof Figures} */ name) =>
    (/** @type {Row} */ { total }) =>
      amount(/** @type {number} */ (total?.[name]));
  const isBooked = book.segments.some(({ total }) => liabilityOf(total) !== undefined);
  return [
    ["Paid", figure("paid")],
    ["Case reserve", figure("caseReserve")],
    ["IBNR", figure("ibnr")],
    ["Reserve", figure("reserve"), "main"],
    ["Standard error", figure("standardError")],
    ["Present value", figure("discounted")],
    ["Expenses", ({ total }) => Boolean(total?.expenses) && amount(total?.discountedExpenses ?? total?.expenses)],
    ["Risk adjustment", ({ total }) => amount(total?.riskAdjustment?.allocated ?? total?.riskAdjustment?.amount)],
    ["Liability to book", (row) => isBooked && figure("liability")(row), "main"],
    ["Unearned", ({ total }) => Boolean(total?.unearned) && amount(total?.unearned)],
    ["Ultimate", figure("ultimate")],
    ["Loss ratio", ({ total }) => percent(total?.lossRatio)],
    [
      "Prior-origin change",
      ({ change }) => signed(amount)(priorYearChange(change)),
      ({ change }) => directionOf(priorYearChange(change), amount),
    ],
  ];
}

/** @type {(props: BookProps) => Row[]} */
const totalRow = ({ book, side }) => (book.total ? [{ ...sideOf(book, side), name: "Total" }] : []);

/** @param {BookProps} props */
export function SegmentsCard(props) {
  const { review, book, side, amount } = props;
  const rows = book.segments.map((result, k) => {
    const segment = review.segments[k];
    const choices = segment.triangle && choicesIn({ review, segment, result });
    const used = choices ? methodsInUse(choices) : ["Stated"];
    const own = choices?.byOrigin.some(({ ultimate }) => ultimate !== undefined) ? ", judgement" : "";
    const name = html`<button type="button" class="link" onClick=${() => goTo({ segment: segment.id })}>
      ${result.id}
    </button>`;
    const basis = result.problem ? "No figures" : (used.length === 1 ? used[0] : counted(used.length, "method")) + own;
    return { ...sideOf(result, side), name, basis, fails: Boolean(result.problem) };
  });
  const isDiversified = book.total?.riskAdjustment && book.segments.length > 1;
  const help = `Click a segment to review it${isDiversified ? ". The risk adjustment is the diversified one, shared among the segments." : ""}`;
  /** @type {Column<Row>[]} */
  const columns = [
    ["Segment", ({ name }) => name],
    ["Selected by", ({ basis }) => basis, ({ fails }) => (fails ? "words adverse" : "words")],
    ...figureColumns(book, amount),
  ];
  return html`<${Card} title="Reserves by segment" aside=${help}
    ><div class="worded">${columnTable(columns, rows, totalRow(props))}</div><//
  >`;
}

/**
 * The subtotals of each tag, unless they would only repeat the segments.
 * @param {BookProps} props
 */
export function GroupCards({ review, book, side, amount }) {
  const byTag = Map.groupBy(book.groups?.filter(({ segments }) => segments.length > 0) ?? [], ({ tag }) => tag);
  return [...byTag].map(([tag, groups]) => {
    const tagged = review.segments.filter(({ tags }) => tags && Object.hasOwn(tags, tag));
    if (groups.length === tagged.length && tagged.every(({ id, tags }) => String(id) === tags[tag])) return null;
    const rows = groups.map((group) => ({ ...sideOf(group, side), name: group.value }));
    const untagged = review.segments.length - tagged.length;
    return html`<${Card}
      key=${tag}
      title=${`Reserves by ${tag}`}
      aside=${untagged > 0 && `without ${counted(untagged, "segment")} that ${untagged > 1 ? "lack" : "lacks"} this tag`}
    >
      ${columnTable([[tag, ({ name }) => name], ...figureColumns(book, amount)], /** @type {Row[]} */ (rows))}
    <//>`;
  });
}
