// Sends the request that the explorer's form describes, and keeps the answer on screen true to it.

/** @import {Problem} from "../types.js" */
/** @import {Inputs} from "./inputs.js" */
/** @import {Call, View} from "./views.js" */
import { callForJson, problemOf } from "../api.js";
import { useLayoutEffect, useMemo, useState } from "../preact.js";
import { Cancelled, withProgress } from "../progress.js";

/** @typedef {{answer: any, previous?: any, inputs: Inputs, subject?: string}} Shown An answer, with what it is of. */
/** @typedef {{shown?: Shown, problem?: Problem, isStale?: boolean}} Outcome With neither, it was cancelled. */

/**
 * @param {View} view
 * @param {Inputs} inputs
 * @param {Call} call
 * @param {string} data Names the view, the source and the segment.
 * @param {number} attempt The request is sent again when this changes.
 * @returns {Outcome & {isPending: boolean}} While it is pending, the last outcome of the same data.
 */
export function useOutcome(view, inputs, { route, body }, data, attempt) {
  const asking = useMemo(() => new AbortController(), [route, body, data, attempt]);
  const [outcome, setOutcome] = useState(/** @type {Outcome & {of?: AbortController, data?: string}} */ ({}));
  useLayoutEffect(() => {
    const subject = view.subject?.(inputs);
    /** @type {(next: (before: Outcome) => Outcome) => unknown} */
    const settle = (next) =>
      asking.signal.aborted ||
      setOutcome((before) => ({ ...next(before.data === data ? before : {}), of: asking, data }));
    withProgress((signal) => callForJson(route, { body, signal: AbortSignal.any([signal, asking.signal]) })).then(
      (answer) => settle(({ shown }) => ({ shown: { answer, previous: shown?.answer, inputs, subject } })),
      (failure) => {
        if (asking.signal.aborted) return;
        if (failure instanceof Cancelled || failure instanceof DOMException) return settle(() => ({}));
        const problem = problemOf(failure);
        // A slip leaves the figures, marked as older. Under another model's name they would mislead, so there they go.
        settle(({ shown }) =>
          shown && shown.subject === subject && problem.errors.length > 0
            ? { shown, problem, isStale: true }
            : { problem },
        );
      },
    );
    return () => asking.abort();
  }, [asking]);
  return { ...(outcome.data === data && outcome), isPending: outcome.of !== asking };
}
