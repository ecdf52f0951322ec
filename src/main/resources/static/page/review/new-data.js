// New data for an open review: whether they are of its date, and what they must not take from it.

/** @import {Item, Triangle, Warning} from "../types.js" */
/** @import {Review, Segment} from "./types.js" */
import { Refusal } from "../api.js";
import { labelsOf } from "../labels.js";
import { isSame, withFields } from "../unchanging.js";
import { dateInWords } from "../words.js";

/** @typedef {(id: string, origin: string) => number | undefined} TypedPremiums */

/** @type {(review: Review, id: string) => Segment | undefined} */
const segmentIn = ({ segments }, id) => segments.find((segment) => String(segment.id) === id);

/** @type {(triangle: Triangle) => string} Where the data end, for triangles that have no date. */
function edgeOf(triangle) {
  const { origins, developments } = labelsOf(triangle);
  return `end with origin ${origins.at(-1)} at age ${developments[Math.max(0, triangle.values.at(-1)?.findLastIndex((cell) => cell !== null) ?? 0)]}`;
}

/** @type {(review: Review, items: Item[]) => {given: string, held: string}[]} How far each item reaches, and how far the review does. */
function reaches(review, items) {
  const any = review.segments.find(({ triangle }) => triangle)?.triangle;
  return items.flatMap(({ id, triangle }) => {
    const own = segmentIn(review, id)?.triangle ?? any;
    const reach = (/** @type {Triangle} */ each) =>
      triangle.valuation && own?.valuation ? `are valued at ${dateInWords(each.valuation)}` : edgeOf(each);
    return own ? [{ given: reach(triangle), held: reach(own) }] : [];
  });
}

/** @type {(review: Review, items: Item[]) => void} */
export function requireSameDate(review, items) {
  const other = reaches(review, items).find(({ given, held }) => given !== held);
  if (other)
    throw Refusal.of(
      "Another quarter",
      `These data ${other.given}, and the review’s ${other.held}. Roll forward instead.`,
    );
}

/** @type {(review: Review, items: Item[]) => void} */
export function requireOtherDate(review, items) {
  const all = reaches(review, items);
  if (all.length > 0 && all.every(({ given, held }) => given === held))
    throw Refusal.of(
      "The same quarter",
      `These data ${all[0].given}, as the review’s do. Choose “Correct this quarter” instead.`,
    );
}

/** @type {(review: Review, item: Item) => Map<string, number> | undefined} By origin, if the item has none of its own. */
function heldPremiums(review, { id, triangle }) {
  const held = segmentIn(review, id)?.triangle;
  return held?.exposure && !triangle.exposure
    ? new Map(labelsOf(held).origins.map((origin, i) => [origin, held.exposure[i]]))
    : undefined;
}

/** @type {(review: Review, items: Item[]) => {id: string, origin: string}[]} New origins whose premium neither the review nor the file has. */
export function missingPremiums(review, items) {
  return items.flatMap((item) => {
    const held = heldPremiums(review, item);
    return held
      ? labelsOf(item.triangle)
          .origins.filter((origin) => !held.has(origin))
          .map((origin) => ({ id: item.id, origin }))
      : [];
  });
}

/**
 * The items with what the user gave their triangles in the review, and the file lacks.
 * @type {(review: Review, items: Item[], typed: TypedPremiums) => {items: Item[], warnings: Warning[]}}
 */
