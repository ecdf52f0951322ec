// The page's state is never changed in place. These make the changed copy, which shares all that was left alone.

/** @import {Settings} from "./types.js" */

/**
 * Changes a part of the state. It takes a function, so that an edit never rests on an older value than the last.
 * @template [T=any]
 * @typedef {(change: (before: T) => T) => unknown} Update
 */

/**
 * @template {Settings} T
 * @param {T | undefined} settings
 * @param {Settings} changes A field that is undefined goes.
 * @returns {T}
 */
export function withFields(settings, changes) {
  const fields = Object.entries({ ...settings, ...changes }).filter(([, value]) => value !== undefined);
  return /** @type {T} */ (Object.fromEntries(fields));
}

/**
 * @param {any} whole
 * @param {(string | number)[]} path
 * @param {(before: any) => unknown} change
 * @returns {any}
 */
export function changedAt(whole, path, change) {
  if (path.length === 0) return change(whole);
  const [step, ...rest] = path;
  const part = changedAt(whole?.[step], rest, change);
  return typeof step === "number"
    ? Object.assign([...(whole ?? [])], { [step]: part })
    : withFields(whole, { [step]: part });
}

/** @type {(update: Update, ...path: (string | number)[]) => Update} */
export function within(update, ...path) {
  return (change) => update((whole) => changedAt(whole, path, change));
}

/** @type {<T extends object>(value: T | undefined) => T | undefined} */
export function unlessEmpty(value) {
  return value && Object.keys(value).length > 0 ? value : undefined;
}

/**
 * Whether two values mean the same as JSON.
 * @type {(one: any, other: any) => boolean}
 */
export function isSame(one, other) {
  if (one === other) return true;
  if (!one || !other || typeof one !== "object" || typeof other !== "object") return false;
  if (Array.isArray(one)) return one.length === other.length && one.every((each, k) => isSame(each, other[k]));
  return Object.keys({ ...one, ...other }).every((name) => isSame(one[name], other[name]));
}
