/** @import {Model} from "../types.js" */
import { modelSchema, modelTypes, narrowed } from "../contract.js";
import { element, fill } from "../dom.js";
import { changeType } from "../model-change.js";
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
    fill(settings, element("p", { class: "note" }, schema.description), fields(schema, model, pointer, changed));
  };
  const choose = (/** @type {{target: HTMLSelectElement}} */ { target }) => {
    changeType(model, target.value);
    draw();
    changed();
  };
  const types = modelTypes().map((type) => element("option", { selected: type === model.type }, type));
  const select = element("select", { "aria-label": "Model", "data-key": pointer, change: choose }, types);
  draw();
  return element("div", { class: "model", "data-pointer": pointer }, select, settings);
}
