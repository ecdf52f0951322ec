// The triangle as it is sent: its settings, its cells, its premiums and its other layers.

/** @import {Imported, Triangle} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
/** @import {Inputs} from "./inputs.js" */
import { Fold } from "../components.js";
import { narrowed, schemaNamed, typeOf } from "../contract.js";
import { Errors, placedAt, useErrorWithin } from "../forms/errors.js";
import { Fields } from "../forms/fields.js";
import { openImporter } from "../importer/importer.js";
import { labelsOf } from "../labels.js";
import { html, useContext } from "../preact.js";
import { UnlessHuge } from "../table.js";
import { changedAt, withFields } from "../unchanging.js";
import { layerName } from "../words.js";
import { CellGrid } from "./cell-grid.js";
import { withLayer } from "./layers.js";

const COMPANIONS = ["incurred", "counts", "reportedCounts", "closedCounts"];

/** @param {{triangle: Triangle, update: Update<Triangle>, updateInputs: Update<Inputs>}} props */
export function DataEditor({ triangle, update, updateInputs }) {
  const placement = useContext(Errors);
  const { origins, developments } = labelsOf(triangle);
  const extras = ["exposure", "cellExposure", ...COMPANIONS].filter((each) => triangle[each]);
  const outline = [
    `${origins.length} origins × ${developments.length} ages`,
    triangle.basis,
    ...extras.map((each) => `with ${layerName(each).toLowerCase()}`),
  ];

  const bring = (/** @type {string} */ name) => {
    const take = (/** @type {Imported} */ imported) =>
      void updateInputs((inputs) => ({
        ...changedAt(inputs, ["segments", inputs.shown, "triangle"], (before) => withLayer(before, name, imported)),
        warnings: [...inputs.warnings, ...imported.warnings],
      }));
    openImporter({ title: `Add ${layerName(name).toLowerCase()}`, uses: [{ label: "Add", take }] });
  };
  const layer = (/** @type {string} */ name) => {
    const { marks, message } = placedAt(placement, `/triangle/${name}`);
    if (!triangle[name]) {
      return html`<div key=${name} class="layer absent">
        <div ...${marks}>
          <button type="button" onClick=${() => bring(name)}>Add ${layerName(name).toLowerCase()}…</button>${message}
        </div>
      </div>`;
    }
    const remove = () => update((before) => withFields(before, { [name]: undefined }));
    return html`<div key=${name} class="layer">
      <div ...${marks}>
        <h3>${layerName(name)}</h3>
        ${name !== "values" && html`<button type="button" class="link" onClick=${remove}>Remove</button>`}${message}
      </div>
      <${UnlessHuge}
        cells=${origins.length * developments.length}
        draw=${() => html`<${CellGrid} triangle=${triangle} layer=${name} update=${update} />`}
      />
    </div>`;
  };
  const body = () => {
    const { marks, message } = placedAt(placement, "/triangle");
    const settings = narrowed(schemaNamed("Triangle"), (name, field) => typeOf(field) !== "array" || name === "earned");
    return html`<div>
      <div ...${marks}>
        <${Fields} schema=${settings} value=${triangle} pointer="/triangle" update=${update} />${message}
      </div>
      <p class="note">
        Type or paste into any cell, with a point before decimals. Blank is unknown, and 0 is an observation. The
        premium may be any measure of exposure.
      </p>
      ${["values", ...(triangle.cellExposure ? ["cellExposure"] : []), ...COMPANIONS].map(layer)}
    </div>`;
  };
  const summary = html`<h2>Data and premiums</h2>
    <span class="note">${outline.join(" · ")}</span>`;
  return html`<${Fold} id="data" class="card" summary=${summary} reveal=${useErrorWithin("/triangle")}>${body}<//>`;
}
