// One model in full, and several side by side.

/** @import {CellLabel, Model, Problem} from "../../types.js" */
/** @import {Update} from "../../unchanging.js" */
/** @import {Inputs, Segment} from "../inputs.js" */
/** @import {View} from "../views.js" */
import { ModelForm } from "../../forms/model-form.js";
import { labelsOf } from "../../labels.js";
import { notify } from "../../notice.js";
import { html } from "../../preact.js";
import { isSame, within } from "../../unchanging.js";
import { choiceName, counted } from "../../words.js";
import { excludedCells, withCellToggled } from "../exclusions.js";
import { inSegment, segmentOf } from "../inputs.js";
import { ModelList } from "../model-list.js";
import { comparisonResults } from "../results/comparison.js";
import { estimateResults } from "../results/estimate.js";
import { reportSection, requestFields, section } from "./sections.js";

/** @type {(update: Update<Inputs>) => (cell: CellLabel) => unknown} */
const toggling = (update) => (cell) => within(inSegment(update), "model")((model) => withCellToggled(model, cell));

/** @type {(models: Model[], model: Model) => Model[]} */
const including = (models, model) => (models.some((other) => isSame(other, model)) ? models : [...models, model]);

/** @type {View} */
export const ESTIMATE = {
  name: "One model",
  hash: "#explore",
  route: "/v1/estimates",
  ofOneSegment: true,
  subject: (inputs) => segmentOf(inputs).model.type,
  settings(inputs, update) {
    const segment = segmentOf(inputs);
    const compare = () =>
      inSegment(update)((now) => {
        const models = including(now.models, now.model);
        const done = models === now.models ? "is already in" : "was added to";
        notify(`${choiceName(now.model.type)} ${done} Compare, which has ${counted(models.length, "model")}.`);
        return { ...now, models };
      });
    return [
      section(
        "Model",
        html`<${ModelForm} model=${segment.model} pointer="/model" update=${within(inSegment(update), "model")} />`,
        requestFields(this.route, ["adjustments"], segment, inSegment(update)),
        html`<button type="button" onClick=${compare}>Add to the comparison</button>`,
      ),
      reportSection(inputs, update),
    ];
  },
  request(inputs) {
    const { triangle, model, adjustments } = segmentOf(inputs);
    return { triangle, model, adjustments, options: inputs.options };
  },
  results(estimate, inputs, update, previous) {
    const { triangle, model } = segmentOf(inputs);
    return estimateResults(estimate, previous, triangle, model, toggling(update));
  },
  remedy({ pointer, message }, inputs, update) {
    const place = /^\/triangle\/(?:values|incurred)\/(\d+)\/(\d+)$/.exec(pointer);
    const { model, triangle } = segmentOf(inputs);
    if (!place || !message.includes("exclude") || !excludedCells(model)) return false;
    const { origins, developments } = labelsOf(triangle);
    const cell = { origin: origins[Number(place[1])], development: developments[Number(place[2])] };
    return html`<button type="button" onClick=${() => toggling(update)(cell)}>Exclude it</button>`;
  },
};

/** @type {(segment: Segment) => Model[]} */
const comparedIn = ({ model, models }) => (models.length > 0 ? models : [model]);

/** @type {View} A comparison takes no adjustments, so with them each model is an item of a batch. */
export const COMPARISON = {
  name: "Compare",
  hash: "#compare",
  route: "/v1/comparisons",
  routeFor: (inputs) => (segmentOf(inputs).adjustments ? "/v1/batches" : "/v1/comparisons"),
  ofOneSegment: true,
  settings(inputs, update) {
    const segment = segmentOf(inputs);
    /** @type {Update<Model[]>} */
    const updateModels = (change) => inSegment(update)((now) => ({ ...now, models: change(comparedIn(now)) }));
    return [
      section(
        "Models",
        html`<${ModelList} models=${comparedIn(segment)} update=${updateModels} />`,
        requestFields(ESTIMATE.route, ["adjustments"], segment, inSegment(update)),
      ),
      reportSection(inputs, update),
    ];
  },
  request(inputs) {
    const { triangle, adjustments } = segmentOf(inputs);
    const [models, { options }] = [comparedIn(segmentOf(inputs)), inputs];
    if (!adjustments) return { triangle, models, options };
    return { items: models.map((model, k) => ({ id: String(k + 1), triangle, model })), adjustments, options };
  },
  errors: (/** @type {{results: {problem?: Problem}[]}} */ { results }) =>
    results
      .flatMap(({ problem }) => problem?.errors ?? [])
      .map((error) => ({ ...error, pointer: error.pointer.replace(/^\/items\/(\d+)\/model/, "/models/$1") }))
      .filter(({ pointer }) => pointer.startsWith("/models") || pointer.startsWith("/adjustments")),
  results: ({ results }, inputs, update) =>
    comparisonResults(results, comparedIn(segmentOf(inputs)), (model) => {
      inSegment(update)((now) => {
        const models = including(comparedIn(now), now.model);
        if (models.length > comparedIn(now).length)
          notify(`The ${choiceName(now.model.type)} that was open is kept in Compare.`);
        return { ...now, model, models };
      });
      location.hash = ESTIMATE.hash;
    }),
};
