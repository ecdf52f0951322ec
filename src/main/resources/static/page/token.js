// The access token lives in this module alone, and is never stored.

import { part } from "./shell.js";

const dialog = part("token", HTMLDialogElement);
const reason = part("token-reason", HTMLElement);
const input = part("token-text", HTMLInputElement);

let token = "";

/**
 * Requests that are refused together share one prompt.
 * @type {PromiseWithResolvers<boolean> | undefined}
 */
let prompt;

export function bearerToken() {
  return token;
}

/**
 * @param {string} [why]
 * @returns {Promise<boolean>} Whether the user gave a token.
 */
export function askForToken(why = "") {
  reason.textContent = why;
  reason.hidden = why === "";
  if (!dialog.open) dialog.showModal();
  input.select();
  return (prompt ??= Promise.withResolvers()).promise;
}

/** @param {boolean} given */
function answer(given) {
  prompt?.resolve(given);
  prompt = undefined;
}

dialog.addEventListener("close", () => dialog.open || answer(false));
part("token-form", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  const given = input.value.trim().replace(/^Bearer\s+/i, "");
  if (!/^[\w.~+/=-]*$/.test(given)) {
    askForToken("A token holds only letters, digits and . - _ ~ + / =. Copy it again.");
    return;
  }
  token = given;
  answer(true);
  dialog.close();
});
