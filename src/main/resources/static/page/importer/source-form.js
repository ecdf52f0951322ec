// One source of the recipe: the first rows of its table, and the lists that say what its columns are.

/** @import {From} from "../preact.js" */
/** @import {Schema, Settings} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
/** @import {Source, Table} from "./recipes.js" */
import { Fold } from "../components.js";
import { narrowed, resolved, schemaNamed } from "../contract.js";
import { Errors } from "../forms/errors.js";
import { Fields } from "../forms/fields.js";
import { html, useContext } from "../preact.js";
import { unlessEmpty, withFields } from "../unchanging.js";
import { choiceName, fieldName } from "../words.js";
import {
  CLAIM_MEASURES,
  MEASURES,
  claimMeasuresOf,
  isGrid,
  isRecords,
  tableNamed,
  tableOf,
  termsOf,
} from "./recipes.js";

const SHOWN_ROWS = 5;
const ROLES = {
  origin: "Origin",
  valuation: "Payment or valuation date",
  development: "Or the age",
  claim: "Claim number",
};
const OF_RECORDS = ["valuation", "development", "groupBy", "claim", "closedWhen", "split"];

/** @param {{label: string, value?: string, options: string[], blank?: string, name?: (option: string) => string, set: (value: string) => unknown}} props */
export function Pick({ label, value = "", options, blank = "None", name = String, set }) {
  return html`<label class="stacked">
    ${label}
    <select aria-label=${label} value=${value} onChange=${(/** @type {From} */ { target }) => set(target.value)}>
      ${(blank || !value) && html`<option value="">${blank}</option>`}
      ${[...new Set([...options, ...(value ? [value] : [])])].map((each) => html`<option value=${each}>${name(each)}</option>`)}
    </select>
  </label>`;
}

/** @type {(measure: Settings | undefined) => string} */
function inWords(measure) {
  const only = Object.values(measure?.where ?? {})
    .flat()
    .join(", ");
  return [measure?.add?.join(" + "), ...(measure?.subtract ?? [])].filter(Boolean).join(" − ") + (only && ` (${only})`);
}

/**
 * The schema of a source, in which each setting that names columns or tables offers those of the file.
 * @type {(source: Source, columns: string[], terms: string[]) => Schema}
 */
function schemaFor(source, columns, terms) {
  const { properties = {} } = narrowed(
    schemaNamed("RecipeSource"),
    (name) => name !== "file" && !(isGrid(source) && OF_RECORDS.includes(name)),
  );
  /** @type {(schema: Schema, fields: string[], names: string[]) => Schema} */
  const offering = (schema, fields, names) => {
    const { properties: own = {}, ...rest } = resolved(schema);
    const offered = fields
      .filter((name) => own[name])
      .map((name) => [
        name,
        { ...own[name], verbatim: true, ...(own[name].items ? { items: { enum: names } } : { enum: names }) },
      ]);
    return { ...rest, $ref: undefined, properties: { ...own, ...Object.fromEntries(offered) } };
  };
  const inner = [
    ...MEASURES.map(
      (name) => /** @type {const} */ ([name, ["add", "subtract"], name === "exposure" ? columns : terms]),
    ),
    /** @type {const} */ (["split", ["event"], columns]),
    /** @type {const} */ (["currency", ["column"], columns]),
  ].flatMap(([name, fields, names]) =>
    properties[name] ? [[name, offering(properties[name], [...fields], names)]] : [],
  );
  return offering(
    { properties: { ...properties, ...Object.fromEntries(inner) } },
    [...Object.keys(ROLES), "groupBy"],
    columns,
  );
}

/**
 * @param {object} props
 * @param {Source} props.source
 * @param {Table[]} props.tables Those of its file.
 * @param {string} props.pointer
 * @param {(change: (source: Source) => Source, paths?: string[][]) => unknown} props.update Questions at the paths count as answered.
 */
