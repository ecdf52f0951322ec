// The columns that were last chosen for a listing with the same headings, which the browser keeps.

/** @import {Opened, Source, Table} from "./recipes.js" */
import { FORMAT_VERSION, keep, recall } from "../storage.js";
import { isRecords, sourceOfQuery } from "./recipes.js";

/**
 * `choices` is from the releases before recipes, which kept the settings of a query.
 * @typedef {{choices?: [string, Record<string, string>][], sources?: [string, Source[]][]}} Remembered Each is by the headings.
 */

const MOST_REMEMBERED = 50;

/** @type {(tables: Table[]) => string | undefined} Any two grids may have the same ages, so none is remembered. */
function signature(tables) {
  return tables.length === 1 && tables[0].layout === "records"
    ? JSON.stringify(["", ...tables[0].columns.toSorted()]).toLowerCase()
    : undefined;
}

/** @returns {Promise<Remembered>} */
export async function recallColumns() {
  const { version, ...kept } = (await recall("columns")) ?? {};
  return version === FORMAT_VERSION ? kept : {};
}

/** @type {(remembered: Remembered, opened: Opened) => Source[] | undefined} */
export function rememberedSources({ choices, sources }, { tables }) {
  const key = signature(tables) ?? "";
  const query = new Map(choices).get(key);
  return new Map(sources).get(key) ?? (query && [sourceOfQuery(query)]);
}

/** @type {(files: Opened[], sources: Source[]) => Promise<void>} */
export async function rememberColumns(files, sources) {
  const kept = await recallColumns();
  const known = new Map(kept.sources);
  for (const { file, tables } of files) {
    const [key, own] = [signature(tables), sources.filter((source) => source.file === file.name)];
    if (!key || !own.some(isRecords)) continue;
    known.delete(key);
    // Rates and thresholds belong to one review, whose own recipe has them.
    known.set(
      key,
      own.map(({ file: name, sheet, range, table, segment, currency, split, ...columns }) => columns),
    );
  }
  await keep("columns", { choices: [], ...kept, sources: [...known].slice(-MOST_REMEMBERED) });
}
