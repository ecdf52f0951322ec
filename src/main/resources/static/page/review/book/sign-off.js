// What the report names, and the signatures that freeze the figures.

/** @import {From} from "../../preact.js" */
/** @import {Api} from "../../types.js" */
/** @import {Review} from "../types.js" */
import { Refusal } from "../../api.js";
import { Card } from "../../components.js";
import { openDialog } from "../../dialog.js";
import { FormDialog } from "../../forms/form-dialog.js";
import { html, useState } from "../../preact.js";
import { dateInWords } from "../../words.js";
import { bookOf } from "../answers.js";
import { answered, attempt, editBook, editDraft } from "../edits.js";
import { AMOUNT, TEXT, boxesOf } from "../field-box.js";
import { isSignedOff, reopened, signedOff } from "../signing.js";

/**
 * An edit that changes no figure, so that a review that is signed off takes it too.
 * @type {(label: string, change: (review: Review) => Review | Promise<Review>) => Promise<void>}
 */
const editAround = (label, change) =>
  editDraft(label, async (draft) => {
    const review = await change(draft.review);
    await answered(bookOf(review));
    return { ...draft, review };
  });

/** @param {{review: Review}} props */
export function SignOff({ review }) {
  const box = boxesOf(review, editBook);
  const isFrozen = isSignedOff(review);
  const signature = (/** @type {Api["SignOff"]} */ { role, name, date }) =>
    html`<li><b>${role}</b><span>${[name, date && dateInWords(date)].filter(Boolean).join(", ")}</span></li>`;
  const buttons = html`<div class="buttons">
    ${isFrozen && html`<button type="button" onClick=${() => attempt("Reopen", () => editAround("Reopened the review", reopened))}>Reopen</button>`}
    <button type="button" onClick=${() => openDialog("Sign off", Signing, {}, "small")}>
      ${isFrozen ? "Add a signature…" : "Sign off…"}
    </button>
  </div>`;
  return html`<${Card} title="Report and sign-off" aside=${buttons}>
    <div class="choices">
      ${boxesOf(review, editAround)("Title of the report", ["title"], TEXT, "Company and period")}
      ${box("Currency", ["currency"], TEXT, "EUR")} ${box("Amounts are in units of", ["unit"], AMOUNT, "1, or 1,000")}
    </div>
    <ul class="attention">
      ${review.signOff?.map(signature)}
    </ul>
    <p class="note">
      ${isFrozen ? "The figures are frozen, and the next review opens with them. Reopening removes the signatures." : "Signing off freezes the figures. The next review opens with them, whatever a later release computes."}
    </p>
  <//>`;
}

/** @param {{close: () => void}} props */
function Signing({ close }) {
  const [role, setRole] = useState("Prepared by");
  const [name, setName] = useState("");
  const run = async () => {
    if (!role.trim() || !name.trim()) throw Refusal.of("Not complete", "Give your role and your name.");
    const now = new Date();
    const date = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
    await editAround("Signed off", async (review) =>
      signedOff(review, await answered(bookOf(review)), { role: role.trim(), name: name.trim(), date }),
    );
  };
  return html`<${FormDialog} root=${/^/} apply=${{ label: "Sign off", run }} close=${close}>
    <label class="stacked"
      >Role<input value=${role} onInput=${(/** @type {From} */ { target }) => setRole(target.value)}
    /></label>
    <label class="stacked"
      >Your name<input value=${name} onInput=${(/** @type {From} */ { target }) => setName(target.value)}
    /></label>
  <//>`;
}
