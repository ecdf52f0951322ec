// The parts of the side panel that several views have.

/** @import {Settings} from "../../types.js" */
/** @import {Child} from "../../dom.js" */
/** @import {Inputs} from "../inputs.js" */
import { narrowed, requestSchema, schemaNamed } from "../../contract.js";
import { element } from "../../dom.js";
import { fields } from "../../forms/fields.js";

/**
 * @param {string} title
 * @param {...(Child | Child[])} content
 */
export function section(title, ...content) {
  return element("section", {}, element("h2", {}, title), ...content);
}

/** @param {string} text */
export function explanation(text) {
  return element("p", { class: "note" }, text);
}

/**
 * The form for some fields of a route's request.
 * @param {string} route
 * @param {string[]} names
 * @param {Settings} settings
 * @param {() => unknown} run
 */
export function requestFields(route, names, settings, run) {
  const schema = narrowed(requestSchema(route), (name) => names.includes(name));
  return fields(schema, settings, "", run);
}

/**
 * @param {Inputs} inputs
 * @param {() => unknown} run
 */
export function reportSection({ options }, run) {
  const schema = narrowed(schemaNamed("Options"), (name) => name !== "detail");
  return section("Report", fields(schema, options, "/options", run));
}
