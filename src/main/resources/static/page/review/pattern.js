// Changes to a chain ladder's factor settings. Each function gives new settings, and leaves the old ones alone.

/** @import {CellLabel, Settings} from "../types.js" */
import { cellKey } from "../labels.js";

/**
 * @typedef {{average: string, lastPeriods?: number, dropHigh: number, dropLow: number}} Rule How a step is averaged.
 */

const NO_RULE = { average: undefined, lastPeriods: undefined, dropHigh: undefined, dropLow: undefined };

/** @type {(...layers: (Settings | undefined)[]) => Rule} The first that has a setting gives it. */
function ruleOf(...layers) {
  const first = (/** @type {string} */ name) => layers.map((layer) => layer?.[name]).find((value) => value != null);
  return {
    average: first("average") ?? "volume",
    lastPeriods: first("lastPeriods"),
    dropHigh: first("dropHigh") ?? 0,
    dropLow: first("dropLow") ?? 0,
  };
}

/** @type {(one: Settings, other: Settings) => boolean} */
export const isSameRule = (one, other) => JSON.stringify(ruleOf(one)) === JSON.stringify(ruleOf(other));

/** @type {(pattern: Settings, age: string) => Settings | undefined} */
export function stepAt({ steps }, age) {
  return steps?.find((/** @type {Settings} */ { development }) => String(development) === age);
}

/** @type {(pattern: Settings, age: string) => Rule} */
export const ruleAt = (pattern, age) => ruleOf(stepAt(pattern, age), pattern);

/** @type {(pattern: Settings, ages: string[], j: number) => number | undefined} */
export const typedFactor = (pattern, ages, j) => stepAt(pattern, ages[j])?.factor ?? pattern.factors?.[j] ?? undefined;

/**
 * @param {Settings} pattern
 * @param {string[]} ages At which the steps start.
 * @param {(step: Settings, age: string) => Settings} change
 */
function withSteps(pattern, ages, change) {
  const steps = ages
    .map((age, j) => change({ ...stepAt(pattern, age), development: age, factor: typedFactor(pattern, ages, j) }, age))
    .map((step) => Object.fromEntries(Object.entries(step).filter(([, value]) => value != null)))
    .filter((step) => Object.keys(step).length > 1);
  return { ...pattern, factors: undefined, steps: steps.length > 0 ? steps : undefined };
}

/** @type {(pattern: Settings, ages: string[], age: string, changes: Settings) => Settings} */
export function withStep(pattern, ages, age, changes) {
  return withSteps(pattern, ages, (step, each) => (each === age ? { ...step, ...changes } : step));
}

/** @type {(pattern: Settings, ages: string[], age: string, average: Settings) => Settings} */
export function withAverage(pattern, ages, age, average) {
  const rule = ruleOf(average);
  // A step cannot say "all periods" under a limit for the whole pattern, so the limit moves into the other steps.
  const lifted = pattern.lastPeriods != null && rule.lastPeriods === undefined;
  const whole = lifted ? { ...pattern, lastPeriods: undefined } : pattern;
  return withSteps(whole, ages, (step, each) => {
    if (each === age) return { ...step, ...(isSameRule(rule, whole) ? NO_RULE : rule), factor: undefined };
    return lifted ? { ...step, lastPeriods: step.lastPeriods ?? pattern.lastPeriods } : step;
  });
}

/** @type {(pattern: Settings, ages: string[], average: Settings) => Settings} Typed factors stay. */
export function withAverageThroughout(pattern, ages, average) {
  return withSteps({ ...pattern, ...ruleOf(average) }, ages, (step) => ({ ...step, ...NO_RULE }));
}

/** @type {(pattern: Settings, cell: CellLabel) => Settings} */
export function withExclusionToggled(pattern, cell) {
  /** @type {CellLabel[]} */
  const cells = pattern.exclude ?? [];
  const others = cells.filter((other) => cellKey(other) !== cellKey(cell));
  const exclude = others.length < cells.length ? others : [...cells, cell];
  return { ...pattern, exclude: exclude.length > 0 ? exclude : undefined };
}
