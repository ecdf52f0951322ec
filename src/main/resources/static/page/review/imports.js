// What the importer can do for the workbench: start a review, roll it forward, or correct its data.

/** @import {From} from "../preact.js" */
/** @import {Use} from "../importer/importer.js" */
/** @import {Imported, Warning} from "../types.js" */
/** @import {Draft} from "./draft.js" */
/** @import {Book, Review} from "./types.js" */
import { Refusal, call, callForJson } from "../api.js";
import { reportAs } from "../failure.js";
import { openImporter } from "../importer/importer.js";
import { html } from "../preact.js";
import { withFields } from "../unchanging.js";
import { bookOf, forgetPassingFailures } from "./answers.js";
import { numberIn } from "./box.js";
import { currentDraft } from "./draft.js";
import { answered, inTurn, replaceDraft } from "./edits.js";
import { valuationOf } from "./figures.js";
import { completed, corrected, missingPremiums, requireOtherDate, requireSameDate } from "./new-data.js";
import { requireOpen } from "./signing.js";

/** One book's claims at two successive quarter-ends. */
export const EXAMPLES = ["claims-2025-12.csv", "claims-2026-03.csv"];

/** @param {number} quarter */
async function example(quarter) {
  const response = await call(`/page/examples/${EXAMPLES[quarter]}`, { accept: "*/*" });
  return [new File([await response.blob()], EXAMPLES[quarter])];
}

export const openExample = () => example(0).then(openData, reportAs("The example cannot be opened"));

/** @type {(review: Review, imported: Imported, source: string, more?: Warning[]) => Draft} */
function draftOf(review, { warnings, recipe, absent = [] }, source, more = []) {
  const name = ["review", valuationOf(review)].filter(Boolean).join("-");
  const whole = recipe ? { ...recipe, sources: [...recipe.sources, ...absent] } : review.recipe;
  return { name, review: withFields(review, { recipe: whole }), source, warnings: [...warnings, ...more] };
}

/** @type {Use["take"]} */
function start(imported, source, signal) {
  return replaceDraft(
    `Started from ${source}`,
    draftOf({ segments: imported.items }, { ...imported, absent: [] }, source),
    signal,
  );
}

/** @type {(before: Book, after: Book) => void} */
function requireNothingBroken(before, after) {
  const broken = after.segments.find(
    ({ id, problem }) => problem && before.segments.some((each) => each.id === id && !each.problem),
  );
  if (broken?.problem)
    throw Refusal.of(
      `${broken.id} would have no figures`,
      `${broken.problem.detail}. Change that in the review first, or leave the segment out here.`,
    );
}

/** @param {File[] | string} [table] */
export function openData(table) {
  const open = currentDraft();
  if (!open)
    return openImporter({ title: "Start a review", table, uses: [{ label: "Start the review", take: start }] });

  /** The draft once the edits under way are made. */
  const latest = async () => (await inTurn(currentDraft)) ?? open;
  /** @type {Map<string, string>} */
  const premiums = new Map();
  const label = (/** @type {string} */ id, /** @type {string} */ origin) => `Premium of ${id} for ${origin}`;
  const typed = (/** @type {string} */ id, /** @type {string} */ origin) =>
    numberIn(premiums.get(label(id, origin)) ?? "");
  const supplement = (/** @type {Imported} */ { items }) => {
    const labels = missingPremiums(open.review, items).map(({ id, origin }) => label(id, origin));
    const box = (/** @type {string} */ name) =>
      html`<label key=${name} class="stacked"
        >${name}<input
          defaultValue=${premiums.get(name)}
          onInput=${(/** @type {From} */ { target }) => premiums.set(name, target.value)}
      /></label>`;
    return (
      labels.length > 0 &&
      html`<p class="note">
          These data have no premiums. The review keeps its own, and needs those of the new origins.
        </p>
        <div class="choices">${labels.map(box)}</div>`
    );
  };

  /** @type {Use["take"]} */
  const roll = async (imported, source, signal) => {
    const { review } = await latest();
    requireOtherDate(review, imported.items);
    const places = new Map(review.segments.map(({ id }, k) => [String(id), k]));
    const inOrder = imported.items.toSorted(
      (a, b) => (places.get(a.id) ?? places.size) - (places.get(b.id) ?? places.size),
    );
    const { items, warnings } = completed(review, inOrder, typed);
    const rolled = await callForJson("/v1/roll-forwards", {
      body: JSON.stringify({ previous: review, items }),
      signal,
    });
    await replaceDraft(`Rolled forward to ${source}`, draftOf(rolled, imported, source, warnings), signal, {
      madeFrom: review,
    });
  };
  /** @type {Use["take"]} */
  const correct = async (imported, source, signal) => {
    const { review, name } = await latest();
    requireSameDate(review, imported.items);
    requireOpen(review);
    const { items, warnings } = completed(review, imported.items, typed);
    const mended = corrected(review, items);
    const draft = { ...draftOf(mended.review, imported, source, [...warnings, ...mended.warnings]), name };
    forgetPassingFailures();
    requireNothingBroken(await answered(bookOf(review)), await answered(bookOf(draft.review)));
    await replaceDraft(`Corrected the data from ${source}`, draft, signal, { madeFrom: review });
  };
  return openImporter({
    title: "New data",
    table,
    example:
      open.source === EXAMPLES[0] ? { label: "Use the example’s next quarter", fetch: () => example(1) } : undefined,
    known: open.review.segments.map(({ id }) => String(id)),
    recipe: open.review.recipe,
    supplement,
    hint: "Rolling forward keeps every selection and note, and explains the change.",
    uses: [
      { label: "Roll forward", take: roll },
      { label: "Correct this quarter", take: correct },
      { label: "Start a new review", take: start },
    ],
  });
}
