/** @typedef {Node | string | boolean | null | undefined} Child Only nodes and strings are shown. */

/**
 * Builds an element. Strings become text nodes, so nothing that a user wrote is ever parsed as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} attributes
 *   A function listens for the event of that name.
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== undefined && value !== false) node.setAttribute(name, value === true ? "" : String(value));
  }
  fill(node, ...children);
  return node;
}

/**
 * Replaces a node's content. The focus stays on the control with the same data-key, so a redraw does not throw a
 * keyboard user back to the top.
 * @param {Element} node
 * @param {...(Child | Child[])} children
 */
export function fill(node, ...children) {
  const key = node.contains(document.activeElement) && document.activeElement?.getAttribute("data-key");
  node.replaceChildren(...children.flat().filter((child) => child instanceof Node || typeof child === "string"));
  const successor = key && node.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (successor instanceof HTMLElement) successor.focus({ preventScroll: true });
}

/**
 * An element of index.html.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function part(id, type) {
  const node = document.getElementById(id);
  if (!(node instanceof type)) throw new Error(`index.html has no ${type.name} #${id}`);
  return node;
}

/**
 * @param {string} label
 * @param {() => unknown} click
 * @param {Record<string, string | number | boolean | undefined>} attributes
 */
export function button(label, click, attributes = {}) {
  return element("button", { type: "button", click, ...attributes }, label);
}

/**
 * Buttons of which one is pressed.
 * @param {string[]} labels
 * @param {string} chosen
 * @param {(label: string) => unknown} choose
 */
export function switcher(labels, chosen, choose) {
  return labels.map((label) =>
    button(label, () => choose(label), { "aria-pressed": String(label === chosen), "data-key": `switch ${label}` }),
  );
}

/**
 * A titled panel.
 * @param {string} title
 * @param {Child} aside What stands across from the title.
 * @param {...(Child | Child[])} content
 */
export function card(title, aside, ...content) {
  const heading = element(
    "div",
    { class: "heading" },
    element("h2", {}, title),
    element("div", { class: "note" }, aside),
  );
  return element("section", { class: "card", "aria-label": title }, heading, ...content);
}
