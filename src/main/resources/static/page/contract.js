// Reads the OpenAPI document, which is all that the page knows of models and their settings.

/** @import {Schema, Settings} from "./types.js" */
import { callForJson } from "./api.js";

/** @type {Settings} */
let api;

/** @type {Set<string>} */
let fieldNames = new Set();

export async function loadContract() {
  api = await callForJson("/v3/api-docs");
  /** @type {Schema[]} */
  const schemas = Object.values(api.components.schemas);
  fieldNames = new Set(schemas.flatMap(({ properties = {} }) => Object.keys(properties)));
}

/**
 * @param {string} name
 * @returns {Schema}
 */
export function schemaNamed(name) {
  return api.components.schemas[name];
}

/**
 * Follows a reference. What stands beside it, such as the field's own description, wins.
 * @param {Schema} schema
 * @returns {Schema}
 */
export function resolved(schema) {
  return schema.$ref ? { ...schemaNamed(schema.$ref.replace(/.*\//, "")), ...schema } : schema;
}

/**
 * The JSON type, whether or not it may be null.
 * @param {Schema | undefined} schema
 */
export function typeOf(schema) {
  return schema && [resolved(schema).type].flat().find((type) => type !== "null");
}

/**
 * An object's schema with only some of its fields.
 * @param {Schema} schema
 * @param {(name: string, field: Schema) => boolean} keep
 * @returns {Schema}
 */
export function narrowed(schema, keep) {
  const fields = Object.entries(schema.properties ?? {}).filter(([name, field]) => keep(name, field));
  return { ...schema, properties: Object.fromEntries(fields) };
}

/**
 * The schema of each `type` of a family, such as the models. It is empty for any other schema.
 * @param {Schema} family
 * @returns {Record<string, Schema>}
 */
export function variantsOf(family) {
  const mapping = Object.entries(resolved(family).discriminator?.mapping ?? {});
  return Object.fromEntries(mapping.map(([type, $ref]) => [type, resolved({ $ref })]));
}

export function modelTypes() {
  return Object.keys(variantsOf(schemaNamed("Model")));
}

/** @param {string} type */
export function modelSchema(type) {
  return variantsOf(schemaNamed("Model"))[type] ?? {};
}

/**
 * @param {string} route
 * @returns {Schema}
 */
export function requestSchema(route) {
  return resolved(api.paths[route].post.requestBody.content["application/json"].schema);
}

/** Whether the API has a field or a setting of this name. */
export const isFieldName = (/** @type {string} */ name) => fieldNames.has(name);

/**
 * @param {string} route
 * @param {string} mediaType
 */
export function answersIn(route, mediaType) {
  return mediaType in api.paths[route].post.responses["200"].content;
}
