/** @import {Markup} from "../../preact.js" */
/** @import {Estimate, Format, Settings} from "../../types.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { percent } from "../../numbers.js";
import { recordTable } from "../../table.js";
import { choiceName } from "../../words.js";

/** @type {(estimate: Estimate, amount: Format) => Markup | undefined} */
export function consensusCard({ consensus }, amount) {
  /** @type {[string, (member: Settings) => string][]} */
  const columns = [
    ["Member", ({ name }) => choiceName(name).replace("cape cod", "Cape Cod")],
    ["Weight", ({ weight }) => percent(weight)],
    ["Reserve", ({ reserve }) => amount(reserve)],
  ];
  return consensus && html`<${Card} title="Members of the consensus"> ${recordTable(columns, consensus.members)} <//>`;
}
