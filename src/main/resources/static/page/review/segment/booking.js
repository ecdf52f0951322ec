// What turns a segment's gross reserve into its booked figure: reinsurance, expenses, and the groups that it counts in.

/** @import {Figures, Segment, SegmentProps} from "../types.js" */
import { Card } from "../../components.js";
import { entriesOf } from "../../forms/notations.js";
import { notify } from "../../notice.js";
import { html } from "../../preact.js";
import { unlessEmpty, withFields } from "../../unchanging.js";
import { LabelledBox, shareIn } from "../box.js";
import { columnTable } from "../columns.js";
import { editInBook, editSegment } from "../edits.js";
import { RATE, SHARES, TAGS, boxesOf, expenseBoxes } from "../field-box.js";

/** @param {SegmentProps} props */
export function BookingView(props) {
  const { review, segment } = props;
  const { id, ceded } = segment;
  /** @type {(label: string, change: (segment: Segment) => Segment) => Promise<void>} */
  const inBook = (label, change) => editInBook(id, label.toLowerCase(), change);
  /** @type {typeof inBook} */
  const edit = segment.triangle
    ? (label, change) => editSegment(id, label.toLowerCase(), (now) => change(now.segment))
    : inBook;
  const setShares = async (/** @type {string} */ text) => {
    const all = entriesOf(text).filter(Boolean).map(shareIn);
    const given = { share: all.length === 1 ? all[0] : undefined, shares: all.length > 1 ? all : undefined };
    await edit("Share ceded", (now) =>
      withFields(now, { ceded: text || now.ceded?.triangle ? unlessEmpty(withFields(now.ceded, given)) : undefined }),
    );
    if (!text && !ceded?.triangle && ceded?.defaultRate)
      notify("Nothing is ceded now, so the expected default is cleared too.");
  };
  const source = ceded?.triangle
    ? "The ceded payments and case reserves are those of the reinsurers’ triangle."
    : "For excess of loss, give the treaty when you import the claims.";
  return html`<${Card} title="Reinsurance" aside=${source}>
      <div class="choices">
        <${LabelledBox}
          label=${ceded?.triangle ? "Share of the IBNR ceded" : "Share ceded"}
          placeholder=${ceded?.triangle ? "None: projected by itself" : "30%, or one for each origin"}
          text=${SHARES.write(ceded?.shares ?? (ceded?.share == null ? [] : [ceded.share]))}
          enter=${setShares}
        />
        ${ceded && boxesOf(segment, edit)("Expected default", ["ceded", "defaultRate"], RATE, "None")}
      </div>
      ${ceded && props.result.net && sidesTable(props)}
    <//>
    <${Card} title="Expenses and groups" aside="Each value of a tag gets a subtotal in the whole book.">
      <div class="choices">
        ${expenseBoxes(segment, edit, review.expenses)}
        ${boxesOf(segment, inBook)("Tags", ["tags"], TAGS, "Line: Motor; Entity: North", true)}
      </div>
    <//>`;
}

/** @param {SegmentProps} props */
function sidesTable({ result, amount }) {
  const sides = [result, result.ceded, result.net];
  const rows = result.origins.map(({ origin }, i) => ({ origin, figures: sides.map((side) => side?.origins?.[i]) }));
  /** @type {(name: string, field: "ultimate" | "reserve" | "discounted") => import("../../table.js").Column<{origin: string, figures: (Figures | undefined)[]}>[]} */
  const columns = (name, field) =>
    ["Gross", "Ceded", "Net"].map((side, k) => [
      `${side} ${name}`,
      ({ figures }) => amount(figures[k]?.[field]),
      ["apart", "", "main"][k],
    ]);
  return columnTable(
    [
      ["Origin", ({ origin }) => origin],
      ...columns("ultimate", "ultimate"),
      ...columns("reserve", "reserve"),
      ...columns("present value", "discounted"),
    ],
    rows,
    [{ origin: "Total", figures: sides.map((side) => side?.total) }],
  );
}
