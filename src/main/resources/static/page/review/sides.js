// The switch between the figures gross of reinsurance, those ceded, and the net ones.

/** @import {Side, Totals} from "./types.js" */
import { Switcher } from "../components.js";
import { html, useState } from "../preact.js";

export const GROSS = "Gross";

/** The choice outlasts a visit to a segment. */
let preferred = GROSS;

/** @type {(totals: Partial<Totals>, side: string) => Partial<Side>} */
export function sideOf(totals, side) {
  return (side === GROSS ? totals : side === "Net" ? totals.net : totals.ceded) ?? {};
}

/** @param {Totals | undefined} totals Unless something is ceded, there is no switch. */
export function useSide(totals) {
  const [wanted, setWanted] = useState(preferred);
  const side = totals?.net ? wanted : GROSS;
  const choose = (/** @type {string} */ name) => setWanted((preferred = name));
  return {
    side,
    switcher:
      totals?.net &&
      html`<${Switcher} label="Reinsurance" names=${[GROSS, "Ceded", "Net"]} chosen=${side} choose=${choose} />`,
  };
}
