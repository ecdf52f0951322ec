/** @import {Problem} from "./types.js" */
import { problemOf } from "./api.js";
import { ProblemBanner } from "./components.js";
import { openDialog } from "./dialog.js";
import { html } from "./preact.js";
import { Cancelled, wasSuperseded } from "./progress.js";

/** @param {{problem: Problem, close: () => void}} props */
function Failure({ problem, close }) {
  return html`<${ProblemBanner} problem=${problem} />
    <footer><button type="button" onClick=${close}>Close</button></footer>`;
}

/**
 * Shows a failure in a dialog, unless the work was only cut short.
 * @type {(title: string) => (failure: unknown) => void}
 */
export const reportAs = (title) => (failure) => {
  if (!(failure instanceof Cancelled || wasSuperseded(failure)))
    openDialog(title, Failure, { problem: problemOf(failure) });
};
