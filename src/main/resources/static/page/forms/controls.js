// One control for each kind of value that a schema can describe.

/** @import {CellLabel, Schema} from "../types.js" */
import { resolved, typeOf } from "../contract.js";
import { button, element, fill } from "../dom.js";
import { cellName } from "../labels.js";
import { choiceName } from "../words.js";
import { notationOf } from "./notations.js";

/** @typedef {(value: unknown) => void} Setter undefined leaves the field out of the request. */

/**
 * @param {Schema} schema
 * @param {any} value
 * @param {Setter} set
 * @param {boolean} required
 * @returns {HTMLElement}
 */
export function controlFor(schema, value, set, required) {
  if (schema.enum) return choice(schema.enum, schema.default, value, set, required);
  if (schema.items?.$ref?.endsWith("/CellLabel")) return cellList(value ?? [], set);
  const options = schema.items && resolved(schema.items).enum;
  if (options) return ticks(options, value ?? [], set);
  if (typeOf(schema) === "boolean") {
    const checked = Boolean(value ?? schema.default);
    return element("input", { type: "checkbox", checked, change: ({ target }) => set(target.checked) });
  }
  const notation = notationOf(schema);
  const box = notation.lines
    ? element("textarea", { rows: 2, wrap: "off" })
    : element("input", { type: schema.format === "date" ? "date" : "text", autocomplete: "off" });
  box.classList.toggle("wide", notation.example !== undefined);
  box.placeholder = String(schema.default ?? notation.example ?? "");
  box.value = value === undefined || value === null ? "" : notation.write(value);
  box.addEventListener("change", () => set(box.value.trim() === "" ? undefined : notation.read(box.value.trim())));
  return box;
}

/**
 * @param {string[]} names
 * @param {unknown} fallback
 * @param {string | undefined} value
 * @param {Setter} set
 * @param {boolean} required
 */
function choice(names, fallback, value, set, required) {
  const blank = fallback === undefined && element("option", { value: "" }, required ? "Choose…" : "Default");
  const options = names.map((name) =>
    element("option", { value: name, selected: name === (value ?? fallback) }, choiceName(name)),
  );
  return element("select", { change: ({ target }) => set(target.value || undefined) }, blank, options);
}

/**
 * @param {string[]} names
 * @param {string[]} chosen
 * @param {Setter} set
 */
function ticks(names, chosen, set) {
  const boxes = names.map((name) => element("input", { type: "checkbox", checked: chosen.includes(name) }));
  const change = () => {
    const ticked = names.filter((_, k) => boxes[k].checked);
    set(ticked.length > 0 ? ticked : undefined);
  };
  const labels = boxes.map((box, k) => element("label", { class: "tick" }, box, choiceName(names[k])));
  return element("div", { class: "chips", role: "group", change }, labels);
}

/**
 * @param {CellLabel[]} cells
 * @param {Setter} set
 */
function cellList(cells, set) {
  const list = element("div", { class: "chips", role: "group", tabindex: -1 });
  const draw = (/** @type {CellLabel[]} */ shown) => {
    const chips = shown.map((cell) => {
      const restore = () => {
        const rest = shown.filter((other) => other !== cell);
        list.focus();
        draw(rest);
        set(rest.length > 0 ? rest : undefined);
      };
      return button(`${cellName(cell)} ×`, restore, { "aria-label": `Restore ${cellName(cell)}` });
    });
    fill(list, chips.length > 0 ? chips : element("span", { class: "note" }, "click in the triangle"));
  };
  draw(cells);
  return list;
}
