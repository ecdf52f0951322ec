// The buttons and keys of an undo history, which the workbench and the explorer each have.

import { html } from "./preact.js";

/** @typedef {"past" | "future"} Direction */

/** @param {{history: Record<Direction, {label?: string}[]>, travel: (from: Direction) => unknown}} props */
export function UndoButtons({ history, travel }) {
  /** The button stays focusable at the end of the history, where a disabled one would drop the focus. */
  const button = (/** @type {string} */ name, /** @type {Direction} */ from) =>
    html`<button
      type="button"
      aria-disabled=${history[from].length === 0}
      title=${history[from].at(-1)?.label ?? ""}
      onClick=${() => travel(from)}
    >
      ${name}
    </button>`;
  return html`<div class="switcher">${button("Undo", "past")}${button("Redo", "future")}</div>`;
}

/** @type {(event: KeyboardEvent) => string | false} The letter of a shortcut, unless a dialog is open. */
export function shortcutOf({ ctrlKey, metaKey, altKey, key }) {
  return (ctrlKey || metaKey) && !altKey && !document.querySelector("dialog[open]") && key.toLowerCase();
}

/**
 * While the user types, the keys undo the typing instead.
 * @type {(event: KeyboardEvent, travel: (from: Direction) => unknown) => void}
 */
export function undoByKeys(event, travel) {
  const key = shortcutOf(event);
  if ((key !== "z" && key !== "y") || document.activeElement?.hasAttribute("data-typing")) return;
  event.preventDefault();
  travel(key === "y" || event.shiftKey ? "future" : "past");
}
