// The dialog that adds, changes or removes one method of one segment. Its form comes from the OpenAPI document.

/** @import {Problem} from "../../types.js" */
/** @import {Fitted} from "../methods.js" */
/** @import {Method, Segment} from "../types.js" */
import { Refusal, problemOf } from "../../api.js";
import { Built, ProblemBanner } from "../../components.js";
import { narrowed, schemaNamed } from "../../contract.js";
import { openDialog } from "../../dialog.js";
import { element } from "../../dom.js";
import { fields } from "../../forms/fields.js";
import { takesPattern } from "../../forms/model-change.js";
import { modelForm } from "../../forms/model-form.js";
import { html, useMemo, useRef, useState } from "../../preact.js";
import { clearProblem, placeError } from "../../problems.js";
import { choiceName } from "../../words.js";
import { editSegment } from "../edits.js";
import {
  choicesIn,
  factorMethod,
  follows,
  layerOf,
  methodsOf,
  patternOf,
  unusedName,
  withPattern,
} from "../methods.js";
import { reweighted, weightOf, withChoices } from "../selections.js";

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
  const others = isLadder ? withPattern(before, ladder, patternOf(method.model)) : before;
  const shares = sharesFactors && ladder && takesPattern(method.model.type);
  const own = shares ? { ...method, model: { ...method.model, pattern: patternOf(ladder.model) } } : method;
  const segment = { ...now.segment, methods: k < 0 ? [...others, own] : others.with(k, own) };
  if (k < 0 || name === method.name) return segment;
  const renamed = reweighted(choicesIn(now), (weights) =>
    Object.fromEntries(Object.entries(weights).map(([each, weight]) => [each === name ? method.name : each, weight])),
  );
  return withChoices(segment, renamed);
}

/** @type {(now: Fitted, name: string) => Segment} */
function withoutMethod(now, name) {
  const choices = choicesIn(now);
  if ([choices.usual, ...choices.byOrigin].some(({ weights }) => weightOf(weights, name) > 0))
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
  /** @type {Method} The forms write into this copy. */
  const method = useMemo(
    () => JSON.parse(JSON.stringify(original ?? { name: "", model: { type: "bornhuetter-ferguson" } })),
    [],
  );
  const ladder = factorMethod(methods, layerOf(method.model));
  const [sharesFactors, setSharesFactors] = useState(
    !original || !takesPattern(original.model.type) || Boolean(ladder && follows(original, ladder)),
  );
  const [, setChanges] = useState(0);
  const [problem, setProblem] = useState(/** @type {Problem | undefined} */ (undefined));
  const form = useRef(/** @type {any} */ (null));

  const { type, layer } = method.model;
  const usualName = unusedName(
    `${layer === "incurred" ? "Incurred " : ""}${choiceName(type)}`,
    methods.filter((each) => each !== original),
  );
  const offersFactors = Boolean(ladder) && takesPattern(type);
  const run = (/** @type {() => Promise<void>} */ edit) => () => {
    clearProblem(form.current, element("div"));
    edit().then(close, (failure) => {
      const refused = problemOf(failure);
      const errors = refused.errors.filter(
        (error) =>
          !placeError(form.current, { ...error, pointer: error.pointer.replace(/^\/segments\/0\/methods\/\d+/, "") }),
      );
      setProblem(errors.length > 0 || refused.errors.length === 0 ? { ...refused, errors } : undefined);
      form.current.querySelector("[aria-invalid]")?.focus();
    });
  };
  const apply = run(() => {
    const named = { ...structuredClone(method), name: method.name.trim() || usualName };
    return editSegment(
      fitted.segment.id,
      `${original ? "changed" : "added"} ${named.name}`,
      (now) => withMethod(now, name, named, sharesFactors),
      async (_, result) => (await result).methods.find((each) => each.name === named.name)?.problem,
    );
  });
  const remove = run(() =>
    editSegment(fitted.segment.id, `removed ${name}`, (now) => withoutMethod(now, String(name))),
  );
  const changed = () => setChanges((count) => count + 1);
  const forms = () => [
    modelForm(method.model, "/model", changed),
    fields(
      narrowed(schemaNamed("ReviewMethod"), (field) => !["name", "model"].includes(field)),
      method,
      "",
      changed,
    ),
  ];
  return html`<div ref=${form} class=${offersFactors && sharesFactors ? "method-form shares-factors" : "method-form"}>
      <div class="field">
        <label for="method-name">Name</label>
        <input
          id="method-name"
          data-pointer="/name"
          autocomplete="off"
          placeholder=${usualName}
          defaultValue=${name}
          onInput=${(/** @type {{target: HTMLInputElement}} */ { target }) => (method.name = target.value)}
        />
      </div>
      <${Built} build=${forms} inputs=${[]} />
      ${
        offersFactors &&
        html`<label class="tick">
          <input type="checkbox" checked=${sharesFactors} onChange=${() => setSharesFactors(!sharesFactors)} />
          Develop by the selected ${choiceName(layerOf(method.model)).toLowerCase()} factors and tail
        </label>`
      }
    </div>
    ${problem && html`<${ProblemBanner} problem=${problem} />`}
    <footer>
      ${original && html`<button type="button" class="link apart" onClick=${remove}>Remove this method</button>`}
      <button type="button" onClick=${close}>Cancel</button>
      <button type="button" class="primary" onClick=${apply}>${original ? "Apply" : "Add the method"}</button>
    </footer>`;
}
