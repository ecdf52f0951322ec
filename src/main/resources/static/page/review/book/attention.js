/** @import {Warning} from "../../types.js" */
/** @import {Draft} from "../draft.js" */
/** @import {Book} from "../types.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { isCaution, warningText } from "../../warnings.js";
import { counted } from "../../words.js";
import { attempt, editDraft, goTo } from "../edits.js";

const MOST_IN_VIEW = 8;
const MOST_NAMED = 3;

/**
 * A review's warning starts with its segment and methods, which are the user's words and stay as they are.
 * @param {Warning} warning
 * @returns {Warning} The same without its segment, and with its methods in brackets at the end.
 */
export function withinSegment(warning) {
  const { segment, message } = warning;
  const subject =
    segment && message.startsWith(segment) && /^(?: \((.*?)\))?: (.*)$/s.exec(message.slice(segment.length));
  return subject
    ? { ...warning, message: subject[1] ? `${subject[2]} (${subject[1].replaceAll('"', "")})` : subject[2] }
    : warning;
}

/**
 * What the file and the roll-forward gave to check. It stays until the user marks it as checked.
 * @param {Draft} draft
 */
function carriedWarnings({ warnings = [], review }) {
  return [...from("The file", warnings), ...from("Roll-forward", review.warnings ?? [])];
}

/** @type {(source: string, warnings: Warning[]) => (Warning & {source: string})[]} */
const from = (source, warnings) =>
  warnings.map((warning) => ({ ...withinSegment(warning), source: warning.segment ?? source }));

/** @param {{book: Book, draft: Draft}} props */
export function Attention({ book, draft }) {
  const problems = book.segments.flatMap(({ id, problem }) =>
    problem ? [{ segment: id, severity: "problem", message: problem.detail }] : [],
  );
  const carried = carriedWarnings(draft);
  const all = [...from("", problems), ...carried, ...from("Book", book.warnings)];
  // What is said of several segments is said once.
  const alike = [...Map.groupBy(all, (warning) => `${warning.severity} ${warningText(warning)}`).values()];
  const [cautions, notes] = [alike.filter(([first]) => isCaution(first)), alike.filter(([first]) => !isCaution(first))];
  const inView = cautions.length > MOST_IN_VIEW + 2 ? MOST_IN_VIEW : cautions.length;
  const source = (/** @type {(typeof all)[0]} */ { segment, source: name }) => {
    const id = draft.review.segments.find((each) => String(each.id) === segment)?.id;
    return id === undefined
      ? html`<b>${name}</b>`
      : html`<button type="button" class="link" onClick=${() => goTo({ segment: id })}>${name}</button>`;
  };
  const item = (/** @type {typeof all} */ same) =>
    html`<li class=${`is-${same[0].severity}`}>
      ${
        same.length > MOST_NAMED
          ? html`<details>
              <summary>${counted(same.length, "segment")}</summary>
              <div>${same.map(source)}</div>
            </details>`
          : html`<div>${same.map(source)}</div>`
      }
      <span>${warningText(same[0])}</span>
    </li>`;
  const list = (/** @type {typeof alike} */ groups) =>
    html`<ul class="attention">
      ${groups.map(item)}
    </ul>`;
  const folded = (/** @type {typeof alike} */ groups, /** @type {string} */ noun) =>
    groups.length > 0 &&
    html`<details class="notes">
      <summary>${counted(groups.length, noun)}</summary>
      ${list(groups)}
    </details>`;
  const origin = draft.review.warnings?.length ? "roll-forward" : "file";
  const check =
    carried.some(isCaution) &&
    html`<button type="button" onClick=${() => attempt("Cautions", markChecked)}>
      Mark the ${origin}’s cautions as checked
    </button>`;
  return html`<${Card} title="Needs attention" aside=${check}>
    ${cautions.length > 0 ? list(cautions.slice(0, inView)) : html`<p class="note">There is no caution about this book.</p>`}
    ${folded(cautions.slice(inView), "more caution")} ${folded(notes, "note")}
  <//>`;
}

/** The cautions become notes, so that the record of them stays. */
function markChecked() {
  const asNotes = (/** @type {Warning[] | undefined} */ warnings) =>
    warnings?.map((warning) => ({ ...warning, severity: "note" }));
  return editDraft("Marked cautions as checked", async (draft) => ({
    ...draft,
    warnings: asNotes(draft.warnings),
    review: { ...draft.review, warnings: asNotes(draft.review.warnings) },
  }));
}
