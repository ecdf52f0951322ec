// Reads the cells of delimited text or of a workbook. The API reads only triangles from files, so a tariff's are read here.

import { Refusal } from "../api.js";

/** @typedef {{name: string, rows: (string | number)[][], delimiter?: string}} Sheet A workbook's numbers stay numbers. */

/** @param {string} detail */
export const unreadable = (detail) => Refusal.of("The table cannot be read", detail);

/** @type {(text: string) => Sheet} */
export function sheetOfText(text) {
  if (/[\0\uFFFD]/.test(text))
    throw unreadable(
      "The file is neither UTF-8 text nor an xlsx workbook. Copy its cells from Excel and paste them here.",
    );
  const lines = text.split(/\r\n?|\n/);
  const delimiter = ["\t", ";"].find((mark) => lines.find((line) => line.trim())?.includes(mark)) ?? ",";
  const entry = new RegExp(`(?<=^|${delimiter})(?:"((?:[^"]|"")*)"(?=${delimiter}|$)|([^${delimiter}]*))`, "g");
  const split = (/** @type {string} */ line) =>
    [...line.matchAll(entry)].map(([, quoted, plain]) => (quoted?.replaceAll('""', '"') ?? plain).trim());
  return { name: "", rows: lines.map(split), delimiter };
}

/**
 * The text of a file, or the sheets of a workbook.
 * @type {(file: File) => Promise<string | Sheet[]>}
 */
export async function contentOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Excel saves "Unicode text" as UTF-16, with a mark at the start.
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
  if (String.fromCharCode(...bytes.slice(0, 4)) !== "PK\x03\x04") return new TextDecoder(encoding).decode(bytes);
  return sheetsOf(partsOf(bytes)).catch(() => {
    throw unreadable("The workbook is damaged, or is not an xlsx file. Copy its cells and paste them here.");
  });
}

const END_OF_DIRECTORY = 0x06054b50;
const DEFLATED = 8;

/**
 * The XML parts of a zip archive, found through the directory at its end.
 * @type {(bytes: Uint8Array<ArrayBuffer>) => (path: string) => Promise<Document | undefined>}
 */
const partsOf = (bytes) => async (path) => {
  const view = new DataView(bytes.buffer);
  const [short, long] = [
    (/** @type {number} */ at) => view.getUint16(at, true),
    (/** @type {number} */ at) => view.getUint32(at, true),
  ];
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  for (let at = long(end + 16), left = short(end + 10); left > 0; left--) {
    if (new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + short(at + 28))) === path) {
      const header = long(at + 42);
      const start = header + 30 + short(header + 26) + short(header + 28);
      const stored = new Blob([bytes.subarray(start, start + long(at + 20))]).stream();
      const text = await new Response(
        short(at + 10) === DEFLATED ? stored.pipeThrough(new DecompressionStream("deflate-raw")) : stored,
      ).text();
      const xml = new DOMParser().parseFromString(text, "application/xml");
      if (xml.querySelector("parsererror")) throw new SyntaxError(path);
      return xml;
    }
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }
  return undefined;
};

/** @type {(parent: Document | Element | undefined, selector: string) => Element[]} */
const all = (parent, selector) => [...(parent?.querySelectorAll(selector) ?? [])];

/** @type {(holder: Element) => string} Without the phonetic readings that may stand beside it. */
const textIn = (holder) =>
  all(holder, ":not(rPh) > t")
    .map((run) => run.textContent)
    .join("");

/** @type {(partAt: ReturnType<typeof partsOf>) => Promise<Sheet[]>} */
async function sheetsOf(partAt) {
  const strings = all(await partAt("xl/sharedStrings.xml"), "si").map(textIn);
  const links = all(await partAt("xl/_rels/workbook.xml.rels"), "Relationship");
  /** @type {(cell: Element) => string | number} */
  const valueOf = (cell) => {
    const [type, value] = [cell.getAttribute("t") ?? "n", cell.querySelector("v")?.textContent ?? ""];
    if (type === "inlineStr") return textIn(cell).trim();
    if (value === "") return cell.querySelector("f") && type !== "str" ? "a formula that was never calculated" : "";
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    return type === "n" ? Number(value) : (type === "s" ? strings[Number(value)] : value).trim();
  };
  const shown = all(await partAt("xl/workbook.xml"), "sheet").filter(
    (sheet) => (sheet.getAttribute("state") ?? "visible") === "visible",
  );
  if (shown.length === 0) throw new SyntaxError("no sheet");
  return Promise.all(
    shown.map(async (sheet) => {
      const id = [...sheet.attributes].find(({ localName }) => localName === "id")?.value;
      const target = links.find((link) => link.getAttribute("Id") === id)?.getAttribute("Target") ?? "";
      /** @type {Sheet["rows"]} */
      const rows = [];
      for (const line of all(await partAt(target.startsWith("/") ? target.slice(1) : `xl/${target}`), "row")) {
        /** @type {(string | number)[]} */
        const cells = [];
        for (const cell of all(line, "c")) {
          const letters = [...(cell.getAttribute("r")?.replace(/\d+$/, "") ?? "")];
          const column = letters.reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
          cells[column > 0 ? column - 1 : cells.length] = valueOf(cell);
        }
        rows[Number(line.getAttribute("r") ?? rows.length + 1) - 1] = Array.from(cells, (value) => value ?? "");
      }
      return { name: sheet.getAttribute("name") ?? "", rows: Array.from(rows, (cells) => cells ?? []) };
    }),
  );
}
