// One layer of a triangle as boxes, into which a block from a spreadsheet can be pasted.

/** @import {Triangle} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
import { TextBox } from "../forms/controls.js";
import { Errors, placedAt } from "../forms/errors.js";
import { cellName, labelsOf } from "../labels.js";
import { isAmbiguous, readNumber } from "../numbers.js";
import { html, useContext } from "../preact.js";
import { row, table } from "../table.js";
import { changedAt, unlessEmpty, withFields } from "../unchanging.js";
import { layerName } from "../words.js";

/** The column before the first age. */
const PREMIUM = -1;

/** @type {(triangle: Triangle, layer: string, i: number, j: number, text: string) => Triangle} */
function withCell(triangle, layer, i, j, text) {
  if (j !== PREMIUM) return changedAt(triangle, [layer, i, j], () => readNumber(text));
  const exposure = triangle.values.map((_, k) => (k === i ? readNumber(text) : (triangle.exposure?.[k] ?? null)));
  // While the premiums are being typed, a short list draws one complaint rather than one for each blank.
  return withFields(triangle, {
    exposure: unlessEmpty(exposure.slice(0, exposure.findLastIndex((entry) => entry !== null) + 1)),
  });
}

/** @param {{triangle: Triangle, layer: string, update: Update<Triangle>}} props */
export function CellGrid({ triangle, layer, update }) {
  const placement = useContext(Errors);
  const { origins, developments } = labelsOf(triangle);
  const columns = [...(layer === "values" ? [PREMIUM] : []), ...developments.keys()];

  /** @type {(event: ClipboardEvent, top: number, left: number) => void} A faulty block is refused whole. */
  const paste = (event, top, left) => {
    const text = event.clipboardData?.getData("text/plain").replace(/\r?\n$/, "") ?? "";
    const corner = event.target;
    if (!/[\t\n]/.test(text) || !(corner instanceof HTMLInputElement)) return;
    event.preventDefault();
    const block = text.split(/\r?\n/).map((line) => line.split("\t"));
    const fits =
      top + block.length <= origins.length && block.every((line) => left + line.length <= developments.length);
    const doubtful = block.flat().find(isAmbiguous);
    if (fits && !doubtful) {
      const entries = block.flatMap((line, i) => line.map((entry, j) => ({ i: top + i, j: left + j, entry })));
      update((before) => entries.reduce((now, { i, j, entry }) => withCell(now, layer, i, j, entry), before));
      return;
    }
    corner.setCustomValidity(
      doubtful
        ? `${doubtful} can be read in two ways. Copy the numbers without a mark between the thousands.`
        : `A block of ${block.length} × ${block[0].length} does not fit from here. Copy the numbers without their labels.`,
    );
    corner.reportValidity();
    corner.addEventListener("blur", () => corner.setCustomValidity(""), { once: true });
  };

  const messageRow = (/** @type {{message: unknown}[]} */ placed) =>
    placed.some(({ message }) => message) &&
    html`<tr class="placed">
      <td colspan=${columns.length + 1}>${placed.map(({ message }) => message)}</td>
    </tr>`;
  const line = (/** @type {string} */ origin, /** @type {number} */ i) => {
    const ofRow = placedAt(placement, `/triangle/${layer}/${i}`);
    const placed = columns.map((j) =>
      placedAt(placement, j === PREMIUM ? `/triangle/exposure/${i}` : `/triangle/${layer}/${i}/${j}`),
    );
    const box = (/** @type {number} */ j, /** @type {number} */ k) =>
      html`<${TextBox}
        ...${placed[k].marks}
        aria-label=${j === PREMIUM ? `Premium of ${origin}` : `${layerName(layer)} of ${cellName({ origin, development: developments[j] })}`}
        text=${String((j === PREMIUM ? triangle.exposure?.[i] : triangle[layer][i]?.[j]) ?? "")}
        enter=${(/** @type {string} */ text) => update((before) => withCell(before, layer, i, j, text))}
        onPaste=${(/** @type {ClipboardEvent} */ event) => paste(event, i, j)}
      />`;
    return [row(html`<span ...${ofRow.marks}>${origin}</span>`, columns.map(box)), messageRow([ofRow, ...placed])];
  };
  if (layer !== "values") return table(["Origin", ...developments], origins.map(line));
  const premiums = placedAt(placement, "/triangle/exposure");
  const headings = ["Origin", html`<span ...${premiums.marks}>Premium</span>`, ...developments];
  return table(headings, [messageRow([premiums]), ...origins.map(line)], [], "with-exposure");
}
