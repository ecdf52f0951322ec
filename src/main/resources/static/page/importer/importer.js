// The dialog that turns a file or a pasted table into triangles.

/** @import {Imported, Problem, Violation} from "../types.js" */
/** @import {Query, TableChoice} from "./reading.js" */
import { Refusal, problemOf } from "../api.js";
import { FileButton, ProblemBanner } from "../components.js";
import { openDialog } from "../dialog.js";
import { html, useMemo, useRef, useState } from "../preact.js";
import { useAnswer } from "../use-answer.js";
import { Outcome } from "./outcome.js";
import { findTables, readTables, remember, withChoice } from "./reading.js";
import { FORMAT, Setting, TableSettings } from "./table-settings.js";

/**
 * @typedef {object} Use Something to do with the triangles. The first is the usual one.
 * @property {string} label
 * @property {(imported: Imported, fileName: string) => unknown} take It may throw a Refusal.
 */

/**
 * @typedef {object} ImportProps
 * @property {string} title
 * @property {File | string} [table]
 * @property {Use[]} uses
 * @property {string} [hint]
 * @property {string[]} [known] The segments of the open review.
 * @property {{label: string, fetch: () => Promise<File>}} [example]
 */

/** @param {ImportProps} props */
export function openImporter(props) {
  openDialog(props.title, Importer, props, "importer");
}

