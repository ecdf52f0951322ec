// The dialog that adds, changes or removes one method of one segment. Its form comes from the OpenAPI document.

/** @import {From} from "../../preact.js" */
/** @import {Fitted} from "../methods.js" */
/** @import {Method, Segment} from "../types.js" */
import { Refusal } from "../../api.js";
import { narrowed, schemaNamed } from "../../contract.js";
import { openDialog } from "../../dialog.js";
import { Fields } from "../../forms/fields.js";
import { FormDialog } from "../../forms/form-dialog.js";
import { takesPattern } from "../../forms/model-change.js";
import { ModelForm } from "../../forms/model-form.js";
import { html, useState } from "../../preact.js";
import { withFields, within } from "../../unchanging.js";
import { choiceName } from "../../words.js";
import { editSegment } from "../edits.js";
import {
  CHAIN_LADDER,
  choicesIn,
  factorMethod,
  follows,
  layerOf,
  methodsOf,
  patternOf,
  sharedPattern,
  unusedName,
  withPattern,
} from "../methods.js";
import { reweighted, weightOf, withChoices } from "../selections.js";

const METHOD_POINTER = /^\/segments\/0\/methods\/\d+/;

/** @type {(fitted: Fitted, name?: string) => void} Without a name, it adds one. */
export function editMethod(fitted, name) {
  openDialog(name ?? "Add a method", MethodForm, { fitted, name }, "method");
}

/** @type {(now: Fitted, name: string | undefined, method: Method, sharesFactors: boolean) => Segment} */
function withMethod(now, name, method, sharesFactors) {
  const before = methodsOf(now);
  const k = before.findIndex((each) => each.name === name);
  const ladder = factorMethod(before, layerOf(method.model));
  const isLadder = ladder && ladder === before[k] && method.model.type === ladder.model.type;
  const isShared = Boolean(
    ladder?.usesPattern && sharesFactors && (takesPattern(method.model.type) || method.model.type === CHAIN_LADDER),
  );
  const base =
    isLadder && !ladder.usesPattern ? withPattern(now.segment, before, ladder, patternOf(method.model)) : now.segment;
  const others = base.methods ?? before;
  const isCopied =
    sharesFactors &&
    ladder &&
    takesPattern(method.model.type) &&
    !(isShared && sharedPattern(base, layerOf(method.model)));
  const model = isCopied ? { ...method.model, pattern: patternOf(ladder.model) } : method.model;
  const own = withFields(method, { model, usesPattern: isShared || undefined });
  const segment = { ...base, methods: k < 0 ? [...others, own] : others.with(k, own) };
  if (k < 0 || name === method.name) return segment;
  const renamed = reweighted(choicesIn(now), (weights) =>
    Object.fromEntries(Object.entries(weights).map(([each, weight]) => [each === name ? method.name : each, weight])),
  );
  return withChoices(segment, renamed);
}

/** @type {(now: Fitted, name: string) => Segment} */
function withoutMethod(now, name) {
  const choices = choicesIn(now);
  if ([choices.usual, ...choices.newest, ...choices.byOrigin].some(({ weights }) => weightOf(weights, name) > 0))
    throw Refusal.of(
      "It has weight",
      "Select another method in its place first, also in the row for every origin under Weights.",
    );
  const rest = reweighted(choices, (weights) =>
    Object.fromEntries(Object.entries(weights).filter(([each]) => each !== name)),
  );
  return withChoices({ ...now.segment, methods: methodsOf(now).filter((each) => each.name !== name) }, rest);
}

/** @param {{fitted: Fitted, name?: string, close: () => void}} props */
function MethodForm({ fitted, name, close }) {
  const methods = methodsOf(fitted);
  const original = methods.find((each) => each.name === name);
  const [method, update] = useState(original ?? { name: "", model: { type: "bornhuetter-ferguson" } });
  const ladder = factorMethod(methods, layerOf(method.model));
  const [sharesFactors, setSharesFactors] = useState(
    !original ||
      Boolean(ladder && follows(original, ladder)) ||
      !(takesPattern(original.model.type) || ladder?.usesPattern),
  );

  const { type, layer } = method.model;
  const usualName = unusedName(
    `${layer === "incurred" ? "Incurred " : ""}${choiceName(type)}`,
    methods.filter((each) => each !== original),
  );
  const offersFactors =
    Boolean(ladder) && (takesPattern(type) || (type === CHAIN_LADDER && Boolean(ladder?.usesPattern)));
  const ofPattern = type === CHAIN_LADDER ? Object.keys(schemaNamed("Pattern").properties ?? {}) : ["pattern"];
  const apply = () => {
    const named = { ...method, name: method.name.trim() || usualName };
    return editSegment(
      fitted.segment.id,
      `${original ? "changed" : "added"} ${named.name}`,
      (now) => withMethod(now, name, named, sharesFactors),
      async (_, result) => (await result).methods.find((each) => each.name === named.name)?.problem,
    );
  };
  const remove = () => editSegment(fitted.segment.id, `removed ${name}`, (now) => withoutMethod(now, String(name)));
  const rename = (/** @type {From} */ { target: { value } }) => update((before) => ({ ...before, name: value }));
  const others = narrowed(schemaNamed("ReviewMethod"), (field) => !["name", "model", "usesPattern"].includes(field));
  return html`<${FormDialog}
    root=${METHOD_POINTER}
    apply=${{ label: original ? "Apply" : "Add the method", run: apply }}
    remove=${original && { label: "Remove this method", run: remove }}
    close=${close}
  >
    <div class="field">
      <label for="method-name">Name</label>
      <input id="method-name" autocomplete="off" placeholder=${usualName} value=${method.name} onInput=${rename} />
    </div>
    <${ModelForm}
      model=${method.model}
      pointer="/model"
      update=${within(update, "model")}
      hidden=${offersFactors && sharesFactors ? ofPattern : []}
    />
    <${Fields} schema=${others} value=${method} pointer="" update=${update} />
    ${
      offersFactors &&
      html`<label class="tick">
        <input type="checkbox" checked=${sharesFactors} onChange=${() => setSharesFactors(!sharesFactors)} />
        Develop by the selected ${choiceName(layerOf(method.model)).toLowerCase()} factors and tail
      </label>`
    }
  <//>`;
}
