// The dialog that takes a tariff's cells, pasted or from a file, and asks what each column is.

/** @import {From} from "../preact.js" */
/** @import {Problem, Settings} from "../types.js" */
/** @import {Role} from "./tariff-cells.js" */
import { problemOf } from "../api.js";
import { FileButton, ProblemBanner, Switcher } from "../components.js";
import { openDialog } from "../dialog.js";
import { html, useState } from "../preact.js";
import { useAnswer } from "../use-answer.js";
import { contentOf, sheetOfText } from "./sheets.js";
import { cellsOf, headingOf, likelyRole } from "./tariff-cells.js";

const ROLES = {
  factor: "Rating factor",
  exposure: "Exposure",
  amount: "Claims amount",
  claims: "Number of claims",
  none: "Left out",
};

const EXAMPLE = "age\tzone\texposure\tamount\n18-24\tcity\t1067\t503912\n18-24\ttown\t246\t66914";

/** @typedef {(cells: Settings[], name: string) => unknown} Receiver */

/** @type {(table: File | string | undefined, take: Receiver) => void} */
export function openTariffTable(table = "", take) {
  openDialog("Your tariff cells", TariffTable, { table, take });
}

/** @param {{table: File | string, take: Receiver, close: () => void}} props */
function TariffTable({ table, take, close }) {
  const [source, setSource] = useState(table);
  const read = useAnswer(async () => {
    const content = typeof source === "string" ? source : await contentOf(source);
    return typeof content === "string" ? { text: content, sheets: [sheetOfText(content)] } : { sheets: content };
  }, [source]);
  const [sheetName, pickSheet] = useState("");
  const sheets = read.answer?.sheets ?? [];
  const sheet =
    sheets.find(({ name }) => name === sheetName) ?? sheets.find((each) => headingOf(each).at >= 0) ?? sheets[0];
  const names = sheet ? headingOf(sheet).names : [];
  const [chosen, choose] = useState(() => /** @type {Map<string, Role>} */ (new Map()));
  const roles = names.map((name, j) => chosen.get(`${j} ${name}`) ?? likelyRole(name));
  const [refused, setRefused] = useState(/** @type {{of?: unknown, problem?: Problem}} */ ({}));
  const fit = () => {
    try {
      take(cellsOf(sheet, roles), typeof source === "string" ? "Your own cells" : source.name);
      close();
    } catch (failure) {
      setRefused({ of: sheet, problem: problemOf(failure) });
    }
  };
  const roleList = (/** @type {string} */ name, /** @type {number} */ j) => {
    const onChange = (/** @type {From} */ { target }) =>
      choose(new Map(chosen).set(`${j} ${name}`, /** @type {Role} */ (target.value)));
    return html`<label class="stacked">
      ${name || `Column ${j + 1}`}
      <select aria-label=${`Role of ${name}`} value=${roles[j]} onChange=${onChange}>
        ${Object.entries(ROLES).map(([role, text]) => html`<option value=${role}>${text}</option>`)}
      </select>
    </label>`;
  };
  const text = typeof source === "string" ? source : read.answer?.text;
  const problem = read.problem ?? (refused.of === sheet && refused.problem);
  return html`<p>Give one row for each cell, under a row that names the columns. Then say what each column is.</p>
    ${text !== undefined && html`<textarea aria-label="Pasted table" rows="8" wrap="off" placeholder=${EXAMPLE} value=${text} onInput=${(/** @type {From} */ { target }) => setSource(target.value)} />`}
    <div class="source">
      ${typeof source !== "string" && html`<strong>${source.name}</strong>`}
      <${FileButton}
        label="Or choose a CSV or Excel file…"
        kind="link"
        take=${(/** @type {File[]} */ [file]) => setSource(file)}
      />
    </div>
    ${sheets.length > 1 && html`<${Switcher} label="Sheet" kind="tabs" names=${sheets.map(({ name }) => name)} chosen=${sheet.name} choose=${pickSheet} />`}
    <div class="choices">${names.map(roleList)}</div>
    ${problem && html`<${ProblemBanner} problem=${problem} />`}
    <footer>
      <button type="button" onClick=${close}>Cancel</button>
      <button type="button" class="primary" disabled=${names.length === 0} onClick=${fit}>Fit the tariff</button>
    </footer>`;
}
