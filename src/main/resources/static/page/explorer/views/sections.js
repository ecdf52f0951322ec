// The parts of the side panel that several views have.

/** @import {Markup} from "../../preact.js" */
/** @import {Settings} from "../../types.js" */
/** @import {Update} from "../../unchanging.js" */
/** @import {Inputs} from "../inputs.js" */
import { narrowed, requestSchema, schemaNamed } from "../../contract.js";
import { Fields } from "../../forms/fields.js";
import { html } from "../../preact.js";
import { within } from "../../unchanging.js";

/** @type {(title: string, ...content: Markup[]) => Markup} */
export const section = (title, ...content) =>
  html`<section>
    <h2>${title}</h2>
    ${content}
  </section>`;

/** @param {string} text */
export const explanation = (text) => html`<p class="note">${text}</p>`;

/**
 * The form for some fields of a route's request.
 * @type {(route: string, names: string[], settings: Settings, update: Update) => Markup}
 */
export function requestFields(route, names, settings, update) {
  const schema = narrowed(requestSchema(route), (name) => names.includes(name));
  return html`<${Fields} schema=${schema} value=${settings} pointer="" update=${update} />`;
}

/** @type {(inputs: Inputs, update: Update<Inputs>) => Markup} */
export function reportSection({ options }, update) {
  const schema = narrowed(schemaNamed("Options"), (name) => name !== "detail");
  return section(
    "Report",
    html`<${Fields} schema=${schema} value=${options} pointer="/options" update=${within(update, "options")} />`,
  );
}
