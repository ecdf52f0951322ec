// The completed triangle and its link ratios, where a click excludes a cell.

/** @import {Markup} from "../../preact.js" */
/** @import {CellLabel, Estimate, Format, Model} from "../../types.js" */
import { Card, Switcher } from "../../components.js";
import { html, useState } from "../../preact.js";
import { excludedCells } from "../exclusions.js";
import { cellKey, cellName } from "../../labels.js";
import { inWords } from "../../words.js";
import { fixed } from "../../numbers.js";
import { UnlessHuge, row, table } from "../../table.js";
import { kindsIn } from "./kinds.js";

const RATIOS = "Link ratios";
const INCURRED = "Incurred";

/** @type {Record<string, string>} */
const KINDS = { k: "known", r: "reconstructed", f: "forecast" };

/** @param {{estimate: Estimate, basis: string, model: Model, amount: Format, toggle: (cell: CellLabel) => unknown}} props */
export function TriangleCard({ estimate, basis, model, amount, toggle }) {
  const [preferred, prefer] = useState("");
  /** @type {Set<string | boolean>} */
  const marks = new Set();
  const { origins, completion, linkRatios, incurredProjection } = estimate;
  const { developments } = completion;
  const exclusions = excludedCells(model);
  const excluded = new Set(exclusions?.map(cellKey));
  const warned = Map.groupBy(
    estimate.warnings.flatMap(({ message, cells = [] }) => cells.map((label) => ({ message, label }))),
    ({ label }) => cellKey(label),
  );

  /** @type {(i: number, j: number, text: string, kind: string) => Markup} */
  const cell = (i, j, text, kind) => {
    const label = { origin: origins[i].origin, development: developments[j] };
    const key = cellKey(label);
    const isOut = excluded.has(key);
    const canToggle =
      exclusions && (linkRatios ? typeof linkRatios.used[i][j] === "boolean" : completion.kinds[i][j] === "k");
    const action = `${isOut ? "Restore" : "Exclude"} ${linkRatios ? "the link ratio from " : ""}${cellName(label)}`;
    const notes = [inWords(kind), canToggle && action, ...(warned.get(key) ?? []).map(({ message }) => message)];
    const classes = [kind, isOut && "excluded", warned.has(key) && "flagged"];
    classes.forEach((mark) => marks.add(mark));
    const content = canToggle
      ? html`<button
          type="button"
          aria-pressed=${String(isOut)}
          aria-description=${action}
          onClick=${() => toggle(label)}
        >
          ${text || "–"}
        </button>`
      : text;
    return html`<td class=${classes.filter(Boolean).join(" ")} title=${notes.filter(Boolean).join("\n")}>
      ${content}
    </td>`;
  };

  const amounts = (/** @type {"cumulative" | "incremental"} */ shown, square = completion) => {
    const kinds = kindsIn(square, basis, shown);
    const tails = origins.map(({ ultimate }, i) => ultimate - (square.cumulative[i].at(-1) ?? ultimate));
    const hasTail = tails.some((tail, i) => Math.abs(tail) > 1e-9 * Math.abs(origins[i].ultimate));
    const beyond = (/** @type {number} */ i) =>
      html`<td class="forecast">${amount(shown === "cumulative" ? origins[i].ultimate : tails[i])}</td>`;
    const rows = square[shown].map((values, i) =>
      row(origins[i].origin, [
        ...values.map((value, j) => cell(i, j, amount(value), KINDS[kinds[i][j]])),
        ...(hasTail ? [beyond(i)] : []),
      ]),
    );
    return table(["Origin", ...developments, ...(hasTail ? [shown === "cumulative" ? "Ultimate" : "Tail"] : [])], rows);
  };

  const ratios = (/** @type {NonNullable<Estimate["linkRatios"]>} */ { values, used, toUltimate, selected }) => {
    const ratio = fixed(3);
    const tail = toUltimate.at(-1) ?? 1;
    const starts = tail === 1 ? developments.slice(0, -1) : developments;
    const rows = origins.map(({ origin }, i) =>
      row(
        origin,
        starts.map(
          (_, j) => typeof used[i][j] === "boolean" && cell(i, j, ratio(values[i][j]), used[i][j] ? "known" : "unused"),
        ),
      ),
    );
    const factors = starts.map((age, j) => ratio(age === developments.at(-1) ? tail : selected?.[j]));
    const totals = [
      row("Selected", factors),
      row(
        "To ultimate",
        starts.map((_, j) => ratio(toUltimate[j])),
      ),
    ];
    return table(
      ["Origin", ...starts.map((age, j) => (j + 1 < developments.length ? `${age}–${developments[j + 1]}` : "Tail"))],
      rows,
      totals,
    );
  };

  const choices = [
    "Cumulative",
    "Incremental",
    ...(incurredProjection ? [INCURRED] : []),
    ...(linkRatios ? [RATIOS] : []),
  ];
  const shown = choices.find((choice) => choice === preferred) ?? (incurredProjection ? INCURRED : inWords(basis));
  const square = () => {
    const grid =
      linkRatios && shown === RATIOS
        ? ratios(linkRatios)
        : amounts(
            shown === "Incremental" ? "incremental" : "cumulative",
            shown === INCURRED ? incurredProjection?.completion : completion,
          );
    return html`<div>${grid}${legend(marks, exclusions && (linkRatios ? "ratio" : "cell"), shown === RATIOS)}</div>`;
  };
  const tabs = html`<${Switcher} label="Show" names=${choices} chosen=${shown} choose=${prefer} />`;
  return html`<${Card} title="Completed triangle" aside=${tabs}>
    <div class="square"><${UnlessHuge} cells=${origins.length * developments.length} draw=${square} /></div>
  <//>`;
}

/**
 * @param {Set<unknown>} marks Only those that occur in the table are explained.
 * @param {"ratio" | "cell" | undefined} excludable
 * @param {boolean} showsRatios
 */
function legend(marks, excludable, showsRatios) {
  const indirect = excludable === "ratio" && !showsRatios;
  const names = {
    known: showsRatios ? "used" : "known",
    reconstructed: "reconstructed",
    forecast: "forecast",
    unused: "not used",
    excluded: indirect ? "its ratio excluded" : "excluded",
    flagged: "has a warning",
  };
  const keys = Object.entries(names)
    .filter(([mark]) => marks.has(mark))
    .map(([mark, name]) => html`<span><i class=${mark}></i>${name}</span>`);
  const help =
    excludable &&
    (indirect ? "Click a cell to exclude the ratio that starts there" : `Click a ${excludable} to exclude it`);
  return html`<p class="legend note">${keys}<span class="help">${help}</span></p>`;
}
