// The choice of a tail, and its curve against the selected factors.

/** @import {LinkRatios, Settings} from "../../types.js" */
/** @import {PatternProps} from "./link-ratios.js" */
import { chart, labelAxis, line, seriesColour, valueAxis } from "../../charts/chart.js";
import { legend } from "../../charts/legend.js";
import { Card, Memo } from "../../components.js";
import { resolved, schemaNamed } from "../../contract.js";
import { labelsOf } from "../../labels.js";
import { fixed, significant } from "../../numbers.js";
import { html } from "../../preact.js";
import { choiceName } from "../../words.js";
import { Choice, LabelledBox, numberIn } from "../box.js";

/**
 * @type {(pattern: Settings, tail: Settings | undefined) => Settings} The tail's note outlasts a change of its kind.
 */
export function withTail(pattern, tail) {
  const note = pattern.tail?.note;
  return { ...pattern, tail: note ? { ...(tail ?? { factor: 1 }), note } : tail };
}

/** @param {PatternProps} props */
export function Tail({ triangle, pattern: { tail }, ratios, edit }) {
  const { developments } = labelsOf(triangle);
  const steps = developments.slice(0, -1).map((age, j) => [age, `${age}–${developments[j + 1]}`]);
  const curves = resolved(schemaNamed("Tail").properties?.curve ?? {}).enum ?? [];
  const factor = ratios?.toUltimate.at(-1) ?? 1;
  const chooseKind = (/** @type {string} */ kind) =>
    edit(`tail ${kind || "removed"}`, (now) => {
      const { fitFrom, fitTo, attachAt } = now.tail ?? {};
      return withTail(
        now,
        kind === "factor"
          ? { factor: Number(factor.toFixed(4)) }
          : kind
            ? { curve: kind, fitFrom, fitTo, attachAt }
            : undefined,
      );
    });
  const set = (/** @type {string} */ name, /** @type {unknown} */ value) =>
    edit("tail curve changed", (now) => ({ ...now, tail: { ...now.tail, [name]: value } }));
  const stepChoice = (/** @type {string} */ label, /** @type {string} */ name, /** @type {string} */ blank) =>
    html`<${Choice}
      label=${label}
      value=${String(tail[name] ?? "")}
      options=${[["", blank], ...steps]}
      choose=${(/** @type {string} */ age) => set(name, age || undefined)}
    />`;
  const kinds = [
    ["", "None"],
    ["factor", "Typed factor"],
    ...curves.map((curve) => [curve, `${choiceName(curve)} curve`]),
  ];
  return html`<${Card} title="Tail" aside=${`From age ${developments.at(-1)} to ultimate: ${fixed(4)(factor)}`}>
    <div class="beside">
      <div class="choices">
        <${Choice}
          label="Kind of tail"
          value=${tail?.curve ?? (tail ? "factor" : "")}
          options=${kinds}
          choose=${chooseKind}
        />
        ${
          tail?.curve &&
          html`${stepChoice("Fit from", "fitFrom", "The first step")} ${stepChoice("Fit to", "fitTo", "The last step")}
            ${stepChoice("Curve replaces the factors from", "attachAt", "Only the tail")}
            <${LabelledBox}
              label="Periods in the tail"
              placeholder="Default"
              text=${String(tail.periods ?? "")}
              enter=${(/** @type {string} */ text) => set("periods", numberIn(text))}
            />`
        }
      </div>
      ${
        ratios &&
        html`<div class="plot">
          <${Memo}
            build=${() =>
              curveChart(
                ratios,
                steps.map(([, name]) => name),
              )}
            inputs=${[ratios]}
          />
        </div>`
      }
    </div>
  <//>`;
}

/** @type {(ratios: LinkRatios, steps: string[]) => import("../../preact.js").Markup} */
function curveChart({ selected = [], curve, averages }, steps) {
  const volume = averages?.[0].factors ?? [];
  const beyond = curve?.slice(steps.length).filter((factor, k) => k < 3 || Math.abs((factor ?? 1) - 1) > 2e-4) ?? [];
  const labels = [...steps, ...beyond.map((_, k) => `Tail ${k + 1}`)];
  // Late factors differ in the third decimal, which only a log scale of the factor less 1 shows. It cannot hold one
  // below 1.
  const isLog = selected.filter((factor) => (factor ?? 0) > 1).length >= 0.7 * selected.length;
  const height = (/** @type {number | null} */ factor) =>
    factor === null || !isLog ? factor : factor > 1 + 1e-5 ? factor - 1 : null;
  const hidden = selected.filter((factor) => height(factor) === null).length;
  const colours = [seriesColour(0), seriesColour(4), seriesColour(1)];
  const option = {
    xAxis: labelAxis("", labels, { splitLine: { show: false } }),
    yAxis: valueAxis(
      isLog
        ? { type: "log", axisLabel: { formatter: (/** @type {number} */ excess) => significant(1 + excess) } }
        : { scale: true },
    ),
    grid: { left: 8, right: 12, top: 12, bottom: 6, containLabel: true },
    series: [
      line(selected.map(height), colours[0], { symbolSize: 8, lineStyle: { width: 0 }, z: 4 }),
      line(volume.map(height), colours[1], { symbol: "emptyCircle", symbolSize: 8, lineStyle: { width: 0 } }),
      line(curve?.slice(0, labels.length).map(height) ?? [], colours[2], { symbol: "none", lineStyle: { width: 2 } }),
    ],
  };
  const tip = (/** @type {{dataIndex: number}} */ { dataIndex: j }) =>
    [labels[j], curve && `Curve ${fixed(4)(curve[j])}`, j < steps.length && `Selected ${fixed(4)(selected[j])}`].filter(
      (text) => typeof text === "string",
    );
  const remark = isLog && `Log scale above 1${hidden > 0 ? `, which leaves out ${hidden} at or below 1` : ""}`;
  const key = legend(["Selected", "Volume average", ...(curve ? ["Tail curve"] : [])], colours, { dots: 2, remark });
  return [chart("The selected factors and the tail’s curve", option, tip), key];
}
