/** Talks to the server. */

/** A request that failed. The status is 0 when the server could not be reached. */
export class RequestError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }

  /** Whether sending the same request again may succeed. */
  get passing() {
    return this.status === 0 || this.status === 408 || this.status === 429 || this.status >= 500;
  }
}

/**
 * Sends a GET, or a POST if there is a body, and returns the JSON of the answer.
 * @template T
 * @param {string} url
 * @param {URLSearchParams | FormData} [body]
 * @param {RequestInit} [options]
 * @returns {Promise<T>}
 */
export async function request(url, body, options = {}) {
  const headers = { Accept: "application/json" };
  const method = body ? "POST" : "GET";
  const response = await fetch(url, { method, headers, body, ...options }).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (response?.ok && answer) return answer;
  // A success that is not JSON comes from something in between, such as a venue's sign-in page.
  const status = response && !response.ok ? response.status : 0;
  const fallback = status ? `The server answered ${status}.` : "The server cannot be reached.";
  throw new RequestError(status, answer?.message ?? fallback);
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
