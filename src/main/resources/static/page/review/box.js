// The boxes of the workbench, and the numbers that they take.

/** @import {From} from "../preact.js" */
/** @import {Slip} from "./edits.js" */
import { Refusal } from "../api.js";
import { levelName, readNumber, readNumberOrRate } from "../numbers.js";
import { html, useRef, useState } from "../preact.js";
import { inTradeWords } from "../words.js";
import { currentDraft } from "./draft.js";
import { attempt, clearSlips, currentSlips, slipIn } from "./edits.js";

/** @type {(text: string, advice: string) => Refusal} */
const slip = (text, advice) => Refusal.of("A slip", `"${text}" ${advice}`);

/** @param {string} text */
export function numberIn(text) {
  const number = readNumber(text);
  if (typeof number === "string")
    throw slip(text, "is not a number. Write it with a point before the decimals, as in 1.05.");
  return number ?? undefined;
}

/** @type {(text: string, sureBelow: number) => number | undefined} A larger number might be a percentage. */
function fractionIn(text, sureBelow) {
  const rate = readNumberOrRate(text);
  if (typeof rate === "string") throw slip(text, "is not a rate. Write it as 3% or as 0.03.");
  if (rate !== null && Math.abs(rate) >= sureBelow && !text.includes("%"))
    throw slip(text, `could mean ${text}% or ${levelName(rate)}. Add the percent sign.`);
  return rate ?? undefined;
}

/** A rate of a few per cent, such as interest, where 0.5 is as likely to mean 0.5%. */
export const rateIn = (/** @type {string} */ text) => fractionIn(text, 0.1);

/** A share of tens of per cent, such as a loss ratio or a confidence level. */
export const shareIn = (/** @type {string} */ text) => fractionIn(text, 1);

/**
 * Weights are percentages, with or without the sign, so that 99 and 1 add up.
 * @param {string} text
 */
export function weightIn(text) {
  const weight = readNumberOrRate(text.includes("%") ? text : `${text || 0}%`);
  if (typeof weight !== "number" || weight < 0 || weight > 1) throw slip(text, "is not a weight from 0% to 100%.");
  return weight;
}

const reviewInView = () => JSON.stringify([currentDraft()?.name, currentDraft()?.source]);

/** @param {Slip} slip */
const messageId = ({ screen, field }) => `slip-${encodeURIComponent(`${screen} ${field}`)}`;

/**
 * A text box that hands over what was typed on Enter, or when it is left, even if that is the text that it showed. Escape takes it back.
 * At all other times it shows the request's own text, or a slip that is marked as one.
 * @param {{label: string, text: string, enter: (text: string) => unknown, kind?: string, placeholder?: string}} props
 *   The label must be the only one of its kind on screen.
 */
export function Box({ label, text, enter, kind, placeholder }) {
  const [typed, setTyped] = useState(/** @type {{text: string, into?: string} | undefined} */ (undefined));
  const unsent = useRef(typed);
  const slipped = slipIn(label);
  const type = (/** @type {typeof typed} */ entry) => setTyped((unsent.current = entry));
  const send = async (/** @type {typeof typed} */ entry) => {
    if (!entry) return;
    unsent.current = undefined;
    await attempt(
      label,
      () => {
        if (entry.into && entry.into !== reviewInView())
          throw Refusal.of("Another review", "Another review was opened while you typed this.");
        return enter(entry.text.trim());
      },
      entry.text,
    );
    setTyped((now) => (now === entry ? undefined : now));
  };
  const onKeyDown = (/** @type {KeyboardEvent} */ { key, isComposing }) => {
    if (key === "Enter" && !isComposing)
      send(unsent.current ?? (typed || slipped?.text === undefined ? undefined : { text: slipped.text }));
    if (key !== "Escape") return;
    type(undefined);
    clearSlips((each) => each === slipped);
  };
  return html`<input
    class=${kind}
    autocomplete="off"
    placeholder=${placeholder}
    value=${typed?.text ?? slipped?.text ?? text}
    aria-label=${label}
    aria-invalid=${slipped && "true"}
    aria-errormessage=${slipped && messageId(slipped)}
    data-typing=${typed !== undefined || undefined}
    onFocus=${(/** @type {From} */ { target }) => kind === "prose" || target.select()}
    onInput=${(/** @type {From} */ { target }) => type({ text: target.value, into: unsent.current?.into ?? reviewInView() })}
    onBlur=${() => send(unsent.current)}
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
  const slips = currentSlips();
  const where = (/** @type {Slip} */ each) =>
    slipIn(each.field) === each ? each.field : `${each.screen}: ${each.field}`;
  return html`<div class="slips" role="alert">
    ${
      slips.length > 0 &&
      html`<div class="banner refused">
        <strong>Not applied</strong>
        <ul>
          ${slips.map((each) => html`<li id=${messageId(each)}><b>${where(each)}.</b> ${inTradeWords(each.message)}</li>`)}
        </ul>
        <button type="button" onClick=${() => clearSlips()}>Dismiss</button>
      </div>`
    }
  </div>`;
}
