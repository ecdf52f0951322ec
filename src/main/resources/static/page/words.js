// The trade's words for the API's names. A name that is not listed here is spelled out from its parts.

/** @import {Settings} from "./types.js" */
import { isFieldName } from "./contract.js";
import { isSame } from "./unchanging.js";

/** Models, adjustments and the values of settings. */
const CHOICES = new Map([
  ["bornhuetter-ferguson", "Bornhuetter-Ferguson"],
  ["cape-cod", "Cape Cod"],
  ["chain-ladder", "Chain ladder"],
  ["changing-settlement", "Changing settlement rate"],
  ["case-outstanding", "Case outstanding"],
  ["cross-classified", "Cross-classified"],
  ["expected-loss", "Expected loss ratio"],
  ["frequency-severity", "Frequency and severity"],
  ["growth-curve", "Clark’s growth curve"],
  ["incremental-additive", "Incremental additive"],
  ["munich", "Munich chain ladder"],
  ["paid-incurred", "Paid with incurred"],
  ["per-claim-closed", "Payments per claim closed"],
  ["on-level", "On-level premium"],
  ["case-adequacy", "Case reserve adequacy"],
  ["settlement-rate", "Settlement rate"],
  ["bailey-simon", "Bailey-Simon"],
  ["inverse-gaussian", "Inverse Gaussian"],
  ["log-linear", "Log-linear"],
  ["mack", "Mack’s rule"],
  ["values", "Paid"],
  ["volume", "Volume-weighted"],
  ["row-column", "Origin and age"],
  ["row-column-diagonal", "Origin, age and calendar"],
  ["column-diagonal", "Age and calendar"],
  ["dmy", "Day, month, year"],
  ["mdy", "Month, day, year"],
  ["ymd", "Year, month, day"],
]);

const FIELDS = new Map([
  ["originMonths", "Origin period in months"],
  ["developmentMonths", "Development period in months"],
  ["firstAgeMonths", "First age in months"],
  ["maxMonths", "Last age in months"],
  ["termMonths", "Policy term in months"],
  ["months", "New period in months"],
  ["asOf", "Valuation date"],
  ["groupBy", "Segment"],
  ["layer", "Fitted to"],
  ["holdOut", "Diagonals held out"],
  ["dropHigh", "Drop highest"],
  ["dropLow", "Drop lowest"],
  ["steps", "Steps"],
  ["expectedLossRatioCv", "CV of the loss ratio"],
  ["calendarSd", "Calendar standard deviation"],
  ["priorSd", "Prior standard deviations"],
  ["priorMeanSd", "Errors of the prior means"],
  ["ibnr", "IBNR"],
  ["add", "Columns to add"],
  ["subtract", "Columns to subtract"],
  ["where", "Only records with"],
  ["claim", "Claim number"],
  ["caseReserve", "Case reserves"],
  ["exposure", "Premium"],
  ["largeFrom", "Large claims from"],
  ["split", "Large claims and events"],
  ["leaveOut", "Left out"],
  ["policyMonths", "Policy term in months"],
  ["yearlyShares", "Shares paid, by year"],
  ["defaultRate", "Expected default"],
  ["caseShare", "Share on case reserves"],
  ["priorFromHistory", "Prior from the last booking"],
]);

/** Settings that read better as a phrase, with # for the value. */
const PHRASES = new Map([
  ["originMonths", "#-month origin periods"],
  ["developmentMonths", "#-month development periods"],
  ["firstAgeMonths", "a first age of # months"],
]);

/** A quoted label of the user's, or a name with or without a value. */
const TOKENS = /"[^"]*"|(?<![\w/.-])([a-z][A-Za-z]*(?:-[a-z]+)*)(?:=([\w-]+(?:[./][\w-]+)*))?(?![\w-])/g;

/**
 * "lastPeriods" and "last-periods" both read "Last periods".
 * @param {string} name
 */
export function inWords(name) {
  return capitalised(
    name
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .replaceAll("-", " ")
      .toLowerCase(),
  );
}

/** @param {string} text */
function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {string} name */
export function choiceName(name) {
  return CHOICES.get(name) ?? inWords(name);
}

/** @param {string} name */
export function fieldName(name) {
  return FIELDS.get(name) ?? inWords(name);
}

