// A tariff's cells from a pasted table or a text file. The API reads only triangles from files, so this is done here.

/** @import {Problem, Settings} from "../types.js" */
import { Refusal, problemOf } from "../api.js";
import { FileButton, ProblemBanner } from "../components.js";
import { openDialog } from "../dialog.js";
import { isAmbiguous, readNumber } from "../numbers.js";
import { html, useState } from "../preact.js";

const MEASURES = ["exposure", "amount", "claims"];
const EXAMPLE = "age\tzone\texposure\tamount\n18-24\tcity\t1067\t503912\n18-24\ttown\t246\t66914";

/** @typedef {(cells: Settings[], name: string) => unknown} Receiver */

/** @type {(table: File | string | undefined, take: Receiver) => Promise<void>} */
export async function openTariffTable(table, take) {
  const text = table instanceof File ? await table.text() : (table ?? "");
  openDialog("Your tariff cells", TariffTable, { text, take });
}

/** @param {{text: string, take: Receiver, close: () => void}} props */
function TariffTable({ text: given, take, close }) {
  const [text, setText] = useState(given);
  const [problem, setProblem] = useState(/** @type {Problem | undefined} */ (undefined));
  const read = () => {
    try {
      take(cellsOf(text), "Your own cells");
      close();
    } catch (failure) {
      setProblem(problemOf(failure));
    }
  };
  return html`<p>
      Paste one row for each cell. The columns named exposure, amount and, if you have it, claims are its figures. Every
      other column is a rating factor.
    </p>
    <textarea aria-label="Pasted table" rows="10" wrap="off" placeholder=${EXAMPLE} value=${text}
      onInput=${(/** @type {{target: HTMLTextAreaElement}} */ { target }) => setText(target.value)} />
    <div><${FileButton} label="Or choose a CSV file…" kind="link" take=${async (/** @type {File} */ file) => setText(await file.text())} /></div>
    ${problem && html`<${ProblemBanner} problem=${problem} />`}
    <footer>
      <button type="button" onClick=${close}>Cancel</button>
      <button type="button" class="primary" onClick=${read}>Fit the tariff</button>
    </footer>`;
}

/**
 * @param {string} text
 * @returns {Settings[]}
 * @throws {Refusal}
 */
function cellsOf(text) {
  const refusal = (/** @type {string} */ detail) => Refusal.of("The table cannot be read", detail);
  if (/[\0\uFFFD]/.test(text))
    throw refusal("The file is not UTF-8 text. Copy its cells from Excel and paste them here.");
  const lines = text.split(/\r\n?|\n/);
  const first = lines.findIndex((line) => line.trim());
  const delimiter = ["\t", ";"].find((mark) => lines[first]?.includes(mark)) ?? ",";
  const entry = new RegExp(`(?<=^|${delimiter})(?:"((?:[^"]|"")*)"(?=${delimiter}|$)|([^${delimiter}]*))`, "g");
  const split = (/** @type {string} */ line) =>
    [...line.matchAll(entry)].map(([, quoted, plain]) => (quoted?.replaceAll('""', '"') ?? plain).trim());
  const names = split(lines[first] ?? "").map((name) =>
    MEASURES.includes(name.toLowerCase()) ? name.toLowerCase() : name,
  );
  if (!names.includes("exposure") || !names.includes("amount"))
    throw refusal("The first row must name a column exposure and a column amount.");
  if (new Set(["", ...names]).size <= names.length) throw refusal("Give every column a name of its own.");

  return lines.flatMap((line, k) => {
    const texts = split(line);
    if (k <= first || texts.every((each) => each === "")) return [];
    if (texts.length !== names.length)
      throw refusal(`Row ${k + 1} has ${texts.length} entries, and the first row names ${names.length} columns.`);
    const pairs = names.map((name, j) => [name, texts[j]]);
    const figures = pairs
      .filter(([name]) => MEASURES.includes(name))
      .map(([name, written]) => {
        const number = readNumber(written);
        const isDoubtful = isAmbiguous(written) || (delimiter === ";" && /,|^[1-9]\d{0,2}\.\d{3}$/.test(written));
        if (typeof number === "string" || isDoubtful)
          throw refusal(
            `Row ${k + 1} has "${written}" as its ${name}. Write it as in 1234.5, with no mark between thousands.`,
          );
        return [name, number ?? undefined];
      });
    const levels = Object.fromEntries(pairs.filter(([name]) => !MEASURES.includes(name)));
    return [{ levels, ...Object.fromEntries(figures) }];
  });
}
