/** @import {Schema, Settings} from "../types.js" */
import { resolved } from "../contract.js";
import { element } from "../dom.js";
import { inWords } from "../names.js";
import { controlFor } from "./controls.js";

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
    const hint = element("p", { class: "hint note", id: `hint${own}` }, field.description);
    if (field.properties) {
      const inner = settings[name] ?? {};
      const form = fields(field, inner, own, () => set(Object.keys(inner).length > 0 ? inner : undefined));
      const title = element("summary", { title: field.description }, inWords(name));
      return element("details", { class: "group", open: name in settings, "data-pointer": own }, title, hint, form);
    }
    const control = controlFor(field, settings[name], set, schema.required?.includes(name) ?? false);
    control.id = `field${own}`;
    control.dataset.pointer = control.dataset.key = own;
    control.setAttribute("aria-labelledby", `label${own}`);
    control.setAttribute("aria-describedby", hint.id);
    const label = element("label", { for: control.id, id: `label${own}`, title: field.description }, inWords(name));
    return element("div", { class: "field" }, label, control, hint);
  });
  return element("div", { class: "fields" }, rows);
}