export function completed(review, items, typed) {
  const missing = missingPremiums(review, items).find(({ id, origin }) => typed(id, origin) === undefined);
  if (missing)
    throw Refusal.of(
      "A premium is missing",
      `Type the premium of "${missing.id}" for ${missing.origin}, or add the file of premiums.`,
    );
  /** @type {Warning[]} */
  const warnings = [];
  const complete = (/** @type {Item} */ item) => {
    const { id, triangle } = item;
    const [before, held] = [segmentIn(review, id)?.triangle, heldPremiums(review, item)];
    if (!before) return item;
    const { origins } = labelsOf(triangle);
    const revised = labelsOf(before).origins.filter(
      (origin, i) =>
        before.exposure &&
        triangle.exposure &&
        origins.includes(origin) &&
        triangle.exposure[origins.indexOf(origin)] !== before.exposure[i],
    );
    if (held)
      warnings.push({ severity: "note", segment: id, message: "The file has no premiums, so the review’s were kept." });
    if (revised.length > 0)
      warnings.push({
        severity: "caution",
        segment: id,
        message: `The file’s premiums replace the review’s for ${revised.join(", ")}.`,
      });
    const exposure = held ? origins.map((origin) => held.get(origin) ?? typed(id, origin)) : triangle.exposure;
    return {
      ...item,
      triangle: withFields(triangle, { exposure, policyMonths: triangle.policyMonths ?? before.policyMonths }),
    };
  };
  return { items: items.map(complete), warnings };
}

/** Lists with an entry for each origin. */
const BY_ORIGIN = ["expectedLossRatios", "shares", "earned"];

/**
 * Moves settings to a triangle with other labels. Those that name an origin or age that is gone are dropped.
 * @type {(settings: any, from: Triangle, to: Triangle, dropped: Set<string>) => any}
 */
function onLabelsOf(settings, from, to, dropped) {
  const [before, { origins, developments }] = [labelsOf(from).origins, labelsOf(to)];
  /** @type {(labels: string[], label: unknown, noun: string) => boolean} */
  const has = (labels, label, noun) =>
    label === undefined || labels.includes(String(label)) || !dropped.add(`${noun} ${label}`);
  const stays = (/** @type {any} */ entry) =>
    has(origins, entry?.origin, "origin") && has(developments, entry?.development, "age");
  /** @type {(value: any, name?: string) => any} */
  const moved = (value, name = "") => {
    if (
      !value ||
      typeof value !== "object" ||
      ["triangle", "history", "bookedUltimates", "weights", "tags"].includes(name)
    )
      return value;
    if (!Array.isArray(value))
      return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, moved(part, key)]));
    if (BY_ORIGIN.includes(name)) return origins.map((origin) => value[before.indexOf(origin)] ?? null);
    if (name === "origins") return value.filter((origin) => has(origins, origin, "origin"));
    return value
      .filter(stays)
      .map((entry) => moved(entry))
      .filter((entry) => entry?.origins?.length !== 0);
  };
  return moved(settings);
}

/**
 * The review on corrected data of the same date. Segments that the items lack stay as they are.
 * @type {(review: Review, items: Item[]) => {review: Review, warnings: Warning[]}}
 */
export function corrected(review, items) {
  /** @type {Warning[]} */
  const warnings = [];
  const kept = review.segments.map((segment) => {
    const item = items.find(({ id }) => id === String(segment.id));
    if (!item) return segment;
    if (!segment.triangle)
      throw Refusal.of("Names that clash", `"${item.id}" is a stated reserve. Give the new data another name.`);
    const dropped = new Set();
    const whole = { ...segment, earned: segment.triangle.earned };
    const { methods, selections, risk } = review;
    const { earned, ...own } = isSame(labelsOf(item.triangle), labelsOf(segment.triangle))
      ? whole
      : onLabelsOf({ methods, selections, risk, ...whole }, segment.triangle, item.triangle, dropped);
    if (dropped.size > 0)
      warnings.push({
        severity: "caution",
        segment: item.id,
        message: `The corrected data have no ${[...dropped].join(", ")}, so what was chosen for that is dropped.`,
      });
    return withFields(own, {
      triangle: withFields(item.triangle, { earned }),
      tags: (item.tags ?? own.tags) && { ...item.tags, ...own.tags },
      sharesExposure: own.sharesExposure ?? item.sharesExposure,
      ceded: item.ceded ? { ...own.ceded, ...item.ceded } : own.ceded,
    });
  });
  return { review: { ...review, segments: [...kept, ...items.filter(({ id }) => !segmentIn(review, id))] }, warnings };
}
