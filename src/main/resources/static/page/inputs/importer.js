// Pasted text and files go through /v1/imports, so the page reads a table exactly as the API does.

/** @import {Settings, Triangle, Violation, Warning} from "../types.js" */
import { Refusal, callForJson } from "../api.js";
import { narrowed, querySchema } from "../contract.js";
import { button, element, fill, part } from "../dom.js";
import { WORKBOOK } from "../export.js";
import { clearProblem, showProblem } from "../problems.js";
import { askForToken } from "../token.js";
import { fields } from "./fields.js";

/** @typedef {{items: {id: string, triangle: Triangle}[], reading: string, warnings: Warning[]}} Imported */
/** @typedef {(imported: Imported, source: string) => unknown} Receiver It may throw a Refusal. */

const ROUTE = "/v1/imports";
const EVERYDAY = ["basis", "originMonths", "developmentMonths"];

const dialog = part("import", HTMLDialogElement);
const pasted = part("pasted", HTMLTextAreaElement);
const chooser = part("file", HTMLInputElement);
const summary = part("import-problem", HTMLElement);

/** @type {Settings} */
let query;
/** @type {Receiver} */
let receive;
/** @type {AbortController | undefined} */
let reading;

/**
 * Every table starts with blank settings: the basis of the last one says nothing about this one.
 * @param {string} title
 * @param {Receiver} receiver
 */
export function openImporter(title, receiver) {
  receive = receiver;
  query = {};
  pasted.value = chooser.value = "";
  part("import-title", HTMLElement).textContent = title;
  drawSettings([]);
  clearProblem(dialog, summary);
  dialog.showModal();
}

/**
 * Most settings are folded away, until an error points at one or names it as the cure.
 * @param {Violation[]} errors
 */
function drawSettings(errors) {
  const isCalledFor = (/** @type {string} */ name) =>
    errors.some(
      ({ pointer, message }) => pointer === `/${name}` || new RegExp(`\\b${name}=|\\bset ${name}\\b`).test(message),
    );
  const isAtHand = (/** @type {string} */ name) => EVERYDAY.includes(name) || name in query || isCalledFor(name);
  const form = (/** @type {boolean} */ atHand) =>
    fields(
      narrowed(querySchema(ROUTE), (name) => isAtHand(name) === atHand),
      query,
      "",
      () => {},
    );
  const more = element(
    "details",
    { class: "group" },
    element("summary", {}, "Records, premiums, sheets and formats"),
    form(false),
  );
  fill(part("import-settings", HTMLElement), form(true), more);
}

/**
 * Takes a table that is pasted or dropped anywhere on the page.
 * @param {() => unknown} open Opens the importer.
 */
export function catchTables(open) {
  /** @param {Event} event @param {DataTransfer | null} data */
  const take = (event, data) => {
    const text = data?.getData("text/plain");
    const intoBox = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    if (!data || (text ? intoBox : data.files.length === 0)) return;
    event.preventDefault();
    if (!dialog.open) open();
    // Excel also puts a picture of the cells on the clipboard, so text comes first.
    pasted.value = text ?? "";
    if (text) chooser.value = "";
    else chooser.files = data.files;
    dialog.querySelector("select")?.focus();
  };
  document.addEventListener("paste", (event) => take(event, event.clipboardData));
  document.addEventListener("drop", (event) => take(event, event.dataTransfer));
  document.addEventListener("dragover", (event) => event.preventDefault());
}

/** @param {File | undefined} file */
function mediaTypeOf(file) {
  if (file && /\.xls.?$/i.test(file.name)) return WORKBOOK;
  return (file ? /\.tsv$/i.test(file.name) : pasted.value.includes("\t")) ? "text/tab-separated-values" : "text/csv";
}

/**
 * A button that selects the pasted cell at which an error points, or its line if tabs do not part the cells.
 * @param {Violation} error
 */
function finder({ pointer }) {
  const [, line, column] = (/^\/file\/(\d+)\/(\d+)$/.exec(pointer) ?? []).map(Number);
  const lines = pasted.value.split("\n");
  const cells = lines[line - 1]?.split("\t");
  if (!cells) return false;
  const before = [...lines.slice(0, line - 1), ...(cells.length > 1 ? cells.slice(0, column - 1) : [])];
  const start = before.reduce((sum, text) => sum + text.length + 1, 0);
  const select = () => {
    pasted.setSelectionRange(start, start + (cells[column - 1] ?? cells[0]).length);
    pasted.focus();
  };
  return button("Show", select, { class: "link" });
}

async function read() {
  clearProblem(dialog, summary);
  reading?.abort();
  const { signal } = (reading = new AbortController());
  const [file, ...others] = chooser.files ?? [];
  try {
    if (!file && pasted.value.trim() === "") throw Refusal.of("Nothing to read", "Paste a table, or choose a file.");
    if (others.length > 0) throw Refusal.of("Too many files", "Choose one file at a time.");
    fill(summary, element("progress", { "aria-label": "Reading" }));
    const request = { body: file ?? pasted.value, type: mediaTypeOf(file), signal };
    receive(await callForJson(`${ROUTE}?${new URLSearchParams(query)}`, request), file?.name ?? "Pasted table");
    dialog.close();
  } catch (failure) {
    if (signal.aborted) return;
    if (!(failure instanceof Refusal)) throw failure;
    drawSettings(failure.problem.errors);
    showProblem(dialog, summary, failure.problem, (error) => !file && finder(error));
    const setting = dialog.querySelector("[aria-invalid]");
    if (setting instanceof HTMLElement) setting.focus();
    else summary.scrollIntoView({ block: "nearest" });
    if (failure.problem.status === 401) askForToken(read, failure.message);
  }
}

pasted.addEventListener("input", () => (chooser.value = ""));
chooser.addEventListener("change", () => (pasted.value = ""));
dialog.addEventListener("close", () => reading?.abort());
part("import-form", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  read();
});
