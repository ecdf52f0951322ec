// The development factors of one layer: what they feed, the table in which they are selected, and the tail.

/** @import {Settings} from "../../types.js" */
/** @import {SegmentProps} from "../types.js" */
import { Card } from "../../components.js";
import { labelsOf } from "../../labels.js";
import { html } from "../../preact.js";
import { layerName } from "../../words.js";
import { factorsOf } from "../answers.js";
import { attempt, editSegment } from "../edits.js";
import {
  CHAIN_LADDER,
  asFitted,
  choicesIn,
  factorMethod,
  follows,
  methodsOf,
  patternOf,
  unusedName,
  withPattern,
} from "../methods.js";
import { methodsInUse, reweighted, withChoices } from "../selections.js";
import { Waiting } from "../waiting.js";
import { LinkRatioTable } from "./link-ratios.js";
import { Tail } from "./tail.js";

/** @typedef {(label: string, change: (pattern: Settings) => Settings) => Promise<void>} EditPattern */

const inProse = new Intl.ListFormat("en-GB");

/**
 * The factors and the tail that the last review selected, by the ages at which they start.
 * @type {(fitted: SegmentProps, layer: string) => {ages: string[], factors: (number | null)[]} | undefined}
 */
function lastFactors({ review: { previous }, segment: { id } }, layer) {
  const before = previous?.segments.find((each) => String(each.id) === String(id));
  if (!before?.triangle?.[layer]) return undefined;
  const methods = before.methods ?? previous?.methods ?? [{ name: "", model: { type: CHAIN_LADDER, layer } }];
  const ladder = factorMethod(methods, layer);
  const ratios = ladder && factorsOf(before.triangle, asFitted(before, ladder)).answer?.linkRatios;
  const ages = labelsOf(before.triangle).developments;
  return (
    ratios && {
      ages,
      factors: ages.map((_, j) => (j + 1 < ages.length ? ratios.selected?.[j] : ratios.toUltimate.at(-1)) ?? null),
    }
  );
}

/** @param {SegmentProps & {layer: string}} props */
export function FactorsView({ layer, ...fitted }) {
  const { id, triangle } = fitted.segment;
  const name = layerName(layer);
  const methods = methodsOf(fitted);
  const ladder = factorMethod(methods, layer);
  if (!ladder) {
    const add = () =>
      editSegment(id, `added a chain ladder on ${name.toLowerCase()}`, (now) => {
        const method = {
          name: unusedName(`${name} chain ladder`, methodsOf(now)),
          model: { type: CHAIN_LADDER, layer },
        };
        return { ...now.segment, methods: [...methodsOf(now), method] };
      });
    return html`<section class="card">
      <div class="empty">
        <p>Factors are selected in a chain ladder, and this segment has none on ${name.toLowerCase()}.</p>
        <button type="button" onClick=${() => attempt("Chain ladder", add)}>Add a chain ladder</button>
      </div>
    </section>`;
  }

  const { answer, problem } = factorsOf(triangle, asFitted(fitted.segment, ladder));
  if (!answer && !problem) return html`<${Waiting} />`;

  /** @type {EditPattern} */
  const editPattern = (label, change) =>
    editSegment(
      id,
      `${name.toLowerCase()} factors, ${label}`,
      (now) => {
        const own = methodsOf(now);
        const held = factorMethod(own, layer) ?? ladder;
        return withPattern(now.segment, own, held, change(patternOf(asFitted(now.segment, held).model)));
      },
      async (segment) => {
        const asked = factorsOf(triangle, asFitted(segment, factorMethod(segment.methods ?? methods, layer) ?? ladder));
        await asked.settled;
        // Factors that already fail may take several edits to mend.
        return problem && asked.problem?.status === 422 ? undefined : asked.problem;
      },
    );
  const select = () =>
    editSegment(id, `selected ${ladder.name}`, (now) =>
      withChoices(
        now.segment,
        reweighted(choicesIn(now), () => ({ [ladder.name]: 1 })),
      ),
    );

  const fed = methods.filter((method) => method === ladder || follows(method, ladder)).map((method) => method.name);
  const used = methodsInUse(choicesIn(fitted));
  const counts = fed.some((each) => used.includes(each));
  const shared = {
    triangle,
    last: lastFactors(fitted, layer),
    pattern: patternOf(asFitted(fitted.segment, ladder).model),
    ratios: answer?.linkRatios,
    edit: editPattern,
  };
  return html`${problem && html`<${Waiting} problem=${problem} />`}
    <${Card}
      title=${`${name} link ratios`}
      aside="Click a ratio to exclude it. Click an average, or type a factor, to select it."
    >
      <p class=${counts ? "feeds" : "feeds idle"}>
        <span>
          These factors feed ${inProse.format(fed)}.${" "}
          ${counts ? `The reserve rests on ${inProse.format(used)}.` : `They do not move the reserve yet, which rests on ${inProse.format(used) || "your own ultimates"}.`}
        </span>
        ${!counts && ladder.name && html`<button type="button" onClick=${() => attempt(ladder.name, select)}>Select ${ladder.name}</button>`}
      </p>
      <${LinkRatioTable} ...${shared} />
    <//>
    <${Tail} ...${shared} />`;
}
