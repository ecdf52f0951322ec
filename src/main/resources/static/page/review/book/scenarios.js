// Shocks to the selected cash flows, each typed in its own row beside what it does.

/** @import {Column} from "../../table.js" */
/** @import {Settings} from "../../types.js" */
/** @import {Figures, Review} from "../types.js" */
/** @import {BookProps} from "./tables.js" */
import { Refusal } from "../../api.js";
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { recordTable } from "../../table.js";
import { changedAt, unlessEmpty, withFields } from "../../unchanging.js";
import { Box } from "../box.js";
import { directionOf } from "../columns.js";
import { attempt, editBook } from "../edits.js";
import { AMOUNT, RATE, TAGS, TEXT, boxProps } from "../field-box.js";
import { signed } from "../figures.js";
import { sideOf } from "../sides.js";

/** @type {(review: Review) => Review} */
function withAnother(review) {
  const scenarios = review.scenarios ?? [];
  let number = scenarios.length + 1;
  while (scenarios.some((/** @type {Settings} */ { name }) => name === `Scenario ${number}`)) number++;
  return { ...review, scenarios: [...scenarios, { name: `Scenario ${number}`, inflation: 0.01 }] };
}

/** @param {BookProps} props */
export function Scenarios({ review, book, side, amount }) {
  const add = html`<button
    type="button"
    onClick=${() => attempt("Scenarios", () => editBook("Added a scenario", withAnother))}
  >
    Add a scenario
  </button>`;
  const help = html`<p class="note">
    A scenario adds points of inflation, of the discount rates, of the ultimates, or of the newest origins’ loss ratio.
    Nothing is fitted again.
  </p>`;
  if (!review.scenarios?.length) return html`<${Card} title="Scenarios" aside=${add}>${help}<//>`;

  /**
   * An edit finds its scenario by name, since an earlier edit may still move the rows.
   * @type {(name: string) => Parameters<typeof boxProps>[1]}
   */
  const editOf = (name) => (label, change) =>
    editBook(label, (now) => {
      const k = now.scenarios?.findIndex((/** @type {Settings} */ each) => each.name === name) ?? -1;
      if (k < 0) throw Refusal.of("No such scenario", `"${name}" was removed or renamed meanwhile.`);
      return changedAt(now, ["scenarios", k], change);
    });
  /** @type {(heading: string, field: string, writing: typeof RATE) => Column<Settings>} */
  const setting = (heading, field, writing) => [
    heading,
    (scenario, k) =>
      html`<${Box}
        ...${boxProps(scenario, editOf(scenario.name))(`${heading} of scenario ${k + 1}`, [field], writing)}
      />`,
  ];
  /** @type {(heading: string, field: "reserve" | "liability") => Column<Settings>[]} */
  const effect = (heading, field) => {
    const after = (/** @type {Settings} */ scenario) =>
      /** @type {Figures | undefined} */ (
        sideOf(book.scenarios?.find(({ name }) => name === scenario.name) ?? {}, side).total
      )?.[field];
    const change = (/** @type {Settings} */ scenario) =>
      (after(scenario) ?? NaN) - (sideOf(book, side).total?.[field] ?? NaN);
    return [
      [heading, (scenario) => amount(after(scenario)), "main apart"],
      ["Change", (scenario) => signed(amount)(change(scenario)), (scenario) => directionOf(change(scenario), amount)],
    ];
  };
  const remove = (/** @type {Settings} */ { name }) => {
    const without = (/** @type {Review} */ now) =>
      withFields(now, {
        scenarios: unlessEmpty(now.scenarios.filter((/** @type {Settings} */ each) => each.name !== name)),
      });
    return html`<button
      type="button"
      aria-label=${`Remove ${name}`}
      onClick=${() => attempt("Scenarios", () => editBook(`Removed ${name}`, without))}
    >
      ×
    </button>`;
  };
  /** @type {Column<Settings>[]} */
  const columns = [
    setting("Name", "name", TEXT),
    setting("Inflation", "inflation", RATE),
    setting("Discount", "discount", RATE),
    setting("Ultimates", "ultimate", RATE),
    setting("Loss ratio", "lossRatio", RATE),
    setting("Newest origins", "latest", AMOUNT),
    setting("Tags", "tags", TAGS),
    ...effect("Reserve", "reserve"),
    ...effect("Liability", "liability"),
    ["", remove],
  ];
  return html`<${Card} title="Scenarios" aside=${add}
    >${recordTable(columns, review.scenarios, [], "pick wrapped scenarios")}${help}<//
  >`;
}