/** @param {ImportProps & {close: () => void}} props */
function Importer({ table = "", uses, known, hint, example, close }) {
  const [source, setSource] = useState(table);
  const [format, setFormat] = useState(/** @type {Query} */ ({}));
  const isBlank = typeof source === "string" && source.trim() === "";
  const found = useAnswer(
    async (signal) => (isBlank ? undefined : findTables(source, format, signal)),
    [source, format],
  );

  const [edited, setEdited] = useState(/** @type {{of?: TableChoice[], choices?: TableChoice[]}} */ ({}));
  const choices = edited.of === found.answer ? edited.choices : found.answer;
  const read = useAnswer(async (signal) => choices && readTables(source, choices, format, signal), [choices]);

  const [picked, pick] = useState(/** @type {number | undefined} */ (undefined));
  const shown =
    choices?.find((each) => each.table.number === picked) ?? choices?.find(({ wanted }) => wanted) ?? choices?.[0];
  const change = (/** @type {TableChoice} */ choice, /** @type {Partial<TableChoice>} */ changes) =>
    setEdited({ of: found.answer, choices: choices && withChoice(choices, choice, changes) });

  const [renamed, setRenamed] = useState(() => /** @type {Map<string, string>} */ (new Map()));
  const names = read.answer?.items.map(({ id }) => renamed.get(id) ?? id) ?? [];
  const [attempt, setAttempt] = useState(/** @type {{of?: Imported, problem?: Problem, running?: boolean}} */ ({}));
  const fileName = typeof source === "string" ? "Pasted table" : source.name;
  const use = async (/** @type {Use} */ { take }) => {
    if (!read.answer || !choices) return;
    setAttempt({ running: true });
    try {
      const items = read.answer.items.map((item, k) => ({ ...item, id: names[k].trim() }));
      if (new Set(["", ...items.map(({ id }) => id)]).size <= items.length)
        throw Refusal.of("Names that clash", "Give every segment a name of its own.");
      await remember(choices);
      await take({ ...read.answer, items }, fileName);
      close();
    } catch (failure) {
      setAttempt({ of: read.answer, problem: problemOf(failure) });
    }
  };

  const problem = found.problem ?? read.problem ?? (attempt.of === read.answer ? attempt.problem : undefined);
  const errors = problem?.errors ?? [];
  const box = useRef(/** @type {any} */ (null));
  const tables = useMemo(() => found.answer?.map((each) => each.table) ?? [], [found.answer]);
  const tableTab = (/** @type {TableChoice} */ choice) => {
    const { name, number, sheet, range } = choice.table;
    return html`<div class=${choice === shown ? "shown" : ""}>
      <input
        type="checkbox"
        aria-label=${`Read ${name}`}
        checked=${choice.wanted}
        onChange=${() => change(choice, { wanted: !choice.wanted })}
      />
      <button type="button" aria-pressed=${choice === shown} onClick=${() => pick(number)}>
        ${name} <span class="note">${sheet !== name && sheet} ${range}</span>
      </button>
    </div>`;
  };
  const formatSetting = (/** @type {string} */ name) => {
    const { [name]: value, ...rest } = format;
    const set = (/** @type {string} */ text) => setFormat(text ? { ...rest, [name]: text } : rest);
    return html`<${Setting} name=${name} value=${value} errors=${errors} set=${set} />`;
  };
  const isBusy = !isBlank && (found.pending || read.pending || Boolean(attempt.running));

  return html`<div class="import" aria-busy=${isBusy}>
      ${
        typeof source === "string" &&
        html`<textarea
          ref=${box}
          aria-label="Pasted table"
          rows=${isBlank ? 9 : 4}
          wrap="off"
          spellcheck=${false}
          value=${source}
          placeholder="Paste from Excel: a triangle with its origins and ages, or records with their column names"
          onInput=${(/** @type {{target: HTMLTextAreaElement}} */ { target }) => setSource(target.value)}
        />`
      }
      <div class="source">
        ${typeof source !== "string" && html`<strong>${source.name}</strong>`}
        <${FileButton}
          label=${typeof source === "string" ? "Or choose a CSV or Excel file…" : "Choose another…"}
          kind="link"
          take=${setSource}
        />
        ${example && isBlank && html`<button type="button" class="link" onClick=${() => example.fetch().then(setSource)}>${example.label}</button>`}
      </div>
      ${choices && choices.length > 1 && html`<div class="found" role="group" aria-label="Tables to read as paid triangles">${choices.map(tableTab)}</div>`}
      ${
        shown &&
        html`<${TableSettings}
          key=${shown.table.number}
          choice=${shown}
          tables=${tables}
          errors=${errors}
          set=${(/** @type {Query} */ settings) => change(shown, { settings })}
        />`
      }
      ${
        !isBlank &&
        html`<details class="group" open=${errors.some(({ message }) => FORMAT.some((name) => message.includes(name)))}>
          <summary>Delimiter and encoding</summary>
          <div class="choices">${FORMAT.map(formatSetting)}</div>
        </details>`
      }
      ${problem && html`<${ProblemBanner} problem=${problem} remedy=${(/** @type {Violation} */ error) => typeof source === "string" && finder(box, source, error)} />`}
      ${
        read.answer &&
        html`<${Outcome}
          imported=${read.answer}
          names=${names}
          known=${known}
          rename=${(/** @type {string} */ id, /** @type {string} */ name) => setRenamed(new Map(renamed).set(id, name))}
        />`
      }
    </div>
    <footer>
      ${isBusy ? html`<progress aria-label="Reading"></progress>` : html`<p class="note">${hint}</p>`}
      <button type="button" onClick=${close}>Cancel</button>
      ${uses
        .toReversed()
        .map(
          (each) =>
            html`<button
              type="button"
              class=${each === uses[0] ? "primary" : ""}
              disabled=${isBusy || !read.answer}
              onClick=${() => use(each)}
            >
              ${each.label}
            </button>`,
        )}
    </footer>`;
}

/**
 * A button that selects the pasted cell at which an error points, or its line if tabs do not part the cells.
 * @param {{current: HTMLTextAreaElement}} box
 * @param {string} text
 * @param {Violation} error
 */
function finder(box, text, { pointer }) {
  const [, line, column] = (/^\/file\/(\d+)\/(\d+)$/.exec(pointer) ?? []).map(Number);
  const lines = text.split(/\r?\n/);
  const cells = lines[line - 1]?.split("\t");
  if (!cells) return false;
  const before = [...lines.slice(0, line - 1), ...(cells.length > 1 ? cells.slice(0, column - 1) : [])];
  const start = before.reduce((sum, part) => sum + part.length + 1, 0);
  const select = () => {
    box.current.setSelectionRange(start, start + (cells[column - 1] ?? cells[0]).length);
    box.current.focus();
  };
  return html`<button type="button" class="link" onClick=${select}>Show</button>`;
}
