/** @import {Problem} from "../types.js" */
import { ProblemBanner } from "../components.js";
import { html } from "../preact.js";
import { forgetPassingFailures } from "./answers.js";
import { changed } from "./draft.js";

/**
 * Stands in for figures that are on their way, or that the service did not give.
 * @param {{problem?: Problem}} props
 */
export function Waiting({ problem }) {
  if (!problem) return html`<p class="empty" aria-busy="true"><progress aria-label="Fitting"></progress></p>`;
  const again = () => {
    forgetPassingFailures();
    changed();
  };
  const mayPass = ![400, 422].includes(problem.status ?? 0);
  return html`<${ProblemBanner} problem=${problem}
    >${mayPass && html`<button type="button" onClick=${again}>Try again</button>`}<//
  >`;
}
