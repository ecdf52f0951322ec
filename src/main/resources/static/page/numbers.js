// The page writes and reads numbers one way: a point before the decimals, and commas between thousands.

/** @import {Format} from "./types.js" */

const NUMBER = /^[+-]?(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Text that is no number is kept as it is, so that the service refuses it and names the field.
 * @param {string} text
 * @returns {number | string | null} null for a blank.
 */
export function readNumber(text) {
  const plain = text.trim().replace("−", "-");
  if (plain === "") return null;
  const number = NUMBER.test(plain) ? Number(plain.replaceAll(",", "")) : NaN;
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : text;
}

/**
 * A setting, where 3% is the rate 0.03.
 * @param {string} text
 * @returns {number | string | null} As readNumber.
 */
export function readNumberOrRate(text) {
  const percentage = /^(.+?)\s*%$/.exec(text.trim());
  if (!percentage) return readNumber(text);
  const number = readNumber(percentage[1]);
  // Plain division would send 0.7% as 0.006999999999999999.
  return typeof number === "number" ? Number((number / 100).toPrecision(15)) : text;
}

/**
 * Whether a user whose locale has a decimal comma may mean something else by this text, as by 1.234 or 1,234.
 * @param {string} text
 */
export function isAmbiguous(text) {
  return /^[+−-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim()) && (0.5).toLocaleString().includes(",");
}

/**
 * @param {Intl.NumberFormatOptions} options
 * @returns {Format} A format that leaves an absent figure blank.
 */
function format(options) {
  const numbers = new Intl.NumberFormat("en-US", { signDisplay: "negative", ...options });
  return (amount) =>
    typeof amount === "number" && Number.isFinite(amount) ? numbers.format(amount).replace("-", "−") : "";
}

/**
 * @param {number} digits
 * @param {Intl.NumberFormatOptions} [options]
 */
export function fixed(digits, options) {
  return format({ minimumFractionDigits: digits, maximumFractionDigits: digits, ...options });
}

/**
 * One number of decimals for a whole result, so that its columns align.
 * @param {(number | null | undefined)[]} amounts The largest keeps at least four digits.
 * @param {Intl.NumberFormatOptions} [options]
 */
export function formatFor(amounts, options) {
  const largest = amounts.reduce((/** @type {number} */ most, amount) => Math.max(most, Math.abs(amount ?? 0)), 0);
  return fixed(largest > 0 ? Math.min(12, Math.max(0, 3 - Math.floor(Math.log10(largest)))) : 0, options);
}

export const percent = fixed(1, { style: "percent" });
export const signedPercent = fixed(1, { style: "percent", signDisplay: "exceptZero" });
export const levelName = format({ style: "percent", maximumFractionDigits: 6 });
export const significant = format({ maximumSignificantDigits: 6 });
export const factorText = fixed(3);
