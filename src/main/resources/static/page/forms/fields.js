/** @import {Schema, Settings} from "../types.js" */
import { narrowed, resolved, variantsOf } from "../contract.js";
import { button, element, fill } from "../dom.js";
import { choiceName, fieldName, inTradeWords } from "../words.js";
import { controlFor } from "./controls.js";

let fieldsMade = 0;

/**
 * The form of an object's schema. It writes into `settings`, and leaves out whatever is blank.
 * @param {Schema} schema
 * @param {Settings} settings
 * @param {string} pointer Where `settings` stands in the request.
 * @param {() => unknown} changed
 * @returns {HTMLElement}
 */
export function fields(schema, settings, pointer, changed) {
  const rows = Object.entries(schema.properties ?? {}).map(([name, reference]) => {
    const field = resolved(reference);
    const own = `${pointer}/${name}`;
    const set = (/** @type {unknown} */ value) => {
      if (value === undefined) delete settings[name];
      else settings[name] = value;
      changed();
    };
    const description = field.description && inTradeWords(field.description);
    const id = `-${++fieldsMade}`;
    const hint = element("p", { class: "hint note", id: `hint${id}` }, description);
    const group = (/** @type {HTMLElement} */ form) => {
      const title = element("summary", { title: description }, fieldName(name));
      return element(
        "details",
        { class: "group", open: settings[name] !== undefined, "data-pointer": own },
        title,
        hint,
        form,
      );
    };
    if (field.properties) {
      const inner = settings[name] ?? {};
      return group(fields(field, inner, own, () => set(Object.keys(inner).length > 0 ? inner : undefined)));
    }
    if (isObjectList(field)) return group(objectList(resolved(field.items ?? {}), settings[name] ?? [], own, set));
    const control = controlFor(field, settings[name], set, schema.required?.includes(name) ?? false);
    control.id = `field${id}`;
    control.dataset.pointer = control.dataset.key = own;
    control.setAttribute("aria-labelledby", `label${id}`);
    control.setAttribute("aria-describedby", hint.id);
    const label = element("label", { for: control.id, id: `label${id}`, title: description }, fieldName(name));
    return element("div", { class: "field" }, label, control, hint);
  });
  return element("div", { class: "fields" }, rows);
}

/** @param {Schema} field */
function isObjectList({ items }) {
  if (!items || items.$ref?.endsWith("/CellLabel")) return false;
  return Boolean(resolved(items).properties || resolved(items).discriminator);
}

/**
 * A form for each entry of a list, such as a pattern's steps or the adjustments.
 * @param {Schema} item
 * @param {Settings[]} entries
 * @param {string} pointer
 * @param {(entries: Settings[] | undefined) => void} set
 */
function objectList(item, entries, pointer, set) {
  const variants = variantsOf(item);
  const schemaOf = (/** @type {Settings} */ entry) => narrowed(variants[entry.type] ?? item, (name) => name !== "type");
  const changed = () => set(entries.length > 0 ? entries : undefined);
  const list = element("div", { class: "entries" });
  const add = (/** @type {Settings} */ entry) => {
    entries.push(entry);
    draw();
    // A new entry that still lacks a required field would only draw a complaint.
    if (!schemaOf(entry).required?.some((name) => name !== "type")) changed();
  };
  const form = (/** @type {Settings} */ entry, /** @type {number} */ k) => {
    const remove = () => {
      entries.splice(k, 1);
      draw();
      [...list.querySelectorAll("button")].at(-1)?.focus();
      changed();
    };
    return element(
      "div",
      { class: "entry", "data-pointer": `${pointer}/${k}` },
      entry.type && element("h3", {}, choiceName(entry.type)),
      fields(schemaOf(entry), entry, `${pointer}/${k}`, changed),
      button("Remove", remove, { class: "link" }),
    );
  };
  const types = Object.keys(variants);
  const adder = () =>
    types.length > 0
      ? adderOf("Add an adjustment", types, (type) => add({ type }), `add ${pointer}`)
      : button("Add", () => add({}), { "data-key": `add ${pointer}` });
  const draw = () => fill(list, entries.map(form), adder());
  draw();
  return list;
}

/**
 * A list of types and a button, so that moving through the list by keyboard adds nothing.
 * @param {string} label
 * @param {string[]} types
 * @param {(type: string) => unknown} add
 * @param {string} key Keeps the focus through a redraw.
 */
export function adderOf(label, types, add, key) {
  const options = types.map((value) => element("option", { value }, choiceName(value)));
  const list = element("select", { "aria-label": label }, element("option", { value: "" }, `${label}…`), options);
  const press = () => (list.value ? add(list.value) : list.focus());
  return element("div", { class: "adder" }, list, button("Add", press, { "data-key": key }));
}
