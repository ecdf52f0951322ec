// One table of a file: its first rows, and the lists that say what its columns are.

/** @import {Schema, Violation} from "../types.js" */
/** @import {FoundTable, Query, TableChoice} from "./reading.js" */
import { querySchema, resolved } from "../contract.js";
import { html } from "../preact.js";
import { choiceName, fieldName, inTradeWords } from "../words.js";
import { LAYERS } from "./reading.js";

/** The settings that name a column of records, with what the trade calls that column. */
const ROLES = new Map([
  ["origin", "Origin"],
  ["valuation", "Payment or valuation date"],
  ["development", "Or the age"],
  ["groupBy", "Segment"],
  ["value", "Paid"],
  ["incurred", "Incurred"],
  ["exposure", "Premium"],
  ["counts", "Claim counts"],
  ["reportedCounts", "Reported counts"],
  ["closedCounts", "Closed counts"],
]);
const EVERYDAY = ["origin", "valuation", "development", "groupBy", "value", "incurred", "exposure", "basis", "asOf"];
const NOT_OF_GRIDS = ["valuation", "development", "groupBy", "value"];
const PLACE = ["table", "sheet"];
export const FORMAT = ["delimiter", "encoding"];
const SHOWN_ROWS = 6;

/**
 * @typedef {object} SettingProps
 * @property {string} name
 * @property {string} [label]
 * @property {string} [value]
 * @property {[value: string, text: string][]} [options] Without them, the schema says what the control is.
 * @property {string} [blank] What leaving it out means.
 * @property {Violation[]} errors
 * @property {(value: string) => unknown} set
 */

/** @param {SettingProps} props */
export function Setting({
  name,
  label = fieldName(name),
  value = "",
  options,
  blank = options ? "None" : "From the file",
  errors,
  set,
}) {
  /** @type {Schema} */
  const schema = resolved(querySchema("/v1/imports").properties?.[name] ?? {});
  const listed = options ?? schema.enum?.map((each) => [each, choiceName(each)]);
  const shared = {
    value,
    "aria-label": label,
    "aria-invalid": errors.some(({ pointer }) => pointer === `/${name}`) || undefined,
    onChange: (/** @type {{target: HTMLInputElement}} */ { target }) => set(target.value.trim()),
  };
  const all = listed && (value && listed.every(([each]) => each !== value) ? [...listed, [value, value]] : listed);
  const control = all
    ? html`<select ...${shared}>
        <option value="">${blank}</option>
        ${all.map(([each, text]) => html`<option value=${each}>${text}</option>`)}
      </select>`
    : html`<input
        ...${shared}
        value=${undefined}
        defaultValue=${value}
        type=${name === "asOf" ? "date" : "text"}
        autocomplete="off"
      />`;
  return html`<label class="stacked" title=${inTradeWords(schema.description ?? "")}>${label}${control}</label>`;
}

/**
 * @param {{choice: TableChoice, tables: FoundTable[], errors: Violation[], set: (settings: Query) => unknown}} props
 */
export function TableSettings({ choice: { table, settings, remembered }, tables, errors, set }) {
  const isRecords = table.layout === "records";
  const put = (/** @type {string} */ name, /** @type {string} */ value) => {
    const rival = value && { valuation: "development", development: "valuation" }[name];
    set(
      Object.fromEntries(Object.entries({ ...settings, [name]: value }).filter(([key, text]) => text && key !== rival)),
    );
  };
  /** @type {[string, string][]} */
  const columns = table.columns.filter(Boolean).map((column) => [column, column]);
  /** @type {[string, string][]} */
  const others = tables
    .filter((other) => other !== table)
    .map(({ number, name }) => [Object.values(settings).includes(name) ? name : String(number), name]);
  const groups = settings.groupBy?.split(",") ?? [];

  const control = (/** @type {string} */ name) => {
    const shared = { name, errors, key: name, blank: name === "origin" && !isRecords ? "From the file" : undefined };
    if (name === "groupBy") {
      const regroup = (/** @type {number} */ k, /** @type {string} */ column) =>
        put(name, [...new Set(groups.toSpliced(k, 1, column).filter(Boolean))].join(","));
      return [...groups, ""].map(
        (value, k) =>
          html`<${Setting}
            ...${shared}
            key=${k}
            label=${k ? "Split further by" : "Segment"}
            value=${value}
            options=${columns}
            set=${(/** @type {string} */ column) => regroup(k, column)}
          />`,
      );
    }
    const options = ROLES.has(name) ? (!isRecords && LAYERS.includes(name) ? others : columns) : undefined;
    const label = name === "basis" ? "Amounts are" : ROLES.get(name);
    return html`<${Setting}
      ...${shared}
      label=${label}
      value=${settings[name]}
      options=${options}
      set=${(/** @type {string} */ value) => put(name, value)}
    />`;
  };

  const names = [...new Set([...EVERYDAY, ...Object.keys(querySchema("/v1/imports").properties ?? {})])].filter(
    (name) =>
      ![...PLACE, ...FORMAT].includes(name) &&
      (isRecords || !(NOT_OF_GRIDS.includes(name) || (LAYERS.includes(name) && others.length === 0))),
  );
  // Most settings are folded away, until an error points at one or names it as the cure.
  const isCalledFor = (/** @type {string} */ name) =>
    errors.some(
      ({ pointer, message }) => pointer === `/${name}` || new RegExp(`\\b${name}=|\\bset ${name}\\b`).test(message),
    );
  const isAtHand = (/** @type {string} */ name) =>
    EVERYDAY.includes(name) || (name in settings && name !== "range") || isCalledFor(name);
  const roleOf = (/** @type {string} */ column) => {
    const name = [...ROLES.keys()].find((role) =>
      role === "groupBy" ? groups.includes(column) : settings[role] === column,
    );
    return name && (isRecords || !LAYERS.includes(name))
      ? ({ valuation: "Date", development: "Age" }[name] ?? ROLES.get(name))
      : "";
  };
  const roles = table.columns.map(roleOf);

  return html`<div class="scroller preview">
      <table aria-label="The first rows">
        <thead>
          <tr>
            ${table.columns.map((column, j) => html`<th scope="col" class=${roles[j] && "taken"}><b>${roles[j]}</b>${column}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${table.rows.slice(0, SHOWN_ROWS).map(
            (cells) =>
              html`<tr>
                ${roles.map((role, j) => html`<td class=${role && "taken"}>${cells[j]}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    <p class="note">
      ${remembered ? "These are your choices for the last file with these columns." : "These choices are the likely ones."}
      ${" "}Check them, above all whether the amounts are cumulative or incremental.
    </p>
    <div class="choices">${names.filter(isAtHand).map(control)}</div>
    <details class="group">
      <summary>Periods, counts and number formats</summary>
      <div class="choices">${names.filter((name) => !isAtHand(name)).map(control)}</div>
    </details>`;
}
