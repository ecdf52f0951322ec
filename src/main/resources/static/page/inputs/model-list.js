/** @import {Model} from "../types.js" */
import { modelTypes } from "../contract.js";
import { button, element, fill } from "../dom.js";
import { settingsInWords } from "../names.js";
import { modelForm } from "./model-form.js";

/**
 * A model that the list lacks, or else a copy of its last, to vary.
 * @param {Model[]} models
 * @returns {Model}
 */
export function anotherModel(models) {
  const type = modelTypes().find((name) => models.every((model) => model.type !== name));
  return type ? { type } : structuredClone(models[models.length - 1]);
}

/**
 * The models of a comparison. It writes into `models`.
 * @param {Model[]} models
 * @param {() => unknown} changed
 */
export function modelList(models, changed) {
  const list = element("div");
  const entry = (/** @type {Model} */ model, /** @type {number} */ k, /** @type {boolean} */ open) => {
    const title = element("summary");
    const name = () =>
      fill(title, `${k + 1}. ${model.type} `, element("span", { class: "note" }, settingsInWords(model)));
    const edited = () => {
      name();
      changed();
    };
    const remove = () => {
      models.splice(k, 1);
      draw();
      changed();
    };
    name();
    const removal = models.length > 1 && button("Remove", remove, { class: "link", "data-key": "models" });
    return element("details", { class: "group", open }, title, modelForm(model, `/models/${k}`, edited), removal);
  };
  const add = () => {
    draw(models.push(anotherModel(models)) - 1);
    changed();
  };
  const draw = (opened = -1) =>
    fill(
      list,
      models.map((model, k) => entry(model, k, k === opened)),
      button("Add a model", add, { "data-key": "add" }),
    );
  draw();
  return list;
}
