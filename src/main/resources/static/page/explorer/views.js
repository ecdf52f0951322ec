// The explorer's views. Each names a route, and says how to ask it and how to draw its answer.

/** @import {CellLabel, Violation} from "../types.js" */
/** @import {Child} from "../dom.js" */
/** @import {Inputs} from "./inputs.js" */
import { BACKTEST } from "./views/backtest.js";
import { COMPARISON, ESTIMATE } from "./views/estimate.js";
import { GRANULARITY } from "./views/granularity.js";
import { PORTFOLIO } from "./views/portfolio.js";
import { SWEEP } from "./views/sweep.js";
import { TARIFF } from "./views/tariff.js";

/**
 * @typedef {object} Actions
 * @property {() => unknown} run Sends the request again.
 * @property {() => unknown} keep Stores a change that needs no new answer.
 * @property {(cell: CellLabel) => unknown} toggle Excludes a cell, or restores it.
 */

/**
 * @typedef {object} View
 * @property {string} name
 * @property {string} hash Its address within the page.
 * @property {string} route
 * @property {boolean} [ofOneSegment]
 * @property {boolean} [needsOwnSample] Other samples cannot show what the view is for.
 * @property {(inputs: Inputs) => string} [subject] What the figures are of. They go when that changes and fails.
 * @property {(inputs: Inputs, actions: Actions) => HTMLElement[]} settings
 * @property {(inputs: Inputs) => object} request
 * @property {(answer: any) => Violation[]} [errors] Those within an answer that succeeded in part.
 * @property {(answer: any, inputs: Inputs, actions: Actions, previous: any) => Child[]} results
 */

export const VIEWS = [ESTIMATE, COMPARISON, BACKTEST, PORTFOLIO, TARIFF, GRANULARITY, SWEEP];
