// The settings that hold for the whole book.

/** @import {Settings} from "../../types.js" */
/** @import {Review} from "../types.js" */
import { Card } from "../../components.js";
import { entriesOf } from "../../forms/notations.js";
import { levelName, percent } from "../../numbers.js";
import { html } from "../../preact.js";
import { Choice, LabelledBox, numberIn, rateIn, shareIn } from "../box.js";
import { editBook } from "../edits.js";

/** @type {Record<string, {name: string, usual: number, read: typeof rateIn}>} */
const RISK_ADJUSTMENTS = {
  level: { name: "Confidence level", usual: 0.75, read: shareIn },
  costOfCapital: { name: "Cost of capital", usual: 0.06, read: rateIn },
};

/** @type {(label: string, changes: Settings) => Promise<void>} */
const set = (label, changes) => editBook(label, (review) => ({ ...review, ...changes }));

/** @param {{review: Review, confidence?: number}} props */
export function Basis({
  review: { options, correlation, riskAdjustment, includeUnearned, note, segments },
  confidence,
}) {
  const kind = Object.keys(RISK_ADJUSTMENTS).find((name) => riskAdjustment?.[name] != null) ?? "";
  const setRates = (/** @type {string} */ text) => {
    const discountRates = text ? entriesOf(text).filter(Boolean).map(rateIn) : undefined;
    return editBook("Discount rates", (review) => ({ ...review, options: { ...review.options, discountRates } }));
  };
  const setRisk = (/** @type {string} */ name, /** @type {number | undefined} */ value) =>
    set("Risk adjustment", { riskAdjustment: value === undefined ? undefined : { [name]: value } });
  const aside =
    kind === "costOfCapital" && confidence
      ? `The risk adjustment equals a confidence level of ${percent(confidence)}`
      : "for the whole book";
  const isMatrix = Array.isArray(correlation);
  return html`<${Card} title="Basis" aside=${aside}>
    <div class="choices">
      <${LabelledBox}
        label="Discount rates, by year"
        placeholder="None, or 3% 3.2% 3.4%"
        text=${options?.discountRates?.map(levelName).join(" ") ?? ""}
        enter=${setRates}
      />
      <${Choice}
        label="Risk adjustment"
        value=${kind}
        options=${[["", "None"], ...Object.entries(RISK_ADJUSTMENTS).map(([name, each]) => [name, each.name])]}
        choose=${(/** @type {string} */ name) => setRisk(name, RISK_ADJUSTMENTS[name]?.usual)}
      />
      ${kind && html`<${LabelledBox} label=${RISK_ADJUSTMENTS[kind].name} text=${levelName(riskAdjustment[kind])} enter=${(/** @type {string} */ text) => setRisk(kind, RISK_ADJUSTMENTS[kind].read(text))} />`}
      ${
        segments.length > 1 &&
        html`<${LabelledBox}
          label="Correlation between segments"
          placeholder=${isMatrix ? "The file’s matrix" : "0.2, assumed"}
          text=${isMatrix ? "" : String(correlation ?? "")}
          enter=${(/** @type {string} */ text) => set("Correlation", { correlation: text.includes("%") ? rateIn(text) : numberIn(text) })}
        />`
      }
      <${Choice}
        label="Unearned losses"
        value=${includeUnearned ? "in" : "out"}
        options=${[
          ["out", "Left out of the reserve"],
          ["in", "Included in the reserve"],
        ]}
        choose=${(/** @type {string} */ value) => set("Unearned losses", { includeUnearned: value === "in" })}
      />
      <${LabelledBox}
        wide
        kind="prose"
        label="Note on the review"
        text=${note ?? ""}
        enter=${(/** @type {string} */ text) => set("Note on the review", { note: text || undefined })}
      />
    </div>
  <//>`;
}
