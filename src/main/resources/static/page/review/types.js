// The parts of a review's request and answer that the workbench reads. /v3/api-docs defines them.

/** @import {Api, CashFlow, Model, Problem, Quantile, Settings, Triangle, Warning} from "../types.js" */

/** @typedef {Record<string, number>} Weights By the methods' names. */
/** @typedef {{name: string, model: Model, adjustments?: Settings[], usesPattern?: boolean, note?: string}} Method */
/** @typedef {{origins?: string[], latest?: number, weights?: Weights, ultimate?: number, note?: string}} Selection */
/**
 * @typedef {Settings & {id: string, triangle: Triangle, methods?: Method[], selections?: Selection[], risk?: Model, note?: string}} Segment
 *   A stated reserve has `stated`, and no triangle.
 */

/**
 * The request, which is also the saved file. It is never changed in place: an edit makes a new one, which shares the
 * segments that the edit left alone.
 * @typedef {Settings & {segments: Segment[], methods?: Method[], selections?: Selection[], previous?: Review}} Review
 */

/**
 * @typedef {object} Figures
 * @property {string} origin
 * @property {number} [exposure]
 * @property {number} paid
 * @property {number} [incurred]
 * @property {number} [caseReserve]
 * @property {number} [ibnr]
 * @property {number} reserve
 * @property {number} ultimate
 * @property {number} [lossRatio]
 * @property {number} unearned
 * @property {number} [discounted]
 * @property {number} [standardError]
 * @property {Quantile[]} [quantiles]
 * @property {number} [oneYearError]
 * @property {number} [expenses]
 * @property {number} [discountedExpenses]
 * @property {number} [liability] With the risk adjustment that the book allocates, so only the whole book's answer has it right.
 * @property {{amount: number, level: number, allocated?: number}} [riskAdjustment]
 */

/** @typedef {{ultimate: number, lossRatio?: number}} Ultimate */
/** @typedef {Method & {total?: Ultimate, origins?: Ultimate[], problem?: Problem}} MethodResult */
/** @typedef {{months?: number, total: Settings, origins: Settings[], reserve: Record<string, number>, movement?: Api["LiabilityMovement"]}} Change */
/** @typedef {{total?: Figures, calendar: CashFlow[], origins?: Figures[], change?: Change}} Side Gross, ceded or net. */
/** @typedef {Side & {ceded?: Side, net?: Side, development?: Api["ClaimsDevelopment"], warnings: Warning[]}} Totals */
/** @typedef {Totals & {id: string, origins: Figures[], methods: MethodResult[], booked?: Api["HistoryEntry"], problem?: Problem}} SegmentResult */
/** @typedef {Totals & {segments: SegmentResult[], groups?: (Totals & {tag: string, value: string, segments: string[]})[], scenarios?: Settings[]}} Book */

/**
 * @typedef {{review: Review, segment: Segment, result: SegmentResult, amount: import("../types.js").Format}}
 *   SegmentProps
 */

export {};
