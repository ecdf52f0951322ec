// Boxes for the plain settings of the request: amounts, rates, lists of them, and tags.

/** @import {Markup} from "../preact.js" */
import { Refusal } from "../api.js";
import { entriesOf } from "../forms/notations.js";
import { levelName } from "../numbers.js";
import { html } from "../preact.js";
import { changedAt, unlessEmpty } from "../unchanging.js";
import { LabelledBox, numberIn, rateIn, shareIn } from "./box.js";

/** @typedef {{write: (value: any) => string, read: (text: string) => unknown, kind?: string}} Writing Neither gets a blank. */

const inFull = new Intl.NumberFormat("en-US", { maximumFractionDigits: 20 });

/** @type {Writing} */
export const AMOUNT = { write: inFull.format, read: numberIn };
/** @type {Writing} */
export const RATE = { write: levelName, read: rateIn };
/** @type {Writing} */
export const SHARE = { write: levelName, read: shareIn };
/** @type {Writing} */
export const SHARES = {
  write: (shares) => shares.map(levelName).join(" "),
  read: (text) => entriesOf(text).filter(Boolean).map(shareIn),
};
/** @type {Writing} */
export const TEXT = { write: String, read: String, kind: "prose" };

/** @type {Writing} */
export const TAGS = {
  write: (tags) =>
    Object.entries(tags)
      .map(([name, value]) => `${name}: ${value}`)
      .join("; "),
  read(text) {
    const pairs = text
      .split(";")
      .filter((each) => each.trim())
      .map(
        (each) =>
          /^([^:]+):(.+)$/
            .exec(each)
            ?.slice(1)
            .map((part) => part.trim()) ?? [],
      );
    if (pairs.some(([name, value]) => !name || !value) || new Set(pairs.map(([name]) => name)).size < pairs.length)
      throw Refusal.of(
        "A slip",
        `"${text}" is not a list of tags. Give each a name of its own and a value, as in Line: Motor; Entity: North.`,
      );
    return unlessEmpty(Object.fromEntries(pairs));
  },
  kind: "prose",
};

/**
 * A copy with a value at a path. An object that the change leaves empty goes.
 * @type {(whole: any, path: (string | number)[], value: unknown) => any}
 */
export function withValue(whole, [step, ...rest], value) {
  return changedAt(whole, [step], (part) => (rest.length > 0 ? unlessEmpty(withValue(part, rest, value)) : value));
}

/**
 * The properties of a box for the value at a path.
 * @param {any} owner A part of the request.
 * @param {(label: string, change: (owner: any) => any) => Promise<void>} edit
 * @returns {(label: string, path: (string | number)[], writing: Writing) => {label: string, text: string, kind?: string, enter: (text: string) => Promise<void>}}
 */
export const boxProps =
  (owner, edit) =>
  (label, path, { write, read, kind }) => {
    const value = path.reduce((part, step) => part?.[step], owner);
    const enter = (/** @type {string} */ text) => {
      const entered = text === "" ? undefined : read(text);
      return edit(label, (now) => withValue(now, path, entered));
    };
    return { label, kind, text: value == null ? "" : write(value), enter };
  };

/** @type {(...owned: Parameters<typeof boxProps>) => (label: string, path: (string | number)[], writing: Writing, placeholder?: string, wide?: boolean) => Markup} */
export const boxesOf = (owner, edit) => (label, path, writing, placeholder, wide) =>
  html`<${LabelledBox} ...${boxProps(owner, edit)(label, path, writing)} placeholder=${placeholder} wide=${wide} />`;

/**
 * The rate of claims handling expenses, and the share of it that case reserves bear.
 * @type {(owner: any, edit: Parameters<typeof boxProps>[1], fallback?: {rate: number}) => Markup}
 */
export function expenseBoxes(owner, edit, fallback) {
  const box = boxesOf(owner, (label, change) =>
    edit(label, (now) => {
      const changed = change(now);
      return changed.expenses?.rate === undefined ? withValue(changed, ["expenses"], undefined) : changed;
    }),
  );
  return [
    box(
      "Claims handling expenses",
      ["expenses", "rate"],
      RATE,
      fallback ? `The book’s ${levelName(fallback.rate)}` : "None, or 5%",
    ),
    owner.expenses && box("Share on case reserves", ["expenses", "caseShare"], SHARE, "50%"),
  ];
}
