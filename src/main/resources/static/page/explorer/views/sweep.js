/** @import {View} from "../views.js" */
import { analysisAt, segmentOf } from "../inputs.js";
import { sweepResults } from "../results/sweep.js";
import { explanation, requestFields, section } from "./sections.js";

const ROUTE = "/v1/power-sweeps";
const POWERS = analysisAt(ROUTE, { from: 0, to: 3, steps: 13 });

/** @type {View} */
export const SWEEP = {
  name: "Power sweep",
  hash: "#power-sweep",
  route: ROUTE,
  ofOneSegment: true,
  ignoresAdjustments: true,
  settings: (inputs, update) => [
    section(
      "Powers",
      explanation("Fits the cross-classified model with the variance proportional to each power of the mean in turn."),
      requestFields(ROUTE, ["from", "to", "steps", "effects"], POWERS.of(inputs), POWERS.in(update)),
    ),
  ],
  request: (inputs) => ({ triangle: segmentOf(inputs).triangle, ...POWERS.of(inputs) }),
  results: ({ points }) => sweepResults(points),
};
