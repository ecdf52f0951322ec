// Files go through /v1/previews and /v1/imports, so the page reads them exactly as the API does.

/** @import {Imported} from "../types.js" */
/** @import {Opened, Recipe} from "./recipes.js" */
import { Refusal, callForJson } from "../api.js";

/** @type {(route: string, file: File, query: Record<string, string>, signal: AbortSignal) => Promise<any>} */
function post(route, file, query, signal) {
  return callForJson(`${route}?${new URLSearchParams(query)}`, {
    body: file,
    type: "application/octet-stream",
    signal,
  });
}

/**
 * A long file is not sent again when another joins it.
 * @type {WeakMap<File, {format: object, opened: Opened}>}
 */
const previews = new WeakMap();

/**
 * @param {File[]} files
 * @param {Record<string, string>} format The delimiter and the encoding, where the user has named them.
 * @param {AbortSignal} signal
 * @returns {Promise<Opened[]>}
 */
export async function openFiles(files, format, signal) {
  const opened = [];
  for (const file of files) {
    const known = previews.get(file);
    if (known?.format === format) {
      opened.push(known.opened);
      continue;
    }
    const preview = await post("/v1/previews", file, format, signal).catch((failure) => {
      throw failure instanceof Refusal && files.length > 1
        ? new Refusal({ ...failure.problem, title: file.name })
        : failure;
    });
    if (preview.tables.length === 0) throw Refusal.of("No table", `"${file.name}" holds no table of amounts.`);
    const own = { ...preview, file };
    previews.set(file, { format, opened: own });
    opened.push(own);
  }
  return opened;
}

/** A workbook that the service wrote keeps its triangles whole, and needs no recipe. */
export const isOwnWorkbook = (/** @type {Opened[]} */ files) =>
  files.length === 1 && files[0].tables[0].layout === "saved";

/** @type {(files: Opened[], recipe: Recipe, signal: AbortSignal) => Promise<Imported>} */
export async function readFiles(files, recipe, signal) {
  if (isOwnWorkbook(files)) {
    /** @type {Imported[]} */
    const all = [];
    for (const { settings } of files[0].tables) all.push(await post("/v1/imports", files[0].file, settings, signal));
    return {
      items: all.flatMap(({ items }) => items),
      reading: all[0].reading,
      warnings: all.flatMap(({ warnings }) => warnings),
    };
  }
  if (recipe.sources.length === 0) throw Refusal.of("Nothing to read", "Add a table, and say what its columns are.");
  const body = new FormData();
  body.append("recipe", JSON.stringify(recipe));
  for (const { file } of files)
    if (recipe.sources.some((source) => source.file === file.name)) body.append("file", file, file.name);
  /** @type {Imported} */
  const imported = await callForJson("/v1/imports", { body, signal });
  const unread = files.filter(({ file }) => recipe.sources.every((source) => source.file !== file.name));
  return {
    ...imported,
    warnings: [
      ...unread.map(({ file }) => ({ severity: "caution", message: `Nothing is read from "${file.name}".` })),
      ...imported.warnings,
    ],
  };
}
