// The only module that knows where Preact and htm come from.

// @ts-ignore The service serves this path from a jar.
import * as library from "../_static/htm/3.1.1/preact/standalone.module.js";

/** @typedef {any} Markup What `html` gives. Interpolated strings become text nodes, never markup. */

/** @type {(strings: TemplateStringsArray, ...values: unknown[]) => Markup} */
export const html = library.html;
/** @type {(markup: Markup, parent: Element) => void} */
export const render = library.render;
/** @type {<T>(initial: T | (() => T)) => [T, (next: T | ((before: T) => T)) => void]} */
export const useState = library.useState;
/** @type {<T>(initial: T) => {current: T}} */
export const useRef = library.useRef;
/** @type {<T>(make: () => T, inputs: unknown[]) => T} */
export const useMemo = library.useMemo;
/** @type {(effect: () => void | (() => void), inputs?: unknown[]) => void} */
export const useLayoutEffect = library.useLayoutEffect;
/** @type {<T>(fallback: T) => {Provider: unknown, value?: T}} */
export const createContext = library.createContext;
/** @type {<T>(context: {value?: T}) => T} */
export const useContext = library.useContext;

/** @template {Element} [Control=HTMLInputElement] @typedef {{target: Control}} From An event of a control. */
