// Small components that the importer and the review share.

/** @import {Markup} from "./preact.js" */
/** @import {Child} from "./dom.js" */
/** @import {Problem, Violation} from "./types.js" */
import { disposeCharts } from "./charts/chart.js";
import { fill } from "./dom.js";
import { html, useLayoutEffect, useRef } from "./preact.js";
import { makeOneTabStop } from "./table-keys.js";
import { inTradeWords } from "./words.js";

/**
 * Holds elements that are built without Preact, such as a chart or a schema's form. They are built again when one of
 * `inputs` changes.
 * @param {{build: () => Child | Child[], inputs: unknown[]}} props
 */
export function Built({ build, inputs }) {
  const host = useRef(/** @type {any} */ (null));
  useLayoutEffect(() => {
    fill(host.current, build());
    disposeCharts();
  }, inputs);
  return html`<div class="built" ref=${host}></div>`;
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
 * A button that opens the browser's choice of a file.
 * @param {{label: string, kind?: string, take: (file: File) => unknown}} props
 */
export function FileButton({ label, kind, take }) {
  const chooser = useRef(/** @type {any} */ (null));
  const chosen = () => {
    const [file] = chooser.current.files;
    chooser.current.value = "";
    if (file) take(file);
  };
  return html`<button type="button" class=${kind} onClick=${() => chooser.current.click()}>${label}</button>
    <input type="file" hidden ref=${chooser} onChange=${chosen} />`;
}
