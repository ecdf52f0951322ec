/** @import {Estimate, Format, Settings} from "../../types.js" */
import { card } from "../../dom.js";
import { percent } from "../../numbers.js";
import { recordTable } from "../../table.js";
import { choiceName } from "../../words.js";

/** @type {(estimate: Estimate, amount: Format) => HTMLElement | undefined} */
export function consensusCard({ consensus }, amount) {
  /** @type {[string, (member: Settings) => string][]} */
  const columns = [
    ["Member", ({ name }) => choiceName(name).replace("cape cod", "Cape Cod")],
    ["Weight", ({ weight }) => percent(weight)],
    ["Reserve", ({ reserve }) => amount(reserve)],
  ];
  return consensus && card("Members of the consensus", "", recordTable(columns, consensus.members));
}
