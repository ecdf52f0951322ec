// The form of an object's schema. Whatever is blank is left out of the object.

/** @import {From, Markup} from "../preact.js" */
/** @import {Schema, Settings} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
import { Fold } from "../components.js";
import { narrowed, resolved, variantsOf } from "../contract.js";
import { html, useMemo, useRef, useState } from "../preact.js";
import { unlessEmpty, within } from "../unchanging.js";
import { choiceName, fieldName, inTradeWords } from "../words.js";
import { Control } from "./controls.js";
import { useErrorWithin, usePlaced } from "./errors.js";

/**
 * @typedef {object} FormProps
 * @property {Schema} schema
 * @property {any} value
 * @property {string} pointer Where the value stands in the request.
 * @property {Update} update
 */

let fieldsMade = 0;

/** @param {FormProps} props */
export function Fields({ schema, value, pointer, update }) {
  const rows = Object.entries(schema.properties ?? {}).map(
    ([name, field]) =>
      html`<${Field}
        key=${name}
        name=${name}
        required=${schema.required?.includes(name) ?? false}
        schema=${resolved(field)}
        value=${value?.[name]}
        pointer=${`${pointer}/${name}`}
        update=${within(update, name)}
      />`,
  );
  return html`<div class="fields">${rows}</div>`;
}

/** @param {FormProps & {name: string, required: boolean}} props */
function Field({ name, required, ...form }) {
  const { schema, value, pointer, update } = form;
  const id = useMemo(() => `field-${++fieldsMade}`, []);
  const { marks, message } = usePlaced(pointer);
  const description = schema.description && inTradeWords(schema.description);
  const hint = html`<p class="hint note" id=${`${id}-hint`}>${description}</p>`;
  if (schema.properties || isObjectList(schema)) {
    /** @type {Update} */
    const pruning = (change) => update((before) => unlessEmpty(change(before)));
    return html`<${Group}
      summary=${html`<span title=${description}>${fieldName(name)}</span>`}
      isFilled=${value !== undefined}
      pointer=${pointer}
    >
      ${hint}<${schema.properties ? Fields : Entries} ...${form} update=${pruning} />
    <//>`;
  }
  const attributes = { id, "aria-labelledby": `${id}-label`, "aria-describedby": `${id}-hint`, ...marks };
  return html`<div class="field">
    <label for=${id} id=${`${id}-label`} title=${description}>${fieldName(name)}</label>
    <${Control} schema=${schema} value=${value} update=${update} required=${required} attributes=${attributes} />
    ${hint}${message}
  </div>`;
}

/**
 * A fold that opens when it gets a value, or an error within it.
 * @param {{summary: Markup, isFilled: boolean, pointer: string, children: Markup}} props
 */
function Group({ summary, isFilled, pointer, children }) {
  const { marks, message } = usePlaced(pointer);
  const reveal = useErrorWithin(pointer) ?? isFilled;
  return html`<${Fold} summary=${summary} reveal=${reveal} ...${marks}>${children}${message}<//>`;
}

/** @param {Schema} field */
function isObjectList({ items }) {
  if (!items || items.$ref?.endsWith("/CellLabel")) return false;
  return Boolean(resolved(items).properties || resolved(items).discriminator);
}

/**
 * A form for each entry of a list, such as a pattern's steps or the adjustments.
 * @param {FormProps} props
 */
function Entries({ schema, value, pointer, update }) {
  const item = resolved(schema.items ?? {});
  const variants = variantsOf(item);
  const list = useRef(/** @type {any} */ (null));
  const add = (/** @type {Settings} */ entry) => update((before) => [...(before ?? []), entry]);
  const form = (/** @type {Settings} */ entry, /** @type {number} */ k) => {
    const remove = () => {
      [...list.current.querySelectorAll("button")].at(-1)?.focus();
      update((before) => before.toSpliced(k, 1));
    };
    const own = narrowed(variants[entry.type] ?? item, (name) => name !== "type");
    return html`<${Entry}
      schema=${own}
      value=${entry}
      pointer=${`${pointer}/${k}`}
      update=${within(update, k)}
      remove=${remove}
    />`;
  };
  const types = Object.keys(variants);
  return html`<div class="entries" ref=${list}>
    ${(value ?? []).map(form)}
    ${types.length > 0 ? html`<${Adder} label="Add an adjustment" types=${types} add=${(/** @type {string} */ type) => add({ type })} />` : html`<button type="button" onClick=${() => add({})}>Add</button>`}
  </div>`;
}

/** @param {FormProps & {remove: () => void}} props */
function Entry({ remove, ...form }) {
  const { marks, message } = usePlaced(form.pointer);
  return html`<div class="entry" ...${marks}>
    ${form.value.type && html`<h3>${choiceName(form.value.type)}</h3>`}
    <${Fields} ...${form} />
    ${message}
    <button type="button" class="link" onClick=${remove}>Remove</button>
  </div>`;
}

/**
 * A list of types and a button, so that moving through the list by keyboard adds nothing.
 * @param {{label: string, types: string[], add: (type: string) => unknown}} props
 */
export function Adder({ label, types, add }) {
  const [type, setType] = useState("");
  const list = useRef(/** @type {any} */ (null));
  const press = () => {
    if (!type) return list.current.focus();
    setType("");
    add(type);
  };
  return html`<div class="adder">
    <select
      ref=${list}
      aria-label=${label}
      value=${type}
      onChange=${(/** @type {From} */ { target }) => setType(target.value)}
    >
      <option value="">${label}…</option>
      ${types.map((each) => html`<option value=${each}>${choiceName(each)}</option>`)}
    </select>
    <button type="button" onClick=${press}>Add</button>
  </div>`;
}
