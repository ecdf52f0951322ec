import { useToken } from "./api.js";
import { part } from "./dom.js";

const dialog = part("token", HTMLDialogElement);
const reason = part("token-reason", HTMLElement);
const input = part("token-text", HTMLInputElement);

/** @type {() => unknown} */
let resume;

/**
 * @param {() => unknown} retry What to do once there is a token.
 * @param {string} [why]
 */
export function askForToken(retry, why = "") {
  resume = retry;
  reason.textContent = why;
  reason.hidden = why === "";
  if (!dialog.open) dialog.showModal();
  input.select();
}

part("token-form", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  const token = input.value.trim().replace(/^Bearer\s+/i, "");
  if (!/^[\w.~+/=-]*$/.test(token)) {
    askForToken(resume, "A token holds only letters, digits and . - _ ~ + / =. Copy it again.");
    return;
  }
  useToken(token);
  dialog.close();
  resume();
});
