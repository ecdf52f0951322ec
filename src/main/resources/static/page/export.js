// Takes a request out of the page: as its workbook, or as a command.

import { WORKBOOK, addressOf, call } from "./api.js";

import { notify } from "./notice.js";
import { withProgress } from "./progress.js";
import { part } from "./shell.js";
import { bearerToken } from "./token.js";

/**
 * @param {Blob} content
 * @param {string} name
 */
export function download(content, name) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/**
 * @param {string} route
 * @param {string} body
 * @param {string} accept
 * @param {string} name The file's.
 */
export async function downloadAnswer(route, body, accept, name) {
  download(await withProgress(async (signal) => (await call(route, { body, accept, signal })).blob()), name);
}

/** @type {(route: string, body: string, name: string) => Promise<void>} The name has no extension. */
export const downloadWorkbook = (route, body, name) => downloadAnswer(route, body, WORKBOOK, `${name}.xlsx`);

/**
 * The body is one line in a quoted here-document, where the shell reads nothing in a label. The token is named and not
 * written out, since commands get shared.
 * @param {string} route
 * @param {string} body
 */
function curlCommand(route, body) {
  return [
    `curl --fail-with-body '${addressOf(route).replaceAll("'", "%27")}' \\`,
    ...(bearerToken() ? ['  -H "Authorization: Bearer $RUNOFF_TOKEN" \\'] : []),
    "  -H 'Content-Type: application/json' --data-binary @- <<'JSON'",
    body,
    "JSON\n",
  ].join("\n");
}

/**
 * @param {string} route
 * @param {string} body
 */
export async function copyAsCurl(route, body) {
  const command = curlCommand(route, body);
  try {
    await navigator.clipboard.writeText(command);
    notify("The curl command is on the clipboard.");
  } catch {
    // A page served over plain HTTP from another machine has no clipboard.
    const text = part("command-text", HTMLTextAreaElement);
    text.value = command;
    part("command", HTMLDialogElement).showModal();
    text.select();
  }
}
