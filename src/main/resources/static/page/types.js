// The parts of the API's shapes that the page reads. /v3/api-docs defines them.

/**
 * A request may give null for a field that it leaves out. The page and the service never do.
 * @template T
 * @typedef {T extends (infer Entry)[] ? Written<Entry>[] : T extends object ? {[Name in keyof T]: Written<Exclude<T[Name], null>>} : T} Written
 */
/** @typedef {Written<import("runoff-api").components["schemas"]>} Api .ci/page/check makes them from the OpenAPI document. */
/** @typedef {Record<string, any>} Settings A JSON object whose fields only its schema knows. */
/** @typedef {(number | null)[][]} Grid */
/** @typedef {{origin: string, development: string}} CellLabel */
/** @typedef {Settings & {type: string}} Model */
/** @typedef {Settings & {basis: string, values: Grid, origins?: string[], developments?: string[]}} Triangle */
/** @typedef {{pointer: string, message: string}} Violation */
/** @typedef {{status?: number, title: string, detail: string, errors: Violation[]}} Problem */
/**
 * @typedef {{code?: string, severity?: string, message: string, cells?: CellLabel[], segment?: string, method?:
 *   string}} Warning
 */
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
 * @property {boolean} [verbatim] Its choices are the user’s own names, which are shown as they are.
 * @property {Schema} [additionalProperties]
 * @property {Schema} [items]
 * @property {Record<string, Schema>} [properties]
 * @property {{mapping: Record<string, string>}} [discriminator]
 */

/**
 * @typedef {object} Reserve
 * @property {string} origin
 * @property {number} latest
 * @property {number} reconstructed
 * @property {number} reserve
 * @property {number} ultimate
 * @property {number} [standardError]
 * @property {number} [caseReserve]
 * @property {number} [ibnr]
 * @property {number} [lossRatio]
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
 * @property {LinkRatios} [linkRatios]
 * @property {{runs: number, histogram: {from: number, to: number, count: number}[]}} [simulation]
 * @property {{evolution?: History[]}} [credibility]
 * @property {Settings} [consensus]
 * @property {{completion: Completion}} [incurredProjection]
 */

/** @typedef {Omit<Api["ImportedItem"], "triangle"> & {triangle: Triangle}} Item */
/** @typedef {{items: Item[], reading: string, warnings: Warning[], controls?: Api["ImportControl"][], recipe?: Api["Recipe"], absent?: Api["RecipeSource"][]}} Imported `absent` are the sources of the review’s recipe whose files were not given. */

/**
 * @typedef {object} LinkRatios
 * @property {Grid} values
 * @property {(boolean | null)[][]} used
 * @property {(number | null)[]} toUltimate
 * @property {(Settings & {name: string, factors: (number | null)[]})[]} [averages]
 * @property {(number | null)[]} [selected]
 * @property {(number | null)[]} [curve]
 */

export {};
