// Where the explorer's data come from: a sample, the user's own table, or the review.

/** @import {Imported, Sample, Triangle} from "../types.js" */
/** @import {Inputs} from "./inputs.js" */
/** @import {View} from "./views.js" */
import { callForJson } from "../api.js";
import { element, fill, part } from "../dom.js";
import { openImporter } from "../importer/importer.js";
import { withProgress } from "../progress.js";
import { currentDraft } from "../review/draft.js";
import { FORMAT_VERSION, keep, recall } from "../storage.js";
import { warningBanner } from "../warnings.js";
import { inTradeWords, layerName } from "../words.js";
import { editData } from "./data-editor.js";
import { report, run, show } from "./explorer.js";
import { OWN_DATA, REVIEW_DATA, inputsFor, segmentOf } from "./inputs.js";
import { addLayer } from "./layers.js";
import { openTariffTable } from "./tariff-table.js";
import { VIEWS } from "./views.js";
import { TARIFF } from "./views/tariff.js";

const sampleChoice = part("sample", HTMLSelectElement);
const segmentChoice = part("item", HTMLSelectElement);
const importWarnings = part("import-warnings", HTMLElement);

/**
 * A tariff has cells where every other view has triangles. The user's own stay on offer while a sample is in view.
 * @typedef {Partial<Record<"triangles" | "cells", {inView: Inputs, own?: Inputs}>>} Held
 */

/** @type {Held} */
let held;
/** @type {Sample[]} */
let samples;
/** @type {View} */
let view;

const kind = () => (view === TARIFF ? "cells" : "triangles");

/**
 * Shows a view on the data at hand. A sample that does not suit the view gives way to one that does.
 * @param {View} chosen
 */
export async function explore(chosen) {
  view = chosen;
  part("results", HTMLElement).ariaBusy = "true";
  try {
    samples ??= (await callForJson("/v1/samples")).samples;
    held ??= await recall("explorer").then((kept) => (kept?.version === FORMAT_VERSION ? kept.held : {}));
    const inputs = held[kind()]?.inView;
    const sample = inputs && sampleNamed(inputs.source);
    if (inputs && !(sample && view.needsOwnSample && sample.route !== view.route)) adopt(inputs);
    else await openSample(samples.find(({ route }) => route === view.route) ?? samples[0]);
  } catch (failure) {
    report(failure);
  }
}

/** @param {string} name */
function sampleNamed(name) {
  return samples.find((sample) => sample.name === name);
}

/** @param {Sample} sample */
async function openSample({ name, route, source }) {
  const request = await withProgress((signal) => callForJson(`/v1/samples/${encodeURIComponent(name)}`, { signal }));
  const { triangle, model, models, adjustments, items, lines, options: { detail, ...options } = {}, ...rest } = request;
  /** @type {any[]} */
  const given =
    items ??
    lines ??
    (triangle ? [{ triangle, model: model ?? structuredClone(models?.[0]), models, adjustments }] : []);
  const segments = given.map(({ name: line, ...item }) => ({ id: line ?? "", ...item }));
  const analyses = { [route]: triangle ? rest : { ...rest, ...(model && { model }), ...(models && { models }) } };
  view = VIEWS.find((each) => each.route === route) ?? view;
  adopt(inputsFor(name, inTradeWords(source), segments, { options, analyses }));
}

/** @param {Inputs} inputs */
function adopt(inputs) {
  held[kind()] = { inView: inputs, own: inputs.source === OWN_DATA ? inputs : held[kind()]?.own };
  if (location.hash !== view.hash) {
    // A sample may belong to another view. The change of address brings us back here.
    if (!part("explorer", HTMLElement).hidden) location.hash = view.hash;
    return;
  }
  offerSources(inputs);
  part("credit", HTMLElement).textContent = inputs.credit;
  fill(importWarnings, warningBanner(inputs.warnings, "from reading the table"));
  part("data", HTMLElement).hidden = !view.ofOneSegment;
  if (view.ofOneSegment) edit(segmentOf(inputs).triangle);
  show(view, inputs, () => keep("explorer", { held }));
}

/** @param {Inputs} inputs */
function offerSources({ source, segments, shown }) {
  const option = (/** @type {string} */ value, /** @type {string} */ text) =>
    element("option", { value, selected: value === source }, text);
  const groups = VIEWS.map(({ name: label, route }) =>
    element(
      "optgroup",
      { label },
      samples.filter((sample) => sample.route === route).map(({ name, title }) => option(name, title)),
    ),
  );
  const hasReview = source === REVIEW_DATA || (view !== TARIFF && Boolean(currentDraft()));
  fill(
    sampleChoice,
    held[kind()]?.own && option(OWN_DATA, "Your own data"),
    hasReview && option(REVIEW_DATA, "The review’s segments"),
    groups,
  );
  segmentChoice.hidden = !view.ofOneSegment || segments.length < 2;
  fill(
    segmentChoice,
    segments.map(({ id }, k) => element("option", { selected: k === shown }, id)),
  );
}

/** @param {Triangle} triangle */
function edit(triangle) {
  editData(triangle, run, (layer) => {
    const name = layerName(layer).toLowerCase();
    const take = (/** @type {Imported} */ imported) => {
      addLayer(triangle, layer, imported);
      importWarnings.append(warningBanner(imported.warnings, `from reading the ${name}`) || "");
      edit(triangle);
      run();
    };
    openImporter({ title: `Add ${name}`, uses: [{ label: "Add", take }] });
  });
}

/** @param {File | string} [table] */
export function exploreTable(table) {
  if (view === TARIFF) {
    const take = (/** @type {object[]} */ cells, /** @type {string} */ name) =>
      adopt(inputsFor(OWN_DATA, name, [], { analyses: { [TARIFF.route]: { cells, model: {} } } }));
    return openTariffTable(table, take);
  }
  const take = (/** @type {Imported} */ { items, reading, warnings }, /** @type {string} */ name) => {
    // Only the kind of model carries over. Factors, exclusions and loss ratios were chosen for other data.
    const { type } = held.triangles ? segmentOf(held.triangles.inView).model : { type: "chain-ladder" };
    const segments = items.map((item) => ({ ...item, model: { type } }));
    adopt(inputsFor(OWN_DATA, `${name}. ${inTradeWords(reading)}`, segments, { warnings }));
  };
  return openImporter({ title: "Your data", table, uses: [{ label: "Explore", take }] });
}

sampleChoice.addEventListener("change", () => {
  const [sample, own, draft] = [sampleNamed(sampleChoice.value), held[kind()]?.own, currentDraft()];
  if (sample) openSample(sample).catch(report);
  else if (sampleChoice.value === OWN_DATA && own) adopt(own);
  else if (draft) {
    const items = draft.review.segments.map(({ id, triangle }) => ({ id, triangle: structuredClone(triangle) }));
    adopt(inputsFor(REVIEW_DATA, `A copy of the data of ${draft.name}. Changes here leave the review alone.`, items));
  }
});
segmentChoice.addEventListener("change", () => {
  const inputs = held.triangles?.inView;
  if (inputs) adopt(Object.assign(inputs, { shown: segmentChoice.selectedIndex }));
});
part("open-import", HTMLButtonElement).addEventListener("click", () => exploreTable());
