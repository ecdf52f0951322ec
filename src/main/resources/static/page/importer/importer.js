// The dialog that turns files or a pasted table into triangles, by a recipe.

/** @import {From, Markup} from "../preact.js" */
/** @import {Imported, Problem, Violation} from "../types.js" */
/** @import {Update} from "../unchanging.js" */
/** @import {InHand} from "./first-plan.js" */
/** @import {Plan} from "./plan.js" */
/** @import {Recipe} from "./recipes.js" */
import { NO_ANSWER, problemOf } from "../api.js";
import { FileButton, Fold, ProblemBanner } from "../components.js";
import { narrowed, schemaNamed } from "../contract.js";
import { openDialog } from "../dialog.js";
import { Errors, usePlacement } from "../forms/errors.js";
import { Fields } from "../forms/fields.js";
import { html, useLayoutEffect, useMemo, useRef, useState } from "../preact.js";
import { useAnswer } from "../use-answer.js";
import { counted } from "../words.js";
import { firstPlan } from "./first-plan.js";
import { Decisions, Outcome } from "./outcome.js";
import { PlanForm } from "./plan-form.js";
import { openQuestions, recipeOf } from "./plan.js";
import { Questions } from "./questions.js";
import { isOwnWorkbook, openFiles, readFiles } from "./reading.js";
import { PASTED } from "./recipes.js";
import { recallColumns, rememberColumns } from "./remembered.js";

/**
 * @typedef {object} Use Something to do with the triangles. The first is the usual one.
 * @property {string} label
 * @property {(imported: Imported, fileNames: string, signal: AbortSignal) => Promise<void> | void} take It may throw a Refusal, and changes nothing once the signal is aborted.
 */

/**
 * @typedef {object} ImportProps
 * @property {string} title
 * @property {File[] | string} [table]
 * @property {Use[]} uses
 * @property {string} [hint]
 * @property {string[]} [known] The segments of the open review.
 * @property {Recipe} [recipe] That of the open review.
 * @property {(imported: Imported) => Markup} [supplement] Asks for what the files lack.
 * @property {{label: string, fetch: () => Promise<File[]>}} [example]
 */

const FORMAT = ["delimiter", "encoding"];
const PROVENANCES = {
  review: "The review’s own recipe reads these data.",
  remembered: "These are your choices for the last file with these columns.",
  suggested: "These choices are the likely ones.",
};

/** @type {((files: File[]) => void) | undefined} */
let addFiles;

/** @param {ImportProps} props Files that are dropped on an open importer join those that it has. */
export function openImporter(props) {
  if (addFiles && Array.isArray(props.table)) addFiles(props.table);
  else openDialog(props.title, Importer, props, "importer");
}

