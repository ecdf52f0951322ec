// What the dialogs that edit a part of a request share: the errors beside their controls, and the buttons.

/** @import {Markup} from "../preact.js" */
/** @import {Problem} from "../types.js" */
import { problemOf } from "../api.js";
import { ProblemBanner } from "../components.js";
import { html, useLayoutEffect, useMemo, useRef, useState } from "../preact.js";
import { Errors, usePlacement } from "./errors.js";

/** @typedef {{label: string, run: () => Promise<unknown>}} Action It closes the dialog, unless it is refused. */

/**
 * @param {object} props
 * @param {RegExp} props.root The start of an error's pointer, which leads to the form's own object.
 * @param {Action} props.apply
 * @param {Action | false} [props.remove]
 * @param {() => void} props.close
 * @param {Markup} props.children
 */
export function FormDialog({ root, apply, remove, close, children }) {
  const [problem, setProblem] = useState(/** @type {Problem | undefined} */ (undefined));
  const [isRunning, setRunning] = useState(false);
  const form = useRef(/** @type {any} */ (null));
  const errors = useMemo(
    () => problem?.errors.map((error) => ({ ...error, pointer: error.pointer.replace(root, "") })) ?? [],
    [problem],
  );
  const placement = usePlacement(form, errors);
  useLayoutEffect(() => form.current.querySelector("[aria-invalid]")?.focus(), [placement]);
  const unplaced = errors.filter((_, k) => placement.places[k] === undefined);
  const button = (/** @type {Action} */ { label, run }, /** @type {string} */ kind) => {
    const press = async () => {
      if (isRunning) return;
      setRunning(true);
      try {
        await run();
        close();
      } catch (failure) {
        setProblem(problemOf(failure));
        setRunning(false);
      }
    };
    return html`<button type="button" class=${kind} onClick=${press}>${label}</button>`;
  };
  return html`<div ref=${form} class="dialog-form"><${Errors.Provider} value=${placement}>${children}<//></div>
    ${problem && (unplaced.length > 0 || errors.length === 0) && html`<${ProblemBanner} problem=${{ ...problem, errors: unplaced }} />`}
    <footer>
      ${remove && button(remove, "link apart")}
      <button type="button" disabled=${isRunning} onClick=${close}>Cancel</button>
      ${button(apply, "primary")}
    </footer>`;
}