export function SourceForm({ source, tables, pointer, update }) {
  const table = tableOf(source, tables) ?? tableNamed(tables, source.table ?? "") ?? tables[0];
  const columns = table.columns.filter(Boolean);
  const grids = tables.filter(({ layout }) => layout === "grid").map(({ name }) => name);
  const terms = isGrid(source) ? grids : columns;
  const measures = claimMeasuresOf(source);
  const bases = new Set(measures.map((name) => source[name].basis));
  const put = (/** @type {Settings} */ changes) =>
    update(
      (before) => withFields(before, changes),
      Object.keys(changes).map((name) => [name]),
    );

  const role = (/** @type {keyof typeof ROLES} */ name) => {
    const rival = { valuation: "development", development: "valuation", origin: "", claim: "" }[name];
    const set = (/** @type {string} */ column) =>
      put({ [name]: column || undefined, ...(rival && column && { [rival]: undefined }) });
    return html`<${Pick} label=${ROLES[name]} value=${source[name]} options=${columns} set=${set} />`;
  };
  const groups = source.groupBy ?? [];
  const group = (/** @type {string} */ value, /** @type {number} */ k) => {
    const set = (/** @type {string} */ column) =>
      put({ groupBy: unlessEmpty([...new Set(groups.toSpliced(k, 1, column).filter(Boolean))]) });
    return html`<${Pick} label=${k ? "Split further by" : "Segment"} value=${value} options=${columns} set=${set} />`;
  };
  const measure = (/** @type {string} */ name) => {
    const now = inWords(source[name]) || (source[name] && table.name);
    const basis =
      name === "exposure"
        ? undefined
        : (source[name]?.basis ?? (name === "caseReserve" ? "cumulative" : [...bases][0]) ?? "cumulative");
    const set = (/** @type {string} */ term) =>
      term === now || put({ [name]: term ? withFields({}, { add: [term], basis }) : undefined });
    return html`<${Pick}
      label=${fieldName(name)}
      value=${now}
      options=${name === "exposure" ? columns : terms}
      set=${set}
    />`;
  };
  const basis = (/** @type {string} */ label, /** @type {string[]} */ names) => {
    const set = (/** @type {string} */ value) =>
      update(
        (before) =>
          withFields(before, Object.fromEntries(names.map((name) => [name, { ...before[name], basis: value }]))),
        names.map((name) => [name, "basis"]),
      );
    return html`<${Pick}
      label=${label}
      value=${source[names[0]].basis}
      options=${["cumulative", "incremental"]}
      blank=""
      name=${choiceName}
      set=${set}
    />`;
  };
  const everyday = CLAIM_MEASURES.filter((name, k) => k < 3 || source[name]);
  const isListing = table.layout === "records";
  const lists = [
    isListing && [
      role("origin"),
      role("valuation"),
      role("development"),
      [...groups, ""].map(group),
      isRecords(source) && role("claim"),
    ],
    (isListing || grids.length > 1) && everyday.map(measure),
    measure("exposure"),
    bases.size === 1
      ? basis("Amounts are", measures)
      : measures.map((name) => basis(`${fieldName(name)}: amounts are`, [name])),
  ];

  const roleOf = (/** @type {string} */ column) => {
    const own = Object.entries({ origin: "Origin", valuation: "Date", development: "Age", claim: "Claim" }).find(
      ([name]) => source[name] === column,
    );
    const taken = (isGrid(source) ? ["exposure"] : MEASURES).find((name) => termsOf(source[name]).includes(column));
    return (
      own?.[1] ??
      (groups.includes(column)
        ? "Segment"
        : taken && (source[taken].subtract?.includes(column) ? "Taken off" : fieldName(taken))) ??
      ""
    );
  };
  const roles = table.columns.map(roleOf);

  const schema = schemaFor(source, columns, terms);
  /** @type {Update<Source>} */
  const change = (next) => update(next);
  const form = (/** @type {(name: string) => boolean} */ isShown) =>
    html`<${Fields} schema=${narrowed(schema, isShown)} value=${source} pointer=${pointer} update=${change} />`;
  const isAtHand = (/** @type {string} */ name) =>
    (name === "currency" && Boolean(source.currency)) || (name === "split" && Boolean(source.claim));
  const fault = useContext(Errors).errors.find(
    (error) => error.pointer.startsWith(`${pointer}/`) && !isAtHand(error.pointer.split("/")[3]),
  );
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
                ${roles.map((taken, j) => html`<td class=${taken && "taken"}>${cells[j]}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    <div class="choices">${lists}</div>
    ${form(isAtHand)}
    <${Fold}
      summary="All settings of this table: sums of columns, filters, currencies, periods and number formats"
      reveal=${fault}
      >${() => form((name) => !isAtHand(name))}<//
    >`;
}
