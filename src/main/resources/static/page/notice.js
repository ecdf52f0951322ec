import { part } from "./shell.js";

const NOTICE_MILLIS = 6000;
const notice = part("notice", HTMLElement);
let timer = 0;

/**
 * Says in passing what was just done, without taking the focus.
 * @param {string} text
 */
export function notify(text) {
  notice.textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => (notice.textContent = ""), NOTICE_MILLIS);
}
