// The dialog that takes a tariff's cells, pasted or from a text file.

/** @import {Problem, Settings} from "../types.js" */
import { problemOf } from "../api.js";
import { FileButton, ProblemBanner } from "../components.js";
import { openDialog } from "../dialog.js";
import { html, useState } from "../preact.js";
import { cellsOf, textOf } from "./tariff-cells.js";

const EXAMPLE = "age\tzone\texposure\tamount\n18-24\tcity\t1067\t503912\n18-24\ttown\t246\t66914";

/** @typedef {(cells: Settings[], name: string) => unknown} Receiver */

/** @type {(table: File | string | undefined, take: Receiver) => Promise<void>} */
export async function openTariffTable(table, take) {
  const text = table instanceof File ? await textOf(table) : (table ?? "");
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
    <textarea
      aria-label="Pasted table"
      rows="10"
      wrap="off"
      placeholder=${EXAMPLE}
      value=${text}
      onInput=${(/** @type {{target: HTMLTextAreaElement}} */ { target }) => setText(target.value)}
    />
    <div>
      <${FileButton}
        label="Or choose a CSV file…"
        kind="link"
        take=${async (/** @type {File} */ file) => setText(await textOf(file))}
      />
    </div>
    ${problem && html`<${ProblemBanner} problem=${problem} />`}
    <footer>
      <button type="button" onClick=${close}>Cancel</button>
      <button type="button" class="primary" onClick=${read}>Fit the tariff</button>
    </footer>`;
}
