// Puts each error of a problem beside the control whose data-pointer is nearest to the error's own.

/** @import {Markup} from "../preact.js" */
/** @import {Violation} from "../types.js" */
import { createContext, html, useContext, useLayoutEffect, useMemo, useState } from "../preact.js";
import { isSame } from "../unchanging.js";
import { inTradeWords } from "../words.js";

/**
 * @typedef {object} Placement
 * @property {Violation[]} errors
 * @property {(string | undefined)[]} places The pointer of the control at which each stands.
 * @property {(error: Violation) => Markup} [remedy] A button that would settle an error.
 */

export const Errors = createContext(/** @type {Placement} */ ({ errors: [], places: [] }));

/** @type {(scope: Element, pointer: string) => HTMLElement | undefined} */
export function nearestControl(scope, pointer) {
  if (pointer === "") return undefined;
  const control = scope.querySelector(`[data-pointer="${CSS.escape(pointer)}"]`);
  return control instanceof HTMLElement
    ? control
    : nearestControl(scope, pointer.slice(0, Math.max(0, pointer.lastIndexOf("/"))));
}

/**
 * The value for `Errors.Provider`.
 * @param {{current: Element}} scope Where the controls are.
 * @param {Violation[]} errors
 * @param {Placement["remedy"]} [remedy]
 * @returns {Placement}
 */
export function usePlacement(scope, errors, remedy) {
  const [places, setPlaces] = useState(/** @type {Placement["places"]} */ ([]));
  useLayoutEffect(() => {
    const found = errors.map(({ pointer }) => nearestControl(scope.current, pointer)?.dataset.pointer);
    if (!isSame(found, places)) setPlaces(found);
  });
  return useMemo(() => ({ errors, places, remedy }), [errors, places]);
}

/**
 * The attributes of the control at a pointer, and the messages that stand beside it.
 * @type {(placement: Placement, pointer: string) => {marks: object, message: Markup}}
 */
export function placedAt({ errors, places, remedy }, pointer) {
  const own = errors.filter((_, k) => places[k] === pointer);
  if (own.length === 0) return { marks: { "data-pointer": pointer }, message: null };
  const id = `message${pointer}`;
  return {
    marks: { "data-pointer": pointer, "aria-invalid": "true", "aria-errormessage": id },
    message: html`<p class="message placed" id=${id}>
      ${own.map((error) => [inTradeWords(error.message), " ", remedy?.(error)])}
    </p>`,
  };
}

/** @param {string} pointer */
export const usePlaced = (pointer) => placedAt(useContext(Errors), pointer);

/**
 * The first error at a pointer or below it, for which a fold opens.
 * @param {string} pointer
 */
export function useErrorWithin(pointer) {
  return useContext(Errors).errors.find((error) => `${error.pointer}/`.startsWith(`${pointer}/`));
}
