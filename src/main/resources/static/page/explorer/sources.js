// Where the explorer's data come from: a sample, the user's own table, or the review.

/** @import {From} from "../preact.js" */
/** @import {Imported, Item, Sample} from "../types.js" */
/** @import {Held, Kind} from "./held.js" */
/** @import {Inputs} from "./inputs.js" */
/** @import {View} from "./views.js" */
import { callForJson } from "../api.js";
import { reportAs } from "../failure.js";
import { openImporter } from "../importer/importer.js";
import { html } from "../preact.js";
import { currentDraft } from "../review/draft.js";
import { inTradeWords } from "../words.js";
import { commit, heldInputs, shelve } from "./held.js";
import { OWN_DATA, REVIEW_DATA, followingReview, inputsFor, segmentOf } from "./inputs.js";
import { openTariffTable } from "./tariff-table.js";
import { VIEWS } from "./views.js";
import { TARIFF } from "./views/tariff.js";

/** @type {(view: View) => Kind} */
export const kindOf = (view) => (view === TARIFF ? "cells" : "triangles");

/** @returns {Item[]} */
const reviewItems = () =>
  currentDraft()?.review.segments.flatMap(({ id, triangle }) => (triangle ? [{ id, triangle }] : [])) ?? [];

/**
 * The source that a view shows. A sample that does not suit the view gives way to one that does, for that view alone.
 * @type {(held: Held, view: View, samples: Sample[]) => string}
 */
export function sourceFor(held, view, samples) {
  const source = held[kindOf(view)]?.inView.source;
  const sample = samples.find(({ name }) => name === source);
  if (source && !(sample && view.needsOwnSample && sample.route !== view.route)) return source;
  return (samples.find(({ route }) => route === view.route) ?? samples[0]).name;
}

/** @type {(kind: Kind, source: string) => Inputs | undefined} */
export function currentInputs(kind, source) {
  const [inputs, items] = [heldInputs(kind, source), reviewItems()];
  return source === REVIEW_DATA && items.length > 0 ? followingReview(inputs, items) : inputs;
}

/** @type {(sample: Sample, signal?: AbortSignal) => Promise<Inputs>} */
export async function fetchSample({ name, route, source }, signal) {
  const request = await callForJson(`/v1/samples/${encodeURIComponent(name)}`, { signal });
  const { triangle, model, models, adjustments, items, lines, options: { detail, ...options } = {}, ...rest } = request;
  /** @type {any[]} */
  const given = items ?? lines ?? (triangle ? [{ triangle, model: model ?? models?.[0], models, adjustments }] : []);
  const segments = given.map(({ name: line, ...item }) => ({ id: line ?? "", ...item }));
  const analyses = { [route]: triangle ? rest : { ...rest, ...(model && { model }), ...(models && { models }) } };
  return inputsFor(name, inTradeWords(source), segments, { options, analyses });
}

/** @type {(view: View, inView: Inputs | undefined, table?: File[] | string) => unknown} */
export function exploreTable(view, inView, table) {
  if (view === TARIFF) {
    const take = (/** @type {object[]} */ cells, /** @type {string} */ name) =>
      commit("cells", inputsFor(OWN_DATA, name, [], { analyses: { [TARIFF.route]: { cells, model: {} } } }), true);
    return openTariffTable(Array.isArray(table) ? table[0] : table, take);
  }
  const take = (/** @type {Imported} */ { items, reading, warnings }, /** @type {string} */ name) => {
    // Only the kind of model carries over. Factors, exclusions and loss ratios were chosen for other data.
    const type = inView ? segmentOf(inView).model.type : "chain-ladder";
    const segments = items.map(({ id, triangle }) => ({ id, triangle, model: { type } }));
    commit("triangles", inputsFor(OWN_DATA, `${name}. ${inTradeWords(reading)}`, segments, { warnings }), true);
  };
  return openImporter({ title: "Your data", table, uses: [{ label: "Explore", take }] });
}

/** The source that was asked for last, so that a slow sample never lands on top of a later one. */
let wanted = "";

/** @param {{view: View, inputs: Inputs, samples: Sample[], picked: () => void}} props */
export function SourcePanel({ view, inputs, samples, picked }) {
  const kind = kindOf(view);
  const sampleNamed = (/** @type {string} */ source) => samples.find(({ name }) => name === source);
  const pick = async (/** @type {string} */ source) => {
    wanted = source;
    const sample = sampleNamed(source);
    const own = VIEWS.find(({ route }) => route === sample?.route) ?? view;
    const chosen = currentInputs(kindOf(own), source) ?? (sample && (await fetchSample(sample)));
    if (!chosen || wanted !== source) return;
    shelve(kindOf(own), chosen, true);
    if (own === view) picked();
    else location.hash = own.hash;
  };
  const failed = (/** @type {unknown} */ failure) => {
    reportAs("The sample cannot be opened")(failure);
    picked();
  };
  const sample = sampleNamed(inputs.source);
  const restart = () => sample && fetchSample(sample).then((fresh) => commit(kind, fresh), failed);
  const show = (/** @type {From<HTMLSelectElement>} */ { target }) =>
    shelve(kind, { ...inputs, shown: target.selectedIndex }, false);
  const hasReview = inputs.source === REVIEW_DATA || (view !== TARIFF && reviewItems().length > 0);
  const group = (/** @type {View} */ { name, route }) =>
    html`<optgroup label=${name}>
      ${samples.filter((each) => each.route === route).map((each) => html`<option value=${each.name}>${each.title}</option>`)}
    </optgroup>`;
  return html`<section id="source">
    <h2>Data</h2>
    <select
      id="sample"
      aria-label="Sample"
      value=${inputs.source}
      onChange=${(/** @type {From} */ { target }) => pick(target.value).catch(failed)}
    >
      ${heldInputs(kind, OWN_DATA) && html`<option value=${OWN_DATA}>Your own data</option>`}
      ${hasReview && html`<option value=${REVIEW_DATA}>The review’s segments</option>`} ${VIEWS.map(group)}
    </select>
    ${
      view.ofOneSegment &&
      inputs.segments.length > 1 &&
      html`<select aria-label="Segment" value=${segmentOf(inputs).id} onChange=${show}>
        ${inputs.segments.map(({ id }) => html`<option value=${id}>${id}</option>`)}
      </select>`
    }
    <p id="credit" class="note">
      ${inputs.credit}${" "}${sample && html`<button type="button" class="link" onClick=${restart}>Reset the sample</button>`}
    </p>
    <button type="button" onClick=${() => exploreTable(view, inputs)}>Paste or open a table…</button>
  </section>`;
}
