// The triangle as it is sent: its settings, its cells, its premiums and its other layers.

/** @import {Triangle} from "../types.js" */
import { narrowed, schemaNamed, typeOf } from "../contract.js";
import { button, element, fill, part } from "../dom.js";
import { cellName, labelsOf } from "../labels.js";
import { layerName } from "../words.js";
import { isAmbiguous, readNumber } from "../numbers.js";
import { row, table, unlessHuge } from "../table.js";
import { fields } from "../forms/fields.js";

const COMPANIONS = ["incurred", "counts", "reportedCounts", "closedCounts"];
const HELP =
  "Type or paste into any cell, with a point before decimals. Blank is unknown, and 0 is an observation. " +
  "The premium may be any measure of exposure.";

const panel = part("data", HTMLDetailsElement);

/** Draws the cells, which can be many thousands, once they are wanted. */
let drawOnce = () => {};

panel.addEventListener("toggle", () => panel.open && drawOnce());

export function openDataEditor() {
  drawOnce();
  panel.open = true;
}

/**
 * @param {Triangle} triangle The editor writes into it.
 * @param {() => unknown} changed
 * @param {(layer: string) => unknown} bring Asks for counts or incurred.
 */
export function editData(triangle, changed, bring) {
  const { origins, developments } = labelsOf(triangle);
  const outline = element("span", { class: "note" });
  const describe = () => {
    const extras = ["exposure", "cellExposure", ...COMPANIONS].filter((layer) => triangle[layer]);
    const size = `${origins.length} origins × ${developments.length} ages`;
    outline.textContent = [
      size,
      triangle.basis,
      ...extras.map((layer) => `with ${layerName(layer).toLowerCase()}`),
    ].join(" · ");
  };
  const edited = () => {
    describe();
    changed();
  };
  const body = element("div");
  const draw = () => {
    const scalars = narrowed(schemaNamed("Triangle"), (_, field) => typeOf(field) !== "array");
    const layer = (/** @type {string} */ name) => {
      const remove = () => {
        delete triangle[name];
        draw();
        edited();
      };
      const action = triangle[name]
        ? button("Remove", remove, { class: "link" })
        : button(`Add ${layerName(name).toLowerCase()}…`, () => bring(name));
      const title = element(
        "div",
        { "data-pointer": `/triangle/${name}` },
        triangle[name] && element("h3", {}, layerName(name)),
        name !== "values" && action,
      );
      return element(
        "div",
        { class: triangle[name] ? "layer" : "layer absent" },
        title,
        triangle[name] && unlessHuge(origins.length * developments.length, () => cells(triangle, name, edited)),
      );
    };
    const layers = ["values", ...(triangle.cellExposure ? ["cellExposure"] : []), ...COMPANIONS];
    const settings = fields(scalars, triangle, "/triangle", edited);
    fill(
      body,
      element("div", { "data-pointer": "/triangle" }, settings),
      element("p", { class: "note" }, HELP),
      layers.map(layer),
    );
  };
  drawOnce = () => {
    if (!body.hasChildNodes()) draw();
  };
  describe();
  fill(panel, element("summary", {}, element("h2", {}, "Data and premiums"), outline), body);
  if (panel.open) drawOnce();
}

/**
 * @param {Triangle} triangle
 * @param {string} layer
 * @param {() => unknown} changed
 */
function cells(triangle, layer, changed) {
  const { origins, developments } = labelsOf(triangle);
  const hasExposure = layer === "values";
  const setExposure = (/** @type {number} */ i, /** @type {unknown} */ value) => {
    const exposure = origins.map((_, k) => (k === i ? value : (triangle.exposure?.[k] ?? null)));
    // While the premiums are being typed, a short list draws one complaint rather than one for each blank.
    exposure.length = exposure.findLastIndex((entry) => entry !== null) + 1;
    if (exposure.length === 0) delete triangle.exposure;
    else triangle.exposure = exposure;
  };
  const boxes = origins.map((origin, i) => {
    const line = developments.map((development, j) =>
      box(
        `${layerName(layer)} of ${cellName({ origin, development })}`,
        `/triangle/${layer}/${i}/${j}`,
        triangle[layer][i]?.[j],
        (value) => ((triangle[layer][i] ??= [])[j] = value),
      ),
    );
    if (!hasExposure) return line;
    return [
      box(`Premium of ${origin}`, `/triangle/exposure/${i}`, triangle.exposure?.[i], (value) => setExposure(i, value)),
      ...line,
    ];
  });
  const exposure = hasExposure ? [element("span", { "data-pointer": "/triangle/exposure" }, "Premium")] : [];
  const rows = boxes.map((line, i) =>
    row(element("span", { "data-pointer": `/triangle/${layer}/${i}` }, origins[i]), line),
  );
  const grid = table(["Origin", ...exposure, ...developments], rows);
  grid.classList.toggle("with-exposure", hasExposure);
  grid.addEventListener("change", changed);
  grid.addEventListener("paste", (event) => pasteBlock(event, boxes) && changed());
  return grid;
}

/**
 * @param {string} label
 * @param {string} pointer
 * @param {number | string | null | undefined} value
 * @param {(value: unknown) => unknown} set
 */
function box(label, pointer, value, set) {
  const change = (/** @type {{target: HTMLInputElement}} */ { target }) => {
    const read = readNumber(target.value);
    target.value = String(read ?? "");
    set(read);
  };
  return element("input", {
    "aria-label": label,
    "data-pointer": pointer,
    value: value ?? "",
    autocomplete: "off",
    change,
  });
}

/**
 * Spreads a block from a spreadsheet over the cells, from the one in focus. A faulty one is refused whole.
 * @param {ClipboardEvent} event
 * @param {HTMLInputElement[][]} boxes
 * @returns {boolean} Whether cells changed.
 */
function pasteBlock(event, boxes) {
  const text = event.clipboardData?.getData("text/plain").replace(/\r?\n$/, "") ?? "";
  const corner = event.target;
  if (!/[\t\n]/.test(text) || !(corner instanceof HTMLInputElement)) return false;
  event.preventDefault();
  const block = text.split(/\r?\n/).map((line) => line.split("\t"));
  const top = boxes.findIndex((line) => line.includes(corner));
  const left = boxes[top].indexOf(corner);
  const fits = block.every((line, i) => boxes[top + i]?.[left + line.length - 1]);
  const doubtful = block.flat().find(isAmbiguous);
  if (!fits || doubtful) {
    corner.setCustomValidity(
      doubtful
        ? `${doubtful} can be read in two ways. Copy the numbers without a mark between the thousands.`
        : `A block of ${block.length} × ${block[0].length} does not fit from here. Copy the numbers without their labels.`,
    );
    corner.reportValidity();
    corner.addEventListener("blur", () => corner.setCustomValidity(""), { once: true });
    return false;
  }
  block.forEach((line, i) =>
    line.forEach((entry, j) => {
      boxes[top + i][left + j].value = entry;
      boxes[top + i][left + j].dispatchEvent(new Event("change"));
    }),
  );
  return true;
}
