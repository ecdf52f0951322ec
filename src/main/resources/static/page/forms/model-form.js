/** @import {From} from "../preact.js" */
/** @import {Model} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
import { modelSchema, modelTypes, narrowed } from "../contract.js";
import { html, useRef } from "../preact.js";
import { choiceName, inTradeWords } from "../words.js";
import { usePlaced } from "./errors.js";
import { Fields } from "./fields.js";
import { settingsByType, withType } from "./model-change.js";

/**
 * A choice of model, and the settings of the one chosen.
 * @param {{model: Model, pointer: string, update: Update<Model>, hidden?: string[]}} props Hidden settings are set elsewhere.
 */
export function ModelForm({ model, pointer, update, hidden = [] }) {
  const byType = useRef({});
  const { marks, message } = usePlaced(pointer);
  const schema = narrowed(modelSchema(model.type), (name) => name !== "type" && !hidden.includes(name));
  // The API states no default for the layer, so that a request need not carry one.
  if (schema.properties?.layer) schema.properties.layer = { default: "values", ...schema.properties.layer };
  const choose = (/** @type {From} */ { target: { value } }) =>
    update((before) => withType(before, value, (byType.current = settingsByType(byType.current, before))));
  return html`<div class="model" ...${marks}>
    <select aria-label="Model" value=${model.type} onChange=${choose}>
      ${modelTypes().map((type) => html`<option value=${type}>${choiceName(type)}</option>`)}
    </select>
    <div>
      <p class="note">${inTradeWords(schema.description ?? "")}</p>
      <${Fields} key=${model.type} schema=${schema} value=${model} pointer=${pointer} update=${update} />
    </div>
    ${message}
  </div>`;
}
