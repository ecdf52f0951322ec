/** @import {Problem} from "../../types.js" */
import { problemOf } from "../../api.js";
import { ProblemBanner } from "../../components.js";
import { openDialog } from "../../dialog.js";
import { html, useState } from "../../preact.js";

/** @typedef {{title: string, note?: string, save: (note: string | undefined) => Promise<unknown>}} NoteProps */

/** @type {(title: string, note: string | undefined, save: NoteProps["save"]) => void} */
export function askForNote(title, note, save) {
  openDialog(title, NoteForm, { title, note, save }, "small");
}

/** @param {NoteProps & {close: () => void}} props */
function NoteForm({ note, save, close }) {
  const [text, setText] = useState(note ?? "");
  const [problem, setProblem] = useState(/** @type {Problem | undefined} */ (undefined));
  const keep = () => save(text.trim() || undefined).then(close, (failure) => setProblem(problemOf(failure)));
  return html`<textarea
      class="prose"
      aria-label="Your reason"
      rows="4"
      placeholder="Why you chose this"
      value=${text}
      data-typing=${text !== (note ?? "") || undefined}
      onInput=${(/** @type {{target: HTMLTextAreaElement}} */ { target }) => setText(target.value)}
    />
    ${problem && html`<${ProblemBanner} problem=${problem} />`}
    <footer>
      <button type="button" onClick=${close}>Cancel</button>
      <button type="button" class="primary" onClick=${keep}>Keep the note</button>
    </footer>`;
}
