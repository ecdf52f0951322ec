// What the page needs to know of a recipe's sources and of a file's tables.

/** @import {Api, Settings} from "../types.js" */
import { withFields } from "../unchanging.js";

/** @typedef {Api["PreviewTable"]} Table */
/** @typedef {Api["RecipeSource"] & Settings} Source */
/** @typedef {Omit<Api["Recipe"], "sources"> & {sources: Source[]}} Recipe */
/** @typedef {Api["Preview"] & {file: File}} Opened A file, with its tables and the recipe suggested for it. */

export const PASTED = "Pasted table";
export const CLAIM_MEASURES = ["paid", "incurred", "caseReserve", "counts", "reportedCounts", "closedCounts"];
export const MEASURES = [...CLAIM_MEASURES, "exposure"];

/** @type {(source: Source) => string[]} */
export const claimMeasuresOf = (source) => CLAIM_MEASURES.filter((name) => source[name]);

/** @param {Source} source */
export const isRecords = ({ valuation, development }) => Boolean(valuation ?? development);

/** @param {Source} source */
export const isGrid = (source) => !isRecords(source) && claimMeasuresOf(source).length > 0;

/** @type {(measure: Api["RecipeMeasure"] | undefined) => string[]} */
export const termsOf = (measure) => [...(measure?.add ?? []), ...(measure?.subtract ?? [])];

/** @type {(one: string | undefined, other: string | undefined) => boolean} */
export const isSameName = (one, other) => one !== undefined && one.trim().toLowerCase() === other?.trim().toLowerCase();

/** @type {(tables: Table[], name: string) => Table | undefined} */
export const tableNamed = (tables, name) =>
  tables.find((table) => [table.name, table.title, String(table.number)].some((each) => isSameName(each, name)));

/**
 * The table that a source reads, if the file has it with every column and table that the source names.
 * @type {(source: Source, tables: Table[]) => Table | undefined}
 */
export function tableOf(source, tables) {
  const onSheet = tables.filter(({ sheet }) => !source.sheet || isSameName(sheet, source.sheet));
  if (isGrid(source)) {
    const grids = onSheet.filter(({ layout }) => layout === "grid");
    const names = [
      ...(source.table ? [source.table] : []),
      ...claimMeasuresOf(source).flatMap((name) => termsOf(source[name])),
    ];
    if (names.length === 0) return grids.length === 1 ? grids[0] : undefined;
    return names.every((name) => tableNamed(grids, name)) ? tableNamed(grids, names[0]) : undefined;
  }
  const { origin, valuation, development, claim, groupBy = [], table } = source;
  const columns = [
    origin,
    valuation,
    development,
    claim,
    ...groupBy,
    ...MEASURES.flatMap((name) => termsOf(source[name])),
  ].filter(Boolean);
  const candidates = onSheet.filter((each) => !table || each === tableNamed(onSheet, table));
  return candidates.find((each) => columns.every((name) => each.columns.some((column) => isSameName(column, name))));
}

const WHOLE_NUMBERS = ["originMonths", "developmentMonths", "fiscalYearStart"];
const AS_THEY_ARE = [
  "origin",
  "valuation",
  "development",
  "table",
  "decimal",
  "dateFormat",
  "dash",
  "absent",
  "repeats",
  "orientation",
  "amounts",
];

/**
 * The source that reads a table as these settings of a query do.
 * @type {(query: Record<string, string>) => Source}
 */
export function sourceOfQuery(query) {
  /** @type {(column: string | undefined) => Settings} */
  const measure = (column) => withFields({}, { add: column && [column], basis: query.basis ?? "cumulative" });
  const layers = CLAIM_MEASURES.filter((name) => query[name]).map((name) => [name, measure(query[name])]);
  return withFields(
    {},
    {
      ...Object.fromEntries([
        ...AS_THEY_ARE.map((name) => [name, query[name]]),
        ...WHOLE_NUMBERS.map((name) => [name, query[name] && Number(query[name])]),
        ...layers,
      ]),
      groupBy: query.groupBy?.split(","),
      paid: measure(query.value),
      exposure: query.exposure && { add: [query.exposure] },
    },
  );
}
