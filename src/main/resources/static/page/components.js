// Small components that the whole page shares.

/** @import {Markup} from "./preact.js" */
/** @import {Problem, Violation} from "./types.js" */
import { html, useLayoutEffect, useMemo, useRef, useState } from "./preact.js";
import { makeOneTabStop } from "./table-keys.js";
import { inTradeWords } from "./words.js";

/**
 * Holds what is slow to draw, such as a chart. It is drawn again only when one of `inputs` changes.
 * @param {{build: () => Markup, inputs: unknown[]}} props
 */
export function Memo({ build, inputs }) {
  return useMemo(build, inputs);
}

/**
 * A part that the user can fold away. Its other properties go to the element.
 * @param {object} props
 * @param {Markup} props.summary
 * @param {boolean} [props.startsOpen]
 * @param {unknown} [props.reveal] It opens whenever this changes to a true value.
 * @param {Markup | (() => Markup)} props.children A function is called only while it is open.
 */
export function Fold({ summary, startsOpen = false, reveal, children, ...attributes }) {
  const [isOpen, setOpen] = useState(startsOpen);
  const revealed = useRef(/** @type {unknown} */ (undefined));
  const open = isOpen || (Boolean(reveal) && reveal !== revealed.current);
  useLayoutEffect(() => {
    revealed.current = reveal;
    if (reveal) setOpen(true);
  }, [reveal]);
  const onToggle = (/** @type {{target: HTMLDetailsElement}} */ { target }) => setOpen(target.open);
  return html`<details class="group" ...${attributes} open=${open} onToggle=${onToggle}>
    <summary>${summary}</summary>
    ${typeof children === "function" ? open && children() : children}
  </details>`;
}

/** @param {{title: string, aside?: Markup, children: Markup}} props */
export function Card({ title, aside, children }) {
  return html`<section class="card" aria-label=${title}>
    <div class="heading">
      <h2>${title}</h2>
      <div class="note">${aside}</div>
    </div>
    ${children}
  </section>`;
}

/**
 * A table that scrolls when it is too large, and whose controls are one tab stop.
 * @param {{kind?: string, children: Markup}} props
 */
export function Table({ kind, children }) {
  const grid = useRef(/** @type {any} */ (null));
  useLayoutEffect(() => makeOneTabStop(grid.current));
  return html`<div class="scroller">
    <table class=${kind} ref=${grid}>
      ${children}
    </table>
  </div>`;
}

/** @param {{names: Markup[]}} props */
export function Headings({ names }) {
  return html`<thead>
    <tr>
      ${names.map((name) => html`<th scope="col">${name}</th>`)}
    </tr>
  </thead>`;
}

/**
 * Buttons of which one is pressed.
 * @param {{label: string, kind?: string, names: string[], chosen: string, choose: (name: string) => unknown}} props
 */
export function Switcher({ label, kind = "switcher", names, chosen, choose }) {
  const one = (/** @type {string} */ name) =>
    html`<button type="button" key=${name} aria-pressed=${name === chosen} onClick=${() => choose(name)}>
      ${name}
    </button>`;
  return html`<div class=${kind} role="group" aria-label=${label}>${names.map(one)}</div>`;
}

/** @param {{problem: Problem, remedy?: (error: Violation) => Markup, children?: Markup}} props */
export function ProblemBanner({ problem: { title, detail, errors }, remedy, children }) {
  const items = errors.map((error) => html`<li>${inTradeWords(error.message)} ${remedy?.(error)}</li>`);
  return html`<div class="banner refused" role="alert">
    <strong>${title}</strong>
    ${
      items.length > 0
        ? html`<ul>
            ${items}
          </ul>`
        : html`<p>${inTradeWords(detail)}</p>`
    }
    ${children}
  </div>`;
}

/**
 * A button that opens the browser's choice of files.
 * @param {{label: string, kind?: string, multiple?: boolean, take: (files: File[]) => unknown}} props
 */
export function FileButton({ label, kind, multiple, take }) {
  const chooser = useRef(/** @type {any} */ (null));
  const chosen = () => {
    const files = [...chooser.current.files];
    chooser.current.value = "";
    if (files.length > 0) take(files);
  };
  return html`<button type="button" class=${kind} onClick=${() => chooser.current.click()}>${label}</button>
    <input type="file" hidden multiple=${multiple} ref=${chooser} onChange=${chosen} />`;
}
