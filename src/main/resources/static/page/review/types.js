// The parts of a review's request and answer that the workbench reads. /v3/api-docs defines them.

/** @import {CashFlow, Model, Problem, Quantile, Settings, Triangle, Warning} from "../types.js" */

/** @typedef {Record<string, number>} Weights By the methods' names. */
/** @typedef {{name: string, model: Model, adjustments?: Settings[], note?: string}} Method */
/** @typedef {{origins?: string[], weights?: Weights, ultimate?: number, note?: string}} Selection */
/**
 * @typedef {{id: string, triangle: Triangle, methods?: Method[], selections?: Selection[], risk?: Model, note?:
 *   string}} Segment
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
 * @property {{amount: number, level: number}} [riskAdjustment]
 */

/** @typedef {{ultimate: number, lossRatio?: number}} Ultimate */
/** @typedef {Method & {total?: Ultimate, origins?: Ultimate[], problem?: Problem}} MethodResult */
/** @typedef {{months?: number, total: Settings, origins: Settings[], reserve: Record<string, number>}} Change */
/** @typedef {{total?: Figures, calendar: CashFlow[], change?: Change, warnings: Warning[]}} Totals */
/** @typedef {Totals & {id: string, origins: Figures[], methods: MethodResult[], problem?: Problem}} SegmentResult */
/** @typedef {Totals & {segments: SegmentResult[]}} Book */

/**
 * @typedef {{review: Review, segment: Segment, result: SegmentResult, amount: import("../types.js").Format}}
 *   SegmentProps
 */

export {};
