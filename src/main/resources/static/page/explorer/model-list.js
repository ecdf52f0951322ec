/** @import {Model} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
import { Fold } from "../components.js";
import { modelTypes } from "../contract.js";
import { useErrorWithin } from "../forms/errors.js";
import { Adder } from "../forms/fields.js";
import { ModelForm } from "../forms/model-form.js";
import { html, useRef } from "../preact.js";
import { within } from "../unchanging.js";
import { choiceName, settingsInWords } from "../words.js";

/**
 * The models of a comparison or a back-test.
 * @param {{models: Model[], update: Update<Model[]>}} props
 */
export function ModelList({ models, update }) {
  const list = useRef(/** @type {any} */ (null));
  const countAtFirst = useRef(models.length).current;
  const entry = (/** @type {Model} */ model, /** @type {number} */ k) => {
    const remove = () => {
      list.current.querySelector("summary").focus();
      update((before) => before.toSpliced(k, 1));
    };
    const title = html`${`${k + 1}. ${choiceName(model.type)} `}<span class="note">${settingsInWords(model)}</span>`;
    return html`<${ModelFold} summary=${title} pointer=${`/models/${k}`} startsOpen=${k >= countAtFirst}>
      <${ModelForm} key=${models.length} model=${model} pointer=${`/models/${k}`} update=${within(update, k)} />
      ${models.length > 1 && html`<button type="button" class="link" onClick=${remove}>Remove</button>`}
    <//>`;
  };
  const add = (/** @type {string} */ type) => update((before) => [...before, { type }]);
  return html`<div ref=${list}>
    ${models.map(entry)}<${Adder} label="Add a model" types=${modelTypes()} add=${add} />
  </div>`;
}

/**
 * A fold around a model's form, which opens for an error in it.
 * @param {Parameters<typeof Fold>[0] & {pointer: string}} props
 */
export function ModelFold({ pointer, ...fold }) {
  return html`<${Fold} ...${fold} reveal=${useErrorWithin(pointer)} />`;
}