/** @param {string} layer */
export function layerName(layer) {
  return layer === "exposure" ? "Premium" : choiceName(layer);
}

/** An example in JSON, a quoted label of the user's, a route, a JSON Pointer, or null. */
const OF_JSON = /,? (?:such as|as in) (?:"\w+": )?\{.*\}|"[^"]*"|(?<=^|\s)(?:\/[a-z]\w*)(?:\/[\w-]+)+|\bnull\b/g;

/** @type {(pointer: string) => string} "/treaties/0/limit" reads "treaty 1, limit". */
function placeInWords(pointer) {
  const steps = pointer.split("/").slice(1);
  if (steps[0] === "v1") return `the API’s route for ${steps[1].replaceAll("-", " ")}`;
  if (!isFieldName(steps[0])) return pointer;
  const isPosition = (step = "") => /^\d+$/.test(step);
  const words = steps.map((step, k) => {
    if (isPosition(step)) return ` ${Number(step) + 1}`;
    const name = fieldName(step).toLowerCase();
    return `${k > 0 ? ", " : ""}${isPosition(steps[k + 1]) ? name.replace(/ies$/, "y").replace(/s$/, "") : name}`;
  });
  return words.join("");
}

/** @param {string} message */
function withoutJson(message) {
  return message.replace(OF_JSON, (token) => {
    if (token.startsWith('"')) return token;
    return token === "null" ? "blank" : token.startsWith("/") ? placeInWords(token) : "";
  });
}

/**
 * A message of the service, which is written for programs too, with the names that the page's forms use.
 * @param {string} message
 */
export function inTradeWords(message) {
  const worded = withoutJson(message).replace(
    TOKENS,
    (token, /** @type {string} */ name, /** @type {string} */ value) => {
      if (!name) return token;
      if (value && PHRASES.has(name)) return String(PHRASES.get(name)).replace("#", value);
      if (value && isFieldName(name))
        return `“${fieldName(name)}: ${/^[a-z-]+$/.test(value) ? choiceName(value) : value}”`;
      if (/[A-Z]/.test(name) && isFieldName(name)) return `“${fieldName(name)}”`;
      return (name.includes("-") && CHOICES.get(token)) || token;
    },
  );
  return capitalised(worded);
}

const MOST_ENTRIES = 3;

/** @type {(entry: any) => string} */
function entryInWords(entry) {
  if (entry === null || typeof entry !== "object") return String(entry ?? "-");
  if (Array.isArray(entry)) return `(${entry.join(" ")})`;
  return entry.origin ? `${entry.origin} at ${entry.development}` : `(${settingsInWords(entry)})`;
}

/**
 * A numbered name for each model. Variants of one model are named by the settings in which they differ.
 * @param {Settings[]} models
 */
export function modelNames(models) {
  return models.map((model, k) => {
    const kin = models.filter(({ type }) => type === model.type);
    const own = Object.entries(model).filter(([name, value]) => kin.some((other) => !isSame(other[name], value)));
    const variant = settingsInWords(Object.fromEntries(own));
    return `${k + 1}. ${choiceName(model.type)}${variant && `, ${variant}`}`;
  });
}

/**
 * The settings that were given, in a line.
 * @param {Settings} model
 * @returns {string}
 */
export function settingsInWords({ type, ...settings }) {
  return Object.entries(settings)
    .map(([name, value]) => {
      const label = fieldName(name).toLowerCase();
      if (Array.isArray(value)) {
        const entries = value.slice(0, MOST_ENTRIES).map(entryInWords).join(", ");
        return `${label} ${entries}${value.length > MOST_ENTRIES ? ` and ${value.length - MOST_ENTRIES} more` : ""}`;
      }
      if (value && typeof value === "object") return `${label}: ${settingsInWords(value)}`;
      return typeof value === "string" ? choiceName(value) : `${label} ${value}`;
    })
    .join(" · ");
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string} date As 2025-12-31. */
export function dateInWords(date) {
  return new Date(date).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
}

/**
 * Long names mostly differ at their start or their end, so the middle goes.
 * @type {(name: string, length: number) => string}
 */
export function shortened(name, length) {
  const letters = [...name];
  const half = Math.floor(length / 2);
  return letters.length <= length ? name : `${letters.slice(0, half - 1).join("")}…${letters.slice(-half).join("")}`;
}
