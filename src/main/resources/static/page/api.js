/** @import {Problem} from "./types.js" */

let token = "";

/** The service's answer to a request that it would not or could not serve. */
export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }

  /**
   * A refusal that did not come from the service.
   * @param {string} title
   * @param {string} detail
   * @param {number} [status]
   */
  static of(title, detail, status) {
    return new Refusal({ status, title, detail, errors: [] });
  }
}

/** @param {string} text */
export function useToken(text) {
  token = text;
}

export function hasToken() {
  return token !== "";
}

/**
 * Routes are taken from the page's own address, so that it also works under a path prefix.
 * @param {string} route
 */
export function addressOf(route) {
  return new URL(`.${route}`, document.baseURI).href;
}

/**
 * @param {string} route
 * @param {{body?: BodyInit, type?: string, accept?: string, signal?: AbortSignal}} request A body makes it a POST.
 * @returns {Promise<Response>}
 * @throws {Refusal}
 */
export async function call(route, { body, type = "application/json", accept = "application/json", signal } = {}) {
  const headers = new Headers({ Accept: accept });
  if (body) headers.set("Content-Type", type);
  if (token) headers.set("Authorization", `Bearer ${token}`);
  const response = await fetch(addressOf(route), { method: body ? "POST" : "GET", headers, body, signal }).catch(() => {
    throw Refusal.of("No answer", "The service could not be reached. Check that it is running, and try again.");
  });
  if (response.ok) return response;
  if (response.headers.get("Content-Type")?.startsWith("application/problem+json"))
    throw new Refusal(await response.json());
  throw Refusal.of(
    "No answer",
    `Something in front of the service answered with status ${response.status}.`,
    response.status,
  );
}

/**
 * @param {Parameters<typeof call>} request
 * @returns {Promise<any>}
 */
export async function callForJson(...request) {
  return (await call(...request)).json();
}
