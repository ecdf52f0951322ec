// All that the explorer holds, its undo history, and the copy that the browser keeps.

/** @import {Inputs} from "./inputs.js" */
import { useLayoutEffect, useState } from "../preact.js";
import { FORMAT_VERSION, keep, recall } from "../storage.js";
import { isSame } from "../unchanging.js";
import { OWN_DATA } from "./inputs.js";

/** @typedef {"triangles" | "cells"} Kind A tariff has cells where every other view has triangles. */
/** @typedef {{inView: Inputs, own?: Inputs, others?: Inputs[]}} Shelf Every source that was opened keeps its settings. */
/** @typedef {Partial<Record<Kind, Shelf>>} Held */
/** @typedef {{held: Held, hash: string}} Revision What was held on the far side of an edit, and the view that made it. */
/** @typedef {{held: Held, past: Revision[], future: Revision[]}} Exploration It is stored as it stands. */

const MOST_REVISIONS = 50;

/** @type {Exploration} */
let exploration = { held: {}, past: [], future: [] };
let redraw = () => {};

export async function restoreExploration() {
  const { version, ...kept } = (await recall("explorer")) ?? {};
  if (version === FORMAT_VERSION) exploration = { ...exploration, ...kept };
}

export function useExploration() {
  const [, setChanges] = useState(0);
  useLayoutEffect(() => {
    redraw = () => setChanges((count) => count + 1);
  }, []);
  return exploration;
}

/** @param {Partial<Exploration>} changes */
function update(changes) {
  exploration = { ...exploration, ...changes };
  keep("explorer", exploration);
  redraw();
}

/** @type {(shelf: Shelf | undefined) => Inputs[]} */
const allOn = (shelf) => (shelf ? [shelf.inView, ...(shelf.own ? [shelf.own] : []), ...(shelf.others ?? [])] : []);

/** @type {(kind: Kind, source: string) => Inputs | undefined} */
export const heldInputs = (kind, source) => allOn(exploration.held[kind]).find((each) => each.source === source);

/** @type {(kind: Kind, inputs: Inputs, takesView: boolean) => Held} */
function holding(kind, inputs, takesView) {
  const shelf = exploration.held[kind];
  const inView = takesView || !shelf || shelf.inView.source === inputs.source ? inputs : shelf.inView;
  const all = [inputs, ...allOn(shelf).filter(({ source }) => source !== inputs.source)];
  const own = all.find(({ source }) => source === OWN_DATA);
  const others = all.filter(({ source }) => source !== OWN_DATA && source !== inView.source);
  return { ...exploration.held, [kind]: { inView, own, others } };
}

/**
 * Holds a source without a step in the history, as when a sample is first opened.
 * @type {(kind: Kind, inputs: Inputs, takesView: boolean) => void}
 */
export function shelve(kind, inputs, takesView) {
  update({ held: holding(kind, inputs, takesView) });
}

/** @type {(kind: Kind, inputs: Inputs, takesView?: boolean) => void} */
export function commit(kind, inputs, takesView = false) {
  const held = holding(kind, inputs, takesView);
  if (isSame(held, exploration.held)) return;
  const past = [...exploration.past, { held: exploration.held, hash: location.hash }].slice(-MOST_REVISIONS);
  update({ held, past, future: [] });
}

/**
 * Undoes or redoes one edit, and goes to the view that made it.
 * @param {"past" | "future"} from
 */
export function travel(from) {
  const revision = exploration[from].at(-1);
  if (!revision) return;
  const to = from === "past" ? "future" : "past";
  update({
    held: revision.held,
    [from]: exploration[from].slice(0, -1),
    [to]: [...exploration[to], { ...revision, held: exploration.held }],
  });
  location.hash = revision.hash;
}
