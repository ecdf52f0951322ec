/** @import {Estimate} from "../../types.js" */
import { Fold } from "../../components.js";
import { html } from "../../preact.js";
import { inWords } from "../../words.js";
import { fixed, formatFor, significant } from "../../numbers.js";
import { row, table } from "../../table.js";

/** @param {Estimate} estimate */
export function fitCard({ parameters, diagnostics }) {
  const statistics = Object.entries(diagnostics)
    .filter(([, value]) => typeof value === "number")
    .map(([name, value]) => row(inWords(name), [significant(value)]));
  const tests = diagnostics.tests.map(({ name, statistic, pValue }) =>
    row(inWords(name), [statistic, pValue].map(fixed(3))),
  );
  const groups = [...Map.groupBy(parameters, ({ group }) => group)].map(([group, members]) => {
    // A group can mix sizes, such as a scale and a decay, so the decimals suit its smaller members.
    const sizes = members.map(({ estimate = 0 }) => Math.abs(estimate));
    const format = formatFor([Math.min(...sizes), Math.max(...sizes) / 100]);
    const rows = members.map(({ label, estimate, standardError }) => row(label, [estimate, standardError].map(format)));
    return table([inWords(group), "Estimate", "Error"], rows);
  });
  return html`<${Fold} class="card" summary=${html`<h2>Parameters and tests</h2>`}
    ><div class="tables">
      ${table(["Statistic", "Value"], statistics)}${tests.length > 0 && table(["Test", "Statistic", "p"], tests)}${groups}
    </div><//
  >`;
}
