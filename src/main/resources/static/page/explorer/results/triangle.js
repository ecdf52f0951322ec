// The completed triangle and its link ratios, where a click excludes a cell.

/** @import {CellLabel, Estimate, Format, Model} from "../../types.js" */
import { button, card, element, fill, switcher } from "../../dom.js";
import { excludedCells } from "../exclusions.js";
import { cellKey, cellName } from "../../labels.js";
import { inWords } from "../../words.js";
import { fixed } from "../../numbers.js";
import { row, table, unlessHuge } from "../../table.js";
import { kindsIn } from "./kinds.js";

const RATIOS = "Link ratios";
const INCURRED = "Incurred";

/** @type {Record<string, string>} */
const KINDS = { k: "known", r: "reconstructed", f: "forecast" };

/**
 * The user's choice outlasts a redraw.
 * @type {string | undefined}
 */
let preferred;

/**
 * @param {Estimate} estimate
 * @param {string} basis
 * @param {Model} model
 * @param {Format} amount
 * @param {(cell: CellLabel) => unknown} toggle
 */
export function triangleCard(estimate, basis, model, amount, toggle) {
  const { origins, completion, linkRatios, incurredProjection } = estimate;
  const { developments } = completion;
  const exclusions = excludedCells(model);
  const excluded = new Set(exclusions?.map(cellKey));
  const warned = Map.groupBy(
    estimate.warnings.flatMap(({ message, cells = [] }) => cells.map((label) => ({ message, label }))),
    ({ label }) => cellKey(label),
  );

  /** @type {(i: number, j: number, text: string, kind: string) => HTMLTableCellElement} */
  const cell = (i, j, text, kind) => {
    const label = { origin: origins[i].origin, development: developments[j] };
    const key = cellKey(label);
    const isOut = excluded.has(key);
    const canToggle =
      exclusions && (linkRatios ? typeof linkRatios.used[i][j] === "boolean" : completion.kinds[i][j] === "k");
    const action = `${isOut ? "Restore" : "Exclude"} ${linkRatios ? "the link ratio from " : ""}${cellName(label)}`;
    const notes = [inWords(kind), canToggle && action, ...(warned.get(key) ?? []).map(({ message }) => message)];
    const classes = [kind, isOut && "excluded", warned.has(key) && "flagged"];
    const content = canToggle
      ? button(text || "–", () => toggle(label), {
          "aria-pressed": String(isOut),
          "aria-description": action,
          "data-key": key,
        })
      : text;
    return element(
      "td",
      { class: classes.filter(Boolean).join(" "), title: notes.filter(Boolean).join("\n") },
      content,
    );
  };

  const amounts = (/** @type {"cumulative" | "incremental"} */ shown, square = completion) => {
    const kinds = kindsIn(square, basis, shown);
    const tails = origins.map(({ ultimate }, i) => ultimate - (square.cumulative[i].at(-1) ?? ultimate));
    const hasTail = tails.some((tail, i) => Math.abs(tail) > 1e-9 * Math.abs(origins[i].ultimate));
    const beyond = (/** @type {number} */ i) =>
      element("td", { class: "forecast" }, amount(shown === "cumulative" ? origins[i].ultimate : tails[i]));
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
  const tabs = element("div", { class: "switcher", role: "group", "aria-label": "Show" });
  const body = element("div", { class: "square" });
  const draw = () => {
    const shown = choices.find((choice) => choice === preferred) ?? (incurredProjection ? INCURRED : inWords(basis));
    fill(
      tabs,
      switcher(choices, shown, (choice) => ((preferred = choice), draw())),
    );
    const square = () => {
      const grid =
        linkRatios && shown === RATIOS
          ? ratios(linkRatios)
          : amounts(
              shown === "Incremental" ? "incremental" : "cumulative",
              shown === INCURRED ? incurredProjection?.completion : completion,
            );
      return element("div", {}, grid, legend(grid, exclusions && (linkRatios ? "ratio" : "cell"), shown === RATIOS));
    };
    fill(body, unlessHuge(origins.length * developments.length, square));
  };
  draw();
  return card("Completed triangle", tabs, body);
}

/**
 * @param {HTMLElement} grid Only the marks that occur in it are explained.
 * @param {"ratio" | "cell" | undefined} excludable
 * @param {boolean} showsRatios
 */
function legend(grid, excludable, showsRatios) {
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
    .filter(([mark]) => grid.querySelector(`.${mark}`))
    .map(([mark, name]) => element("span", {}, element("i", { class: mark }), name));
  const help =
    excludable &&
    (indirect ? "Click a cell to exclude the ratio that starts there" : `Click a ${excludable} to exclude it`);
  return element("p", { class: "legend note" }, keys, element("span", { class: "help" }, help));
}
