// Takes a request out of the page: as its workbook, or as a command.

import { addressOf, call, hasToken } from "./api.js";
import { element, part } from "./dom.js";
import { withProgress } from "./progress.js";

export const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const NOTICE_MILLIS = 4000;

/**
 * @param {string} route
 * @param {string} body
 */
export async function downloadWorkbook(route, body) {
  const workbook = await withProgress(async (signal) => (await call(route, { body, accept: WORKBOOK, signal })).blob());
  const href = URL.createObjectURL(workbook);
  element("a", { href, download: `runoff-${route.replace(/.*\//, "")}.xlsx` }).click();
  URL.revokeObjectURL(href);
}

/**
 * The body is one line in a quoted here-document, where the shell reads nothing in a label. The token is named and not
 * written out, since commands get shared.
 * @param {string} route
 * @param {string} body
 */
function curlCommand(route, body) {
  return [
    `curl --fail-with-body '${addressOf(route).replaceAll("'", "%27")}' \\`,
    ...(hasToken() ? ['  -H "Authorization: Bearer $RUNOFF_TOKEN" \\'] : []),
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
    const notice = part("notice", HTMLElement);
    notice.textContent = "The curl command is on the clipboard.";
    setTimeout(() => (notice.textContent = ""), NOTICE_MILLIS);
  } catch {
    // A page served over plain HTTP from another machine has no clipboard.
    const text = part("command-text", HTMLTextAreaElement);
    text.value = command;
    part("command", HTMLDialogElement).showModal();
    text.select();
  }
}
