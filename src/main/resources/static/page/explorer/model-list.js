/** @import {Model} from "../types.js" */
import { modelTypes } from "../contract.js";
import { button, element, fill } from "../dom.js";
import { choiceName, settingsInWords } from "../words.js";
import { adderOf } from "../forms/fields.js";
import { modelForm } from "../forms/model-form.js";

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
      fill(title, `${k + 1}. ${choiceName(model.type)} `, element("span", { class: "note" }, settingsInWords(model)));
    const edited = () => {
      name();
      changed();
    };
    const remove = () => {
      models.splice(k, 1);
      draw();
      list.querySelector("summary")?.focus();
      changed();
    };
    name();
    const removal = models.length > 1 && button("Remove", remove, { class: "link" });
    return element("details", { class: "group", open }, title, modelForm(model, `/models/${k}`, edited), removal);
  };
  const add = (/** @type {string} */ type) => {
    draw(models.push({ type }) - 1);
    changed();
  };
  const draw = (opened = -1) =>
    fill(
      list,
      models.map((model, k) => entry(model, k, k === opened)),
      adderOf("Add a model", modelTypes(), add, "add"),
    );
  draw();
  return list;
}
