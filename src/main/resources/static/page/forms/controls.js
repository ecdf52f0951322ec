// One control for each kind of value that a schema can describe.

/** @import {From} from "../preact.js" */
/** @import {CellLabel, Schema} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
import { resolved, typeOf } from "../contract.js";
import { cellKey, cellName } from "../labels.js";
import { html, useState } from "../preact.js";
import { unlessEmpty } from "../unchanging.js";
import { choiceName } from "../words.js";
import { notationOf } from "./notations.js";

/**
 * @typedef {object} ControlProps
 * @property {Schema} schema
 * @property {any} value
 * @property {Update} update undefined leaves the field out of the request.
 * @property {boolean} required
 * @property {object} attributes
 */

/** @param {ControlProps} props */
export function Control(props) {
  const { schema, value, update, attributes } = props;
  if (schema.enum) return choice(props);
  if (schema.items?.$ref?.endsWith("/CellLabel")) return cellList(props);
  if (schema.items && resolved(schema.items).enum) return ticks(props);
  if (typeOf(schema) === "boolean") {
    const onChange = (/** @type {From} */ { target: { checked } }) => update(() => checked);
    return html`<input
      type="checkbox"
      ...${attributes}
      checked=${Boolean(value ?? schema.default)}
      onChange=${onChange}
    />`;
  }
  const notation = notationOf(schema);
  const shape = notation.lines
    ? { tag: "textarea", rows: 2, wrap: "off" }
    : { type: schema.format === "date" ? "date" : "text" };
  return html`<${TextBox}
    ...${attributes}
    ...${shape}
    class=${notation.example === undefined ? "" : "wide"}
    placeholder=${String(schema.default ?? notation.example ?? "")}
    text=${value == null ? "" : notation.write(value)}
    enter=${(/** @type {string} */ text) => update(() => (text === "" ? undefined : notation.read(text)))}
  />`;
}

/**
 * A box that shows `text`, except while the user types in it. Its other properties go to the element.
 * @param {{tag?: string, text: string, enter: (text: string) => unknown}} props
 */
export function TextBox({ tag = "input", text, enter, ...attributes }) {
  const [typed, setTyped] = useState(/** @type {string | undefined} */ (undefined));
  const onChange = (/** @type {From} */ { target }) => {
    enter(target.value.trim());
    setTyped(undefined);
  };
  return html`<${tag}
    autocomplete="off"
    ...${attributes}
    value=${typed ?? text}
    data-typing=${typed !== undefined || undefined}
    onInput=${(/** @type {From} */ { target }) => setTyped(target.value)}
    onChange=${onChange}
    onBlur=${() => setTyped(undefined)}
  />`;
}

/** @param {ControlProps} props */
function choice({ schema, value, update, required, attributes }) {
  const onChange = (/** @type {From} */ { target: { value: name } }) => update(() => name || undefined);
  return html`<select ...${attributes} value=${value ?? schema.default ?? ""} onChange=${onChange}>
    ${schema.default === undefined && html`<option value="">${required ? "Choose…" : "Default"}</option>`}
    ${[...new Set([...(schema.enum ?? []), ...(value == null ? [] : [value])])].map((name) => html`<option value=${name}>${schema.verbatim ? name : choiceName(name)}</option>`)}
  </select>`;
}

/** @param {ControlProps} props */
function ticks({ schema, value, update, attributes }) {
  const names = [...new Set([...(resolved(schema.items ?? {}).enum ?? []), ...(value ?? [])])];
  const tick = (/** @type {string} */ name) => {
    const onChange = (/** @type {From} */ { target: { checked } }) =>
      update((before) => unlessEmpty(names.filter((each) => (each === name ? checked : before?.includes(each)))));
    return html`<label class="tick"
      ><input
        type="checkbox"
        checked=${Boolean(value?.includes(name))}
        onChange=${onChange}
      />${schema.verbatim ? name : choiceName(name)}</label
    >`;
  };
  return html`<div class="chips" role="group" ...${attributes}>${names.map(tick)}</div>`;
}

/** @param {ControlProps} props */
function cellList({ value, update, attributes }) {
  const chip = (/** @type {CellLabel} */ cell) => {
    const restore = (/** @type {From} */ { target }) => {
      target.parentElement?.focus();
      update((before) =>
        unlessEmpty(before?.filter((/** @type {CellLabel} */ other) => cellKey(other) !== cellKey(cell))),
      );
    };
    return html`<button type="button" aria-label=${`Restore ${cellName(cell)}`} onClick=${restore}>
      ${cellName(cell)} ×
    </button>`;
  };
  return html`<div class="chips" role="group" tabindex="-1" ...${attributes}>
    ${value?.length ? value.map(chip) : html`<span class="note">click in the triangle</span>`}
  </div>`;
}
