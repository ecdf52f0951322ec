// Files go through /v1/previews and /v1/imports, so the page reads a table exactly as the API does.

/** @import {Imported} from "../types.js" */
import { Refusal, WORKBOOK, callForJson } from "../api.js";
import { FORMAT_VERSION, keep, recall } from "../storage.js";

/** @typedef {Record<string, string>} Query Settings of /v1/imports. */

/**
 * @typedef {object} FoundTable
 * @property {number} number
 * @property {string} name
 * @property {string} [title]
 * @property {string} [sheet]
 * @property {string} range
 * @property {string} layout
 * @property {string[]} columns
 * @property {string[][]} rows
 * @property {Query} settings
 * @property {string} [problem]
 */

/** @typedef {{table: FoundTable, settings: Query, wanted: boolean, remembered: boolean}} TableChoice */

/** A grid takes these layers from other tables. */
export const LAYERS = ["incurred", "counts", "reportedCounts", "closedCounts"];

/** These are true of one file only, so they are never remembered. */
const OF_ONE_FILE = ["table", "range", "sheet", "asOf"];
const MOST_REMEMBERED = 50;

/**
 * @param {string} route
 * @param {File | string} source
 * @param {Query} query
 * @param {AbortSignal} signal
 */
function post(route, source, query, signal) {
  const isText = typeof source === "string";
  const isTabbed = isText ? source.includes("\t") : /\.tsv$/i.test(source.name);
  const type =
    !isText && /\.xls.?$/i.test(source.name) ? WORKBOOK : isTabbed ? "text/tab-separated-values" : "text/csv";
  return callForJson(`${route}?${new URLSearchParams(query)}`, { body: source, type, signal });
}

/**
 * Any two grids may have the same ages, so a grid is known by its name too.
 * @param {FoundTable} table
 */
function signature({ layout, name, columns }) {
  return JSON.stringify([layout === "records" ? "" : name, ...columns.toSorted()]).toLowerCase();
}

/** @returns {Promise<[signature: string, settings: Query][]>} */
async function rememberedChoices() {
  const kept = await recall("columns");
  return kept?.version === FORMAT_VERSION ? kept.choices : [];
}

/** @type {(settings: Query, keep: (name: string) => boolean) => Query} */
const only = (settings, keep) => Object.fromEntries(Object.entries(settings).filter(([name]) => keep(name)));

/** @param {TableChoice[]} choices */
export async function remember(choices) {
  const known = new Map(await rememberedChoices());
  for (const { table, settings } of choices.filter(({ wanted }) => wanted)) {
    const isLasting = (/** @type {string} */ name) =>
      !OF_ONE_FILE.includes(name) && (table.layout === "records" || !LAYERS.includes(name));
    known.delete(signature(table));
    known.set(signature(table), only(settings, isLasting));
  }
  await keep("columns", { choices: [...known].slice(-MOST_REMEMBERED) });
}

/** @type {(choices: {table: FoundTable, settings: Query}[], table: FoundTable) => boolean} */
function isLayerOf(choices, { number, name, title }) {
  const grids = choices.filter(({ table }) => table.layout !== "records");
  const layers = grids.flatMap(({ settings }) => LAYERS.map((layer) => settings[layer]));
  return [String(number), name, title].some((each) => each && layers.includes(each));
}

/**
 * Read as a segment of its own, an incurred triangle that found no paid one would be reserved a second time.
 * @param {FoundTable} table
 */
function isTitledUnpaid({ layout, name }) {
  return layout === "grid" && /incurred|\bcounts?\b/i.test(name) && !/paid/i.test(name);
}

/**
 * Changes one table's choice. A table that thereby becomes its layer is no longer read as a segment.
 * @type {(choices: TableChoice[], choice: TableChoice, changes: Partial<TableChoice>) => TableChoice[]}
 */
export function withChoice(choices, choice, changes) {
  const changed = { ...choice, ...changes };
  return choices.map((each) => {
    if (each === choice) return changed;
    return changes.settings && isLayerOf([changed], each.table) ? { ...each, wanted: false } : each;
  });
}

/**
 * The tables of a file, each with the settings last used for its columns, or else the likely ones.
 * @param {File | string} source
 * @param {Query} format The delimiter and the encoding, where the user has named them.
 * @param {AbortSignal} signal
 * @returns {Promise<TableChoice[]>}
 */
export async function findTables(source, format, signal) {
  /** @type {{tables: FoundTable[]}} */
  const { tables } = await post("/v1/previews", source, format, signal);
  if (tables.length === 0) throw Refusal.of("No table", "The file holds no table of amounts.");
  const known = new Map(await rememberedChoices());
  const likely = tables.map((table) => ({ table, settings: table.settings }));
  return tables.map((table) => {
    const before = known.get(signature(table));
    const isOwn = (/** @type {string} */ name) =>
      OF_ONE_FILE.includes(name) || (table.layout !== "records" && LAYERS.includes(name));
    return {
      table,
      settings: before ? { ...before, ...only(table.settings, isOwn) } : table.settings,
      wanted: tables.length === 1 || !(isLayerOf(likely, table) || table.problem || isTitledUnpaid(table)),
      remembered: Boolean(before),
    };
  });
}

/**
 * @param {File | string} source
 * @param {TableChoice[]} choices
 * @param {Query} format
 * @param {AbortSignal} signal
 * @returns {Promise<Imported>} The triangles of all wanted tables.
 */
export async function readTables(source, choices, format, signal) {
  const wanted = choices.filter((choice) => choice.wanted);
  if (wanted.length === 0) throw Refusal.of("Nothing to read", "Tick at least one table.");
  /** @type {Imported} */
  const all = { items: [], reading: "", warnings: [] };
  for (const { table, settings } of wanted) {
    const ofTable = (/** @type {string} */ text) => (wanted.length > 1 ? `"${table.name}": ${text}` : text);
    /** @type {Imported} */
    const { items, reading, warnings } = await post("/v1/imports", source, { ...settings, ...format }, signal).catch(
      (failure) => {
        if (!(failure instanceof Refusal)) throw failure;
        const errors = failure.problem.errors.map((error) => ({ ...error, message: ofTable(error.message) }));
        throw new Refusal({ ...failure.problem, errors });
      },
    );
    all.items.push(
      ...items.map((item) => (wanted.length > 1 && !settings.groupBy ? { ...item, id: table.name } : item)),
    );
    all.warnings.push(...warnings.map((warning) => ({ ...warning, message: ofTable(warning.message) })));
    all.reading = `${all.reading} ${ofTable(reading)}`.trim();
  }
  const leftOut = choices.filter(({ table, wanted: isWanted }) => !isWanted && !isLayerOf(wanted, table));
  for (const { name, problem } of leftOut.map(({ table }) => table)) {
    const message = `The table "${name}" is not ticked, so it was left out${problem ? `: ${problem}` : "."}`;
    all.warnings.push({ severity: "caution", message });
  }
  return all;
}
