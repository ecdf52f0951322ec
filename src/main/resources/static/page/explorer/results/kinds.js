/** @import {Completion} from "../../types.js" */

/**
 * The service's letters describe the cells in the request's basis. In the other basis, a known cell that depends on a
 * reconstructed one is itself an estimate.
 * @param {Completion} completion
 * @param {string} given The request's basis.
 * @param {string} shown
 */
export function kindsIn({ kinds }, given, shown) {
  if (given === shown) return kinds;
  return kinds.map((letters) =>
    shown === "cumulative"
      ? letters.replace(/r.*/, (rest) => rest.replaceAll("k", "r"))
      : letters.replaceAll("rk", "rr"),
  );
}
