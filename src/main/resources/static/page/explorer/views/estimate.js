// One model in full, and several side by side.

/** @import {Problem} from "../../types.js" */
/** @import {View} from "../views.js" */
import { button } from "../../dom.js";
import { modelForm } from "../../forms/model-form.js";
import { notify } from "../../notice.js";
import { choiceName, counted } from "../../words.js";
import { segmentOf } from "../inputs.js";
import { modelList } from "../model-list.js";
import { comparisonResults } from "../results/comparison.js";
import { estimateResults } from "../results/estimate.js";
import { reportSection, requestFields, section } from "./sections.js";

/** @type {View} */
export const ESTIMATE = {
  name: "One model",
  hash: "#explore",
  route: "/v1/estimates",
  ofOneSegment: true,
  subject: (inputs) => segmentOf(inputs).model.type,
  settings(inputs, { run, keep }) {
    const segment = segmentOf(inputs);
    const { model, models } = segment;
    const compare = () => {
      const isNew = models.every((other) => JSON.stringify(other) !== JSON.stringify(model));
      if (isNew) models.push(structuredClone(model));
      keep();
      const done = isNew ? "was added to" : "is already in";
      const without = segment.adjustments ? " A comparison applies no adjustments." : "";
      notify(`${choiceName(model.type)} ${done} Compare, which has ${counted(models.length, "model")}.${without}`);
    };
    return [
      section(
        "Model",
        modelForm(model, "/model", run),
        requestFields(this.route, ["adjustments"], segment, run),
        button("Add to the comparison", compare),
      ),
      reportSection(inputs, run),
    ];
  },
  request(inputs) {
    const { triangle, model, adjustments } = segmentOf(inputs);
    return { triangle, model, adjustments, options: inputs.options };
  },
  results(estimate, inputs, { toggle }, previous) {
    const { triangle, model } = segmentOf(inputs);
    return estimateResults(estimate, previous, triangle, model, toggle);
  },
};

/** @type {View} */
export const COMPARISON = {
  name: "Compare",
  hash: "#compare",
  route: "/v1/comparisons",
  ofOneSegment: true,
  settings(inputs, { run }) {
    const { model, models } = segmentOf(inputs);
    if (models.length === 0) models.push(structuredClone(model));
    return [section("Models", modelList(models, run)), reportSection(inputs, run)];
  },
  request(inputs) {
    const { triangle, models } = segmentOf(inputs);
    return { triangle, models, options: inputs.options };
  },
  errors: (/** @type {{results: {problem?: Problem}[]}} */ { results }) =>
    results.flatMap(({ problem }) => problem?.errors ?? []),
  results: ({ results }, inputs) =>
    comparisonResults(results, structuredClone(segmentOf(inputs).models), (model) => {
      segmentOf(inputs).model = model;
      location.hash = ESTIMATE.hash;
    }),
};
