// Puts each error of a problem beside the control whose data-pointer is nearest to the error's own.

/** @import {Problem, Violation} from "./types.js" */
/** @import {Child} from "./dom.js" */
import { button, element, fill } from "./dom.js";
import { inTradeWords } from "./words.js";

let messages = 0;

/**
 * @param {Element} scope
 * @param {string} pointer
 * @returns {HTMLElement | null}
 */
function nearest(scope, pointer) {
  if (pointer === "") return null;
  const control = scope.querySelector(`[data-pointer="${CSS.escape(pointer)}"]`);
  return control instanceof HTMLElement
    ? control
    : nearest(scope, pointer.slice(0, Math.max(0, pointer.lastIndexOf("/"))));
}

/**
 * @param {HTMLElement} control
 * @param {...Child} content
 */
function annotate(control, ...content) {
  const message = element("p", { class: "message placed", id: `message-${++messages}` }, ...content);
  const row = control.closest("tr");
  if (row) row.after(element("tr", { class: "placed" }, element("td", { colspan: row.cells.length }, message)));
  else (control.closest(".field") ?? control).append(message);
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-errormessage", message.id);
  for (let fold = control.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
}

/**
 * @param {Element} scope
 * @param {Violation} error
 * @param {Child} [remedy]
 * @returns {HTMLElement | null} The control beside which the error now stands.
 */
export function placeError(scope, error, remedy) {
  const control = nearest(scope, error.pointer);
  if (control) annotate(control, inTradeWords(error.message), remedy);
  return control;
}

/**
 * @param {Element} scope Where the controls are.
 * @param {Element} summary Where the whole problem is listed.
 * @param {Problem} problem
 * @param {(error: Violation) => Child} [remedy] A button that would settle an error.
 */
export function showProblem(scope, summary, problem, remedy) {
  const items = problem.errors.map((error) => {
    const control = placeError(scope, error, remedy?.(error));
    if (!control) return element("li", {}, inTradeWords(error.message), " ", remedy?.(error));
    const reach = () => {
      control.scrollIntoView({ block: "center", inline: "center" });
      control.focus();
    };
    return element("li", {}, inTradeWords(error.message), " ", button("Show", reach, { class: "link" }));
  });
  const body = items.length > 0 ? element("ul", {}, items) : element("p", {}, inTradeWords(problem.detail));
  fill(summary, element("div", { class: "banner refused" }, element("strong", {}, problem.title), body));
}

/**
 * @param {Element} scope
 * @param {Element} summary
 */
export function clearProblem(scope, summary) {
  fill(summary);
  scope.querySelectorAll(".placed").forEach((message) => message.remove());
  for (const control of scope.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-errormessage");
  }
}
