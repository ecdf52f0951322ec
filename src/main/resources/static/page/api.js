/** @import {Problem} from "./types.js" */
import { askForToken, bearerToken } from "./token.js";

export const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** The title of a problem that says nothing about the request. */
export const NO_ANSWER = "No answer";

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
   */
  static of(title, detail) {
    return new Refusal({ title, detail, errors: [] });
  }
}

/**
 * Routes are taken from the page's own address, so that it also works under a path prefix.
 * @param {string} route
 */
export function addressOf(route) {
  return new URL(`.${route}`, document.baseURI).href;
}

/**
 * A request that lacks a good token waits while the user is asked for one, and is then sent again.
 * @param {string} route
 * @param {{body?: BodyInit, type?: string, accept?: string, signal?: AbortSignal}} request A body makes it a POST.
 * @returns {Promise<Response>}
 * @throws {Refusal}
 */
export async function call(route, request = {}) {
  const { body, type = "application/json", accept = "application/json", signal } = request;
  const token = bearerToken();
  const headers = new Headers({ Accept: accept });
  // A form states its own type, with the boundary between its parts.
  if (body && !(body instanceof FormData)) headers.set("Content-Type", type);
  if (token) headers.set("Authorization", `Bearer ${token}`);
  const response = await fetch(addressOf(route), { method: body ? "POST" : "GET", headers, body, signal }).catch(() => {
    throw Refusal.of(NO_ANSWER, "The service could not be reached. Check that it is running, and try again.");
  });
  if (response.ok) return response;
  const refusal = response.headers.get("Content-Type")?.startsWith("application/problem+json")
    ? new Refusal(await response.json())
    : Refusal.of(NO_ANSWER, `Something in front of the service answered with status ${response.status}.`);
  if (response.status === 401 && (token !== bearerToken() || (await askForToken(refusal.message))))
    return call(route, request);
  throw refusal;
}

/**
 * @param {Parameters<typeof call>} request
 * @returns {Promise<any>}
 */
export async function callForJson(...request) {
  return (await call(...request)).json();
}

/**
 * The problem that a failure stands for. Anything but a refusal is a fault of the page, and goes to the console too.
 * @param {unknown} failure
 * @returns {Problem}
 */
export function problemOf(failure) {
  if (failure instanceof Refusal) return failure.problem;
  reportError(failure);
  return { title: "The page failed", detail: String(failure), errors: [] };
}
