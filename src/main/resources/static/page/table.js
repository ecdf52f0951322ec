/** @import {Child} from "./dom.js" */
import { button, element, fill } from "./dom.js";
import { significant } from "./numbers.js";

const MOST_CELLS = 20_000;
const CONTROL = ":is(th, td) > :is(button, input)";

/** @type {Record<string, [number, number]>} */
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {Child | Child[]} heading
 * @param {Child[]} cells Table cells, or what to put in them.
 */
export function row(heading, cells) {
  const asCell = (/** @type {Child} */ cell) => (cell instanceof HTMLTableCellElement ? cell : element("td", {}, cell));
  return element("tr", {}, element("th", { scope: "row" }, heading), cells.map(asCell));
}

/**
 * A table that scrolls when it is too large. Its controls are one tab stop, and the arrow keys move among them.
 * @param {Child[]} headings
 * @param {HTMLTableRowElement[]} rows
 * @param {HTMLTableRowElement[]} [totals]
 */
export function table(headings, rows, totals = []) {
  const head = element(
    "tr",
    {},
    headings.map((heading) => element("th", { scope: "col" }, heading)),
  );
  const grid = element(
    "table",
    { keydown: move },
    element("thead", {}, head),
    element("tbody", {}, rows),
    element("tfoot", {}, totals),
  );
  const controls = [...grid.querySelectorAll(CONTROL)];
  controls.slice(1).forEach((control) => control.setAttribute("tabindex", "-1"));
  let stop = controls[0];
  grid.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof Element && target.matches(CONTROL))) return;
    stop.setAttribute("tabindex", "-1");
    (stop = target).removeAttribute("tabindex");
  });
  return element("div", { class: "scroller" }, grid);
}

/**
 * Holds back a table that would stall the browser for many seconds, until the user asks for it.
 * @param {number} cells
 * @param {() => HTMLElement} draw
 */
export function unlessHuge(cells, draw) {
  if (cells <= MOST_CELLS) return draw();
  const place = element("div");
  place.append(button(`Draw all ${significant(cells)} cells, which is slow`, () => fill(place, draw())));
  return place;
}

/** @param {KeyboardEvent & {target: HTMLElement, currentTarget: HTMLTableElement}} event */
function move(event) {
  const { target, currentTarget: grid } = event;
  const isInput = target instanceof HTMLInputElement;
  const step = STEPS[isInput && event.key === "Enter" ? "ArrowDown" : event.key];
  const cell = target.closest("td");
  if (!step || !cell || event.shiftKey || (isInput && movesCaret(target, step[1]))) return;
  let line = /** @type {HTMLTableRowElement} */ (cell.parentElement).rowIndex;
  let column = cell.cellIndex;
  while (grid.rows[(line += step[0])] && grid.rows[0].cells[(column += step[1])]) {
    const next = grid.rows[line].cells[column]?.querySelector(CONTROL);
    if (next instanceof HTMLElement) {
      event.preventDefault();
      next.focus();
      if (next instanceof HTMLInputElement) next.select();
      return;
    }
  }
}

/**
 * @param {HTMLInputElement} input
 * @param {number} across
 */
function movesCaret({ selectionStart, selectionEnd, value }, across) {
  return (across < 0 && selectionStart !== 0) || (across > 0 && selectionEnd !== value.length);
}
