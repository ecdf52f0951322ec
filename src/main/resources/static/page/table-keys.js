// A table's controls are one tab stop, and the arrow keys move among them.

const CONTROL = ":is(th, td) > :is(button, input)";

/** @type {Record<string, [number, number]>} */
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * Call it again after the table's cells have changed.
 * @param {HTMLTableElement} grid
 */
export function makeOneTabStop(grid) {
  const stop = grid.querySelector('[tabindex="0"]') ?? grid.querySelector(CONTROL);
  grid.querySelectorAll(`${CONTROL}:not([tabindex])`).forEach((control) => control.setAttribute("tabindex", "-1"));
  stop?.setAttribute("tabindex", "0");
  grid.addEventListener("focusin", followFocus);
  grid.addEventListener("keydown", move);
}

/** @this {HTMLTableElement} @param {FocusEvent} event */
function followFocus({ target }) {
  if (!(target instanceof Element && target.matches(CONTROL))) return;
  this.querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
  target.setAttribute("tabindex", "0");
}

/** @this {HTMLTableElement} @param {KeyboardEvent} event */
function move(event) {
  const target = /** @type {HTMLElement} */ (event.target);
  const isInput = target instanceof HTMLInputElement;
  const isEnter = isInput && event.key === "Enter";
  const step = isEnter ? STEPS[target.closest("[data-enter-across]") ? "ArrowRight" : "ArrowDown"] : STEPS[event.key];
  const cell = /** @type {HTMLTableCellElement | null} */ (target.closest("td, th"));
  if (!step || !cell || event.shiftKey || (isInput && !isEnter && movesCaret(target, step[1]))) return;
  let line = /** @type {HTMLTableRowElement} */ (cell.parentElement).rowIndex;
  let column = cell.cellIndex;
  while (this.rows[(line += step[0])] && this.rows[0].cells[(column += step[1])]) {
    const next = this.rows[line].cells[column]?.querySelector(CONTROL);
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
