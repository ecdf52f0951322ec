import { part } from "./shell.js";

const bar = part("progress", HTMLElement);
const elapsed = part("elapsed", HTMLElement);
const TICK_MILLIS = 250;

/** @type {AbortController | undefined} */
let running;

export class Cancelled extends Error {}

part("cancel", HTMLButtonElement).addEventListener("click", cancel);

function cancel() {
  running?.abort(new Cancelled());
}

/**
 * Runs one piece of work at a time, and shows how long it has taken. Newer work ends it, so that a slow answer never
 * lands on top of a later one.
 * @template T
 * @param {(signal: AbortSignal) => Promise<T>} work
 * @returns {Promise<T>}
 * @throws {Cancelled | DOMException} If the user, or newer work, ended it.
 */
export async function withProgress(work) {
  running?.abort();
  const own = (running = new AbortController());
  const start = performance.now();
  const ticker = setInterval(() => {
    elapsed.textContent = `Working, ${Math.round((performance.now() - start) / 1000)} s`;
    bar.hidden = false;
  }, TICK_MILLIS);
  try {
    return await work(own.signal);
  } finally {
    clearInterval(ticker);
    if (running === own) bar.hidden = true;
    own.signal.throwIfAborted();
  }
}

/** @param {unknown} failure */
export function wasSuperseded(failure) {
  return failure instanceof DOMException && failure.name === "AbortError";
}