/** @param {ImportProps & {close: () => void}} props */
function Importer({ table = "", uses, known, recipe, hint, example, supplement, close }) {
  const [given, setGiven] = useState(table);
  const more = (/** @type {File[]} */ files) =>
    setGiven((before) => [
      ...(typeof before === "string" ? [] : before.filter(({ name }) => files.every((file) => file.name !== name))),
      ...files,
    ]);
  useLayoutEffect(() => {
    addFiles = more;
    return () => void (addFiles = addFiles === more ? undefined : addFiles);
  }, []);
  const [format, setFormat] = useState(/** @type {Record<string, string>} */ ({}));
  const [isAfresh, setAfresh] = useState(false);
  const [tries, setTries] = useState(0);
  const isBlank = typeof given === "string" && given.trim() === "";
  const found = useAnswer(
    async (signal) =>
      isBlank
        ? undefined
        : {
            files: await openFiles(typeof given === "string" ? [new File([given], PASTED)] : given, format, signal),
            remembered: await recallColumns(),
          },
    [given, format, tries],
  );
  const files = found.answer?.files;
  const inHand = useRef(/** @type {InHand | undefined} */ (undefined));
  const first = useMemo(
    () =>
      found.answer &&
      firstPlan(
        found.answer.files,
        isAfresh ? undefined : recipe,
        isAfresh ? {} : found.answer.remembered,
        inHand.current,
      ),
    [found.answer, isAfresh],
  );
  const [edited, setEdited] = useState(/** @type {{of?: Plan, plan?: Plan}} */ ({}));
  const plan = edited.of === first ? edited.plan : first;
  if (files && plan) inHand.current = { files, plan };
  const startAfresh = () => {
    inHand.current = undefined;
    setAfresh(true);
  };
  /** @type {Update<Plan>} */
  const update = (change) =>
    first && setEdited((before) => ({ of: first, plan: change((before.of === first && before.plan) || first) }));
  const [rereads, setRereads] = useState(0);
  const read = useAnswer(
    async (signal) => files && plan && readFiles(files, recipeOf(plan), signal),
    [files, plan && JSON.stringify(recipeOf(plan)), rereads],
  );
  const lastRead = useRef(/** @type {{of?: Plan, imported?: Imported}} */ ({}));
  if (read.answer) lastRead.current = { of: first, imported: read.answer };
  const earlier = lastRead.current.of === first ? lastRead.current.imported : undefined;

  // A press counts for the recipe as it is by then, such as with the name that was typed just before.
  const [pressed, press] = useState(/** @type {Use | undefined} */ (undefined));
  const [refused, setRefused] = useState(/** @type {{of?: Imported, problem?: Problem}} */ ({}));
  useLayoutEffect(() => {
    if (!pressed || read.pending) return;
    if (!read.answer || !files || !plan) return press(undefined);
    const [imported, using] = [read.answer, new AbortController()];
    const used = recipeOf(plan);
    rememberColumns(files, used.sources)
      .then(
        () =>
          using.signal.aborted ||
          pressed.take(
            { ...imported, recipe: isOwnWorkbook(files) ? undefined : used, absent: plan.absent },
            files.map(({ file }) => file.name).join(", "),
            using.signal,
          ),
      )
      .then(close, (failure) => {
        if (using.signal.aborted) return;
        setRefused({ of: imported, problem: problemOf(failure) });
        press(undefined);
      });
    return () => using.abort();
  }, [pressed, read.answer, read.pending]);

  const problem =
    found.problem ?? read.problem ?? (refused.of === read.answer && !pressed ? refused.problem : undefined);
  const errors = useMemo(() => (found.problem ?? read.problem)?.errors ?? [], [found.problem, read.problem]);
  const [body, box] = [useRef(/** @type {any} */ (null)), useRef(/** @type {any} */ (null))];
  const placement = usePlacement(body, errors);
  const isBusy = !isBlank && (found.pending || read.pending || Boolean(pressed));
  const open = plan ? openQuestions(plan).length : 0;
  const shown = read.pending ? earlier : read.answer;
  const isRecipe = files && plan && !isOwnWorkbook(files);
  const absent = [...new Set(plan?.absent.map(({ file }) => file))];
  const mayPass = !refused.problem && problem?.title === NO_ANSWER;
  const again = () => (found.problem ? setTries(tries + 1) : setRereads(rereads + 1));
  const fileChip = (/** @type {File} */ file, /** @type {number} */ k, /** @type {File[]} */ all) =>
    html`<span
      ><strong>${file.name}</strong
      >${all.length > 1 && html`<button type="button" class="link" aria-label=${`Remove ${file.name}`} onClick=${() => setGiven(all.toSpliced(k, 1))}>×</button>`}</span
    >`;
  const use = (/** @type {Use} */ each) =>
    html`<button
      type="button"
      class=${each === uses[0] ? "primary" : ""}
      disabled=${!shown || open > 0 || Boolean(pressed)}
      onClick=${() => press(each)}
    >
      ${each.label}
    </button>`;

  return html`<div class="import" aria-busy=${isBusy} ref=${body}>
      <${Errors.Provider} value=${placement}>
        ${
          typeof given === "string" &&
          html`<textarea
            ref=${box}
            aria-label=${PASTED}
            rows=${isBlank ? 9 : 4}
            wrap="off"
            spellcheck=${false}
            value=${given}
            placeholder="Paste from Excel: a triangle with its origins and ages, or records with their column names"
            onInput=${(/** @type {From} */ { target }) => setGiven(target.value)}
          />`
        }
        <div class="source">
          ${typeof given !== "string" && given.map(fileChip)}
          <${FileButton}
            label=${typeof given === "string" ? "Or choose CSV or Excel files…" : "Add a file, such as the premiums…"}
            kind="link"
            multiple
            take=${more}
          />
          ${example && isBlank && html`<button type="button" class="link" onClick=${() => example.fetch().then(setGiven)}>${example.label}</button>`}
        </div>
        ${
          isRecipe &&
          html`<${Questions} plan=${plan} update=${update} namesFiles=${files.length > 1} />
            <p class="note">
              ${PROVENANCES[plan.provenance]}${absent.length > 0 && ` It also reads ${absent.join(", ")}, which you have not given.`}${" "}
              ${plan.provenance !== "suggested" && html`<button type="button" class="link" onClick=${startAfresh}>Start afresh</button>`}
            </p>
            <${PlanForm}
              plan=${plan}
              files=${files}
              segments=${[...new Set(earlier?.items.map(({ id, sharesExposure }) => sharesExposure ?? id))]}
              update=${update}
            />
            <${Decisions} plan=${plan} update=${update} />`
        }
        ${
          (found.problem ||
            Object.keys(format).length > 0 ||
            files?.some(({ warnings, recipe: likely }) => warnings.length > 0 || !likely)) &&
          html`<${Fold}
            summary="Delimiter and encoding"
            reveal=${errors.find(({ message }) => FORMAT.some((name) => message.includes(name)))}
          >
            <${Fields}
              schema=${narrowed(schemaNamed("RecipeSource"), (name) => FORMAT.includes(name))}
              value=${format}
              pointer=""
              update=${setFormat}
            />
          <//>`
        }
      <//>
      ${
        problem &&
        html`<${ProblemBanner}
          problem=${problem}
          remedy=${(/** @type {Violation} */ error) => typeof given === "string" && finder(box, given, error)}
        >
          ${mayPass && html`<button type="button" onClick=${again}>Try again</button>`}
        <//>`
      }
      ${shown && plan && html`<${Outcome} imported=${shown} plan=${plan} update=${isRecipe && update} known=${known} />${supplement?.(shown)}`}
    </div>
    <footer>
      ${isBusy ? html`<${Working} task=${pressed ? "Fitting" : "Reading"} />` : html`<p class="note">${open > 0 ? `Answer the ${open > 1 ? counted(open, "question") : "question"} above first.` : hint}</p>`}
      <button type="button" onClick=${close}>Cancel</button>
      ${uses.toReversed().map(use)}
    </footer>`;
}

/** @param {{task: string}} props */
function Working({ task }) {
  const [seconds, setSeconds] = useState(0);
  useLayoutEffect(() => {
    const ticker = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(ticker);
  }, []);
  return html`<p class="note working">
    <progress aria-label=${task}></progress>${task}${seconds > 0 && `, ${seconds} s`}
  </p>`;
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
