// What the whole book needs before it is booked: expenses, reserves without a triangle, scenarios and the sign-off.

/** @import {From} from "../../preact.js" */
/** @import {BookProps} from "./tables.js" */
import { Refusal } from "../../api.js";
import { Card } from "../../components.js";
import { openDialog } from "../../dialog.js";
import { FormDialog } from "../../forms/form-dialog.js";
import { html, useState } from "../../preact.js";
import { numberIn } from "../box.js";
import { editBook, goTo } from "../edits.js";
import { expenseBoxes } from "../field-box.js";
import { Scenarios } from "./scenarios.js";
import { SignOff } from "./sign-off.js";

/** @param {BookProps} props */
export function BookingView(props) {
  const add = html`<button type="button" onClick=${() => openDialog("Add a stated reserve", StatedForm, {}, "small")}>
    Add a stated reserve…
  </button>`;
  return html`<${Card} title="Expenses and stated reserves" aside=${add}>
      <div class="choices">${expenseBoxes(props.review, editBook)}</div>
      <p class="note">
        A stated reserve has no triangle, as for a storm or latent claims. Reinsurance, tags and a segment’s own
        expenses are under Booking in each segment.
      </p>
    <//>
    <${Scenarios} ...${props} />
    <${SignOff} ...${props} />`;
}

/** @param {{close: () => void}} props */
function StatedForm({ close }) {
  const [name, setName] = useState("");
  const [text, setText] = useState("");
  const run = async () => {
    const [id, reserve] = [name.trim(), numberIn(text)];
    if (!id || reserve === undefined) throw Refusal.of("Not complete", "Give a name and an amount.");
    await editBook(`Added ${id}`, (review) => ({
      ...review,
      segments: [...review.segments, /** @type {any} */ ({ id, stated: { reserve } })],
    }));
    goTo({ segment: id });
  };
  return html`<${FormDialog} root=${/^/} apply=${{ label: "Add the reserve", run }} close=${close}>
    <label class="stacked"
      >Name<input
        value=${name}
        placeholder="December storm"
        onInput=${(/** @type {From} */ { target }) => setName(target.value)}
    /></label>
    <label class="stacked"
      >Reserve<input value=${text} onInput=${(/** @type {From} */ { target }) => setText(target.value)}
    /></label>
  <//>`;
}
