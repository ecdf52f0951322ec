/** @import {Model} from "../types.js" */
import { modelSchema, modelTypes, narrowed } from "../contract.js";
import { element, fill } from "../dom.js";
import { choiceName, inTradeWords } from "../words.js";
import { changeType } from "./model-change.js";
import { fields } from "./fields.js";

/**
 * A choice of model, and the settings of the one chosen. It writes into `model`.
 * @param {Model} model
 * @param {string} pointer
 * @param {() => unknown} changed
 */
export function modelForm(model, pointer, changed) {
  const settings = element("div");
  const draw = () => {
    const schema = narrowed(modelSchema(model.type), (name) => name !== "type");
    // The API states no default for the layer, so that a request need not carry one.
    if (schema.properties?.layer) schema.properties.layer = { default: "values", ...schema.properties.layer };
    fill(
      settings,
      element("p", { class: "note" }, inTradeWords(schema.description ?? "")),
      fields(schema, model, pointer, changed),
    );
  };
  const choose = (/** @type {{target: HTMLSelectElement}} */ { target }) => {
    changeType(model, target.value);
    draw();
    changed();
  };
  const types = modelTypes().map((type) =>
    element("option", { value: type, selected: type === model.type }, choiceName(type)),
  );
  const select = element("select", { "aria-label": "Model", "data-key": pointer, change: choose }, types);
  draw();
  return element("div", { class: "model", "data-pointer": pointer }, select, settings);
}
