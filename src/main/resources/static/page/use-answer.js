/** @import {Problem} from "./types.js" */
import { problemOf } from "./api.js";
import { useLayoutEffect, useMemo, useState } from "./preact.js";

/**
 * The outcome of a request that is sent again whenever one of `inputs` changes. An overtaken request is ended, and its
 * outcome is never shown.
 * @template T
 * @param {(signal: AbortSignal) => Promise<T>} ask
 * @param {unknown[]} inputs
 * @returns {{answer?: T, problem?: Problem, pending: boolean}}
 */
export function useAnswer(ask, inputs) {
  const asking = useMemo(() => new AbortController(), inputs);
  const [outcome, setOutcome] = useState(/** @type {{of?: AbortController, answer?: T, problem?: Problem}} */ ({}));
  useLayoutEffect(() => {
    ask(asking.signal).then(
      (answer) => asking.signal.aborted || setOutcome({ of: asking, answer }),
      (failure) => asking.signal.aborted || setOutcome({ of: asking, problem: problemOf(failure) }),
    );
    return () => asking.abort();
  }, [asking]);
  return outcome.of === asking ? { ...outcome, pending: false } : { pending: true };
}
