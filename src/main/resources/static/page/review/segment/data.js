// A segment's triangles as they were read, and the few settings that belong to no other step.

/** @import {Settings} from "../../types.js" */
/** @import {Segment, SegmentProps} from "../types.js" */
import { Refusal } from "../../api.js";
import { Card, Headings, Switcher, Table } from "../../components.js";
import { modelTypes } from "../../contract.js";
import { labelsOf } from "../../labels.js";
import { formatFor, isAmbiguous } from "../../numbers.js";
import { html, useState } from "../../preact.js";
import { changedAt } from "../../unchanging.js";
import { choiceName, layerName } from "../../words.js";
import { Choice, LabelledBox, numberIn } from "../box.js";
import { editBook, editSegment } from "../edits.js";
import { EarningCard } from "./earning.js";
import { LeaveOut } from "./leave-out.js";

const LAYERS = ["values", "incurred", "counts", "reportedCounts", "closedCounts"];

/** @param {SegmentProps} props */
export function DataView(props) {
  const { review, amount } = props;
  const { id, triangle, note, risk, sharesExposure } = props.segment;
  const { origins, developments } = labelsOf(triangle);
  const layers = LAYERS.filter((each) => triangle[each]);
  const [shown, show] = useState(layerName(layers[0]));
  const layer = layers.find((each) => layerName(each) === shown) ?? layers[0];
  const format = /counts/i.test(layer) ? formatFor([1e4]) : amount;
  const set = (/** @type {string} */ label, /** @type {Settings} */ changes) =>
    editSegment(id, label, ({ segment }) => ({ ...segment, ...changes }));
  const setPremiums = (/** @type {string} */ text) => {
    const entries = text.split(/[\s;]+/);
    const doubtful = entries.find(isAmbiguous);
    if (doubtful)
      throw Refusal.of("A slip", `"${doubtful}" can be read in two ways. Leave out the mark between thousands.`);
    const exposure = text ? entries.map(numberIn) : undefined;
    const change = (/** @type {Segment} */ segment) => changedAt(segment, ["triangle", "exposure"], () => exposure);
    if (!sharesExposure) return editSegment(id, "premiums", ({ segment }) => change(segment));
    return editBook(`Premiums of ${sharesExposure}`, (now) => ({
      ...now,
      segments: now.segments.map((each) =>
        each.triangle && each.sharesExposure === sharesExposure ? change(each) : each,
      ),
    }));
  };

  const switcher =
    layers.length > 1 &&
    html`<${Switcher} label="Show" names=${layers.map(layerName)} chosen=${layerName(layer)} choose=${show} />`;
  return html`<${Card} title=${`${layerName(layer)}, ${triangle.basis}`} aside=${switcher}>
      <${Table}>
        <${Headings} names=${["Origin", ...(triangle.exposure ? ["Premium"] : []), ...developments]} />
        <tbody>
          ${origins.map(
            (origin, i) =>
              html`<tr>
                <th scope="row">${origin}</th>
                ${triangle.exposure && html`<td class="given">${amount(triangle.exposure[i])}</td>`}
                ${developments.map((_, j) => html`<td>${format(triangle[layer][i]?.[j])}</td>`)}
              </tr>`,
          )}
        </tbody>
      <//>
      <p class="note">To correct an amount, drop the corrected file on the page and choose “Correct this quarter”.</p>
    <//>
    <${Card} title="This segment" aside=${html`<${LeaveOut} review=${review} id=${id} />`}>
      <div class="choices">
        <${Choice}
          label="Model for the standard error"
          value=${risk?.type ?? ""}
          options=${[["", `Default (${choiceName(review.risk?.type ?? "consensus")})`], ...modelTypes().map((type) => [type, choiceName(type)])]}
          choose=${(/** @type {string} */ type) => set("risk model", { risk: type ? { type } : undefined })}
        />
        <${LabelledBox}
          wide
          kind="prose"
          label="Premiums, oldest origin first"
          placeholder="Paste a column from Excel"
          text=${triangle.exposure?.join(" ") ?? ""}
          enter=${setPremiums}
        />
        <${LabelledBox}
          wide
          kind="prose"
          label="Note on the segment"
          text=${note ?? ""}
          enter=${(/** @type {string} */ text) => set("note", { note: text || undefined })}
        />
      </div>
    <//>
    <${EarningCard} ...${props} />`;
}
