// The parts of the API's shapes that the page reads. /v3/api-docs defines them.

/** @typedef {Record<string, any>} Settings A JSON object whose fields only its schema knows. */
/** @typedef {(number | null)[][]} Grid */
/** @typedef {{origin: string, development: string}} CellLabel */
/** @typedef {Settings & {type: string}} Model */
/** @typedef {Settings & {basis: string, values: Grid, origins?: string[], developments?: string[]}} Triangle */
/** @typedef {{pointer: string, message: string}} Violation */
/** @typedef {{status?: number, title: string, detail: string, errors: Violation[]}} Problem */
/** @typedef {{code: string, message: string, cells?: CellLabel[]}} Warning */
/** @typedef {{level: number, reserve: number}} Quantile */
/** @typedef {{group: string, label: string, estimate?: number, standardError?: number}} Parameter */
/** @typedef {{name: string, statistic: number, pValue: number}} HypothesisTest */
/** @typedef {{period: number, months: number, date?: string, amount: number, standardError?: number}} CashFlow */
/** @typedef {{developments: string[], incremental: Grid, cumulative: Grid, kinds: string[]}} Completion */
/** @typedef {{origin: string, path: {months: number, mean?: number, standardError?: number}[]}} History */
/** @typedef {{name: string, route: string, title: string, source: string}} Sample */
/** @typedef {(amount: number | null | undefined) => string} Format */

/**
 * @typedef {object} Schema
 * @property {string} [$ref]
 * @property {string | string[]} [type]
 * @property {string} [format]
 * @property {string} [description]
 * @property {unknown} [default]
 * @property {string[]} [enum]
 * @property {string[]} [required]
 * @property {Schema} [items]
 * @property {Record<string, Schema>} [properties]
 */

/**
 * @typedef {object} Reserve
 * @property {string} origin
 * @property {number} latest
 * @property {number} reconstructed
 * @property {number} reserve
 * @property {number} ultimate
 * @property {number} [standardError]
 * @property {number} [processError]
 * @property {number} [parameterError]
 * @property {Quantile[]} [quantiles]
 * @property {string} [distribution]
 */

/**
 * @typedef {object} Estimate
 * @property {Model} model
 * @property {Reserve} total
 * @property {Reserve[]} origins
 * @property {CashFlow[]} calendar
 * @property {Parameter[]} parameters
 * @property {Warning[]} warnings
 * @property {Settings & {residuals?: Grid, tests: HypothesisTest[]}} diagnostics
 * @property {Completion} completion Absent from a summary, which the page asks for only in a comparison.
 * @property {{reserve: number, standardError?: number}} [discounted]
 * @property {{standardError?: number}} [oneYear]
 * @property {{values: Grid, used: (boolean | null)[][], toUltimate: (number | null)[]}} [linkRatios]
 * @property {{runs: number, histogram: {from: number, to: number, count: number}[]}} [simulation]
 * @property {{evolution?: History[]}} [credibility]
 */

/**
 * Everything that the user has entered.
 * @typedef {object} Inputs
 * @property {Triangle} triangle
 * @property {Model} model
 * @property {Model[]} models
 * @property {Settings} options
 * @property {Settings} sweep
 */

export {};
