// The boxes of the workbench, and the numbers that they take.

import { Refusal } from "../api.js";
import { readNumber, readNumberOrRate } from "../numbers.js";
import { html, useState } from "../preact.js";
import { inTradeWords } from "../words.js";
import { attempt, clearSlips, currentSlips } from "./edits.js";

/** @type {(text: string, advice: string) => Refusal} */
const slip = (text, advice) => Refusal.of("A slip", `"${text}" ${advice}`);

/** @param {string} text */
export function numberIn(text) {
  const number = readNumber(text);
  if (typeof number === "string")
    throw slip(text, "is not a number. Write it with a point before the decimals, as in 1.05.");
  return number ?? undefined;
}

/** @param {string} text */
export function rateIn(text) {
  const rate = readNumberOrRate(text);
  if (typeof rate === "string") throw slip(text, "is not a rate. Write it as 3% or as 0.03.");
  if (rate !== null && Math.abs(rate) >= 1 && !text.includes("%"))
    throw slip(text, `could mean ${text}% or ${100 * rate}%. Add the percent sign.`);
  return rate ?? undefined;
}

/**
 * No weight is above 1, so 50 can only mean 50%.
 * @param {string} text
 */
export function weightIn(text) {
  const number = readNumberOrRate(text) ?? 0;
  const weight = typeof number === "number" && number > 1 && !text.includes("%") ? number / 100 : number;
  if (typeof weight === "string" || weight < 0 || weight > 1) throw slip(text, "is not a weight from 0% to 100%.");
  return weight;
}

/** @param {string} label */
const messageId = (label) => `slip-${encodeURIComponent(label)}`;

/**
 * A text box that hands over its text on Enter, or when it is left. Escape takes back what was typed.
 * @param {{label: string, text: string, enter: (text: string) => unknown, kind?: string, placeholder?: string}} props
 *   The label must be the only one of its kind on screen.
 */
export function Box({ label, text, enter, kind, placeholder }) {
  const [typed, setTyped] = useState(/** @type {string | undefined} */ (undefined));
  const slipped = currentSlips().get(label);
  const onChange = async (/** @type {{target: HTMLInputElement}} */ { target: { value } }) => {
    if (value === text) clearSlips(label);
    else await attempt(label, () => enter(value.trim()), value);
    setTyped((now) => (now === value ? undefined : now));
  };
  const onKeyDown = (/** @type {KeyboardEvent} */ { key }) => {
    if (key !== "Escape") return;
    setTyped(undefined);
    clearSlips(label);
  };
  return html`<input
    class=${kind}
    autocomplete="off"
    placeholder=${placeholder}
    value=${typed ?? slipped?.text ?? text}
    aria-label=${label}
    aria-invalid=${slipped && "true"}
    aria-errormessage=${slipped && messageId(label)}
    data-typing=${typed !== undefined || undefined}
    onFocus=${(/** @type {{target: HTMLInputElement}} */ { target }) => kind === "prose" || target.select()}
    onInput=${(/** @type {{target: HTMLInputElement}} */ { target }) => setTyped(target.value)}
    onChange=${onChange}
    onKeyDown=${onKeyDown}
  />`;
}

/**
 * @param {{label: string, value: string, options: [value: string, text: string][], choose: (value: string) => unknown}}
 *   props
 */
export function Choice({ label, value, options, choose }) {
  const [chosen, setChosen] = useState(/** @type {string | undefined} */ (undefined));
  const onChange = async (/** @type {{target: HTMLSelectElement}} */ { target: { value: next } }) => {
    setChosen(next);
    await attempt(label, () => choose(next));
    setChosen((now) => (now === next ? undefined : now));
  };
  return html`<label class="stacked">
    ${label}
    <select aria-label=${label} value=${chosen ?? value} onChange=${onChange}>
      ${options.map(([each, text]) => html`<option value=${each}>${text}</option>`)}
    </select>
  </label>`;
}

/** @param {Parameters<typeof Box>[0] & {wide?: boolean}} props */
export function LabelledBox({ wide, ...props }) {
  return html`<label class=${wide ? "stacked wide" : "stacked"}>${props.label}<${Box} ...${props} /></label>`;
}

/** The edits that were not taken. It floats, so that nothing moves under the pointer. */
export function Slips() {
  const slips = [...currentSlips()];
  return html`<div class="slips" role="alert">
    ${
      slips.length > 0 &&
      html`<div class="banner refused">
        <strong>Not applied</strong>
        <ul>
          ${slips.map(([label, { message }]) => html`<li id=${messageId(label)}><b>${label}.</b> ${inTradeWords(message)}</li>`)}
        </ul>
        <button type="button" onClick=${() => clearSlips()}>Dismiss</button>
      </div>`
    }
  </div>`;
}
