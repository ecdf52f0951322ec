/** @import {Inputs} from "../inputs.js" */
/** @import {View} from "../views.js" */
import { analysisOf, segmentOf } from "../inputs.js";
import { sweepResults } from "../results/sweep.js";
import { explanation, requestFields, section } from "./sections.js";

const ROUTE = "/v1/power-sweeps";
const powers = (/** @type {Inputs} */ inputs) => analysisOf(inputs, ROUTE, { from: 0, to: 3, steps: 13 });

/** @type {View} */
export const SWEEP = {
  name: "Power sweep",
  hash: "#power-sweep",
  route: ROUTE,
  ofOneSegment: true,
  settings: (inputs, { run }) => [
    section(
      "Powers",
      explanation("Fits the cross-classified model with the variance proportional to each power of the mean in turn."),
      requestFields(ROUTE, ["from", "to", "steps", "effects"], powers(inputs), run),
    ),
  ],
  request: (inputs) => ({ triangle: segmentOf(inputs).triangle, ...powers(inputs) }),
  results: ({ points }) => sweepResults(points),
};
