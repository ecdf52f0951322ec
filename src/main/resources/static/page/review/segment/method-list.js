/** @import {SegmentProps} from "../types.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { choiceName, inTradeWords } from "../../words.js";
import { factorMethod, follows, layerOf, methodsOf } from "../methods.js";
import { editMethod } from "./method-form.js";

/** @param {SegmentProps} props */
export function MethodList(props) {
  const methods = methodsOf(props);
  const items = methods.map((method, k) => {
    const { model, adjustments, name, note } = method;
    const ladder = factorMethod(methods, layerOf(model));
    const traits = [
      !name.toLowerCase().includes(choiceName(model.type).toLowerCase()) && choiceName(model.type),
      ladder &&
        (method === ladder || follows(method, ladder)) &&
        `selected ${choiceName(layerOf(model)).toLowerCase()} factors`,
      ...(adjustments ?? []).map(({ type }) => choiceName(type).toLowerCase()),
      note,
    ];
    const problem = props.result.methods[k]?.problem;
    return html`<li key=${k}>
      <button type="button" class="link" title=${`Change ${name}`} onClick=${() => editMethod(props, name)}>
        ${name}
      </button>
      <span class="note">${traits.filter(Boolean).join(" · ")}</span>
      ${problem && html`<p class="message">${inTradeWords(problem.detail)}</p>`}
    </li>`;
  });
  return html`<${Card}
    title="Methods"
    aside=${html`<button type="button" onClick=${() => editMethod(props)}>Add a method…</button>`}
  >
    <ul class="methods">
      ${items}
    </ul>
  <//>`;
}
