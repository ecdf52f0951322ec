// The explorer's views. Each names a route, and says how to ask it and how to draw its answer.

/** @import {Markup} from "../preact.js" */
/** @import {Violation} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
/** @import {Inputs} from "./inputs.js" */
import { BACKTEST } from "./views/backtest.js";
import { COMPARISON, ESTIMATE } from "./views/estimate.js";
import { GRANULARITY } from "./views/granularity.js";
import { PORTFOLIO } from "./views/portfolio.js";
import { SWEEP } from "./views/sweep.js";
import { TARIFF } from "./views/tariff.js";

/** @typedef {{route: string, body: string}} Call */

/**
 * @typedef {object} View
 * @property {string} name
 * @property {string} hash Its address within the page.
 * @property {string} route
 * @property {(inputs: Inputs) => string} [routeFor] Where some inputs need another route.
 * @property {boolean} [ignoresAdjustments] Its route takes none, which the explorer then says.
 * @property {boolean} [ofOneSegment]
 * @property {boolean} [needsOwnSample] Other samples cannot show what the view is for.
 * @property {(inputs: Inputs) => string} [subject] What the figures are of. They go when that changes and fails.
 * @property {(inputs: Inputs, update: Update<Inputs>) => Markup} settings
 * @property {(inputs: Inputs) => object} request
 * @property {(answer: any) => Violation[]} [errors] Those within an answer that succeeded in part.
 * @property {(answer: any, inputs: Inputs, update: Update<Inputs>, previous: any) => Markup} results
 * @property {(error: Violation, inputs: Inputs, update: Update<Inputs>) => Markup} [remedy] A button that settles an error.
 */

export const VIEWS = [ESTIMATE, COMPARISON, BACKTEST, PORTFOLIO, TARIFF, GRANULARITY, SWEEP];
