// The page's three views. Each names a route, and says how to ask it and how to draw its answer.

/** @import {CellLabel, Inputs, Problem, Violation} from "./types.js" */
/** @import {Child} from "./dom.js" */
import { narrowed, schemaNamed } from "./contract.js";
import { button, element } from "./dom.js";
import { fields } from "./inputs/fields.js";
import { modelForm } from "./inputs/model-form.js";
import { anotherModel, modelList } from "./inputs/model-list.js";
import { comparisonResults } from "./results/comparison.js";
import { estimateResults } from "./results/estimate.js";
import { sweepResults } from "./results/sweep.js";

/**
 * @typedef {object} Actions
 * @property {() => unknown} run Sends the request again.
 * @property {(view: View) => unknown} show
 * @property {(cell: CellLabel) => unknown} toggle Excludes a cell, or restores it.
 */

/**
 * @typedef {object} View
 * @property {string} name
 * @property {string} route
 * @property {(inputs: Inputs, actions: Actions) => HTMLElement[]} settings
 * @property {(inputs: Inputs) => object} request
 * @property {(answer: any) => Violation[]} [errors] Those within an answer that succeeded in part.
 * @property {(answer: any, inputs: Inputs, actions: Actions, previous: any) => Child[]} results
 */

/**
 * @param {string} title
 * @param {...Child} content
 */
function section(title, ...content) {
  return element("section", {}, element("h2", {}, title), ...content);
}

/** @type {(inputs: Inputs, actions: Actions) => HTMLElement} */
function report({ options }, { run }) {
  return section(
    "Report",
    fields(
      narrowed(schemaNamed("Options"), (name) => name !== "detail"),
      options,
      "/options",
      run,
    ),
  );
}

/** @type {View} */
export const ESTIMATE = {
  name: "Estimate",
  route: "/v1/estimates",
  settings(inputs, actions) {
    const compare = () => {
      inputs.models.push(structuredClone(inputs.model));
      actions.show(COMPARISON);
    };
    return [
      section("Model", modelForm(inputs.model, "/model", actions.run), button("Add to the comparison", compare)),
      report(inputs, actions),
    ];
  },
  request: ({ triangle, model, options }) => ({ triangle, model, options }),
  results: (estimate, { triangle, model }, { toggle }, previous) =>
    estimateResults(estimate, previous, triangle, model, toggle),
};

/** @type {View} */
const COMPARISON = {
  name: "Compare",
  route: "/v1/comparisons",
  settings(inputs, actions) {
    if (inputs.models.length === 0) inputs.models.push(structuredClone(inputs.model));
    if (inputs.models.length === 1) inputs.models.push(anotherModel(inputs.models));
    return [section("Models", modelList(inputs.models, actions.run)), report(inputs, actions)];
  },
  request: ({ triangle, models, options }) => ({ triangle, models, options }),
  errors: (/** @type {{results: {problem?: Problem}[]}} */ { results }) =>
    results.flatMap(({ problem }) => problem?.errors ?? []),
  results: ({ results }, inputs, { show }) =>
    comparisonResults(results, inputs.models, (model) => {
      inputs.model = structuredClone(model);
      show(ESTIMATE);
    }),
};

/** @type {View} */
const SWEEP = {
  name: "Power sweep",
  route: "/v1/power-sweeps",
  settings({ sweep }, { run }) {
    const schema = narrowed(schemaNamed("PowerSweepRequest"), (name) => name !== "triangle");
    return [section("Powers", element("p", { class: "note" }, schema.description), fields(schema, sweep, "", run))];
  },
  request: ({ triangle, sweep }) => ({ triangle, ...sweep }),
  results: ({ points }) => sweepResults(points),
};

export const VIEWS = [ESTIMATE, COMPARISON, SWEEP];
