/** Delivers votes or stars to the server in order, through lost connections and reloads. */
import { RequestError, request } from "./request.js";

const TIMEOUT_MS = 10_000;
const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 10_000;

/**
 * @typedef {object} Listener
 * @property {(talk: string, score: number) => void} saved
 * @property {(talk: string, reason: string) => void} refused the vote will not be sent again
 * @property {() => void} changed
 */

/** The votes that the server has not acknowledged yet: the latest score of each talk. */
export class Outbox {
  /** @type {Map<string, number>} */
  waiting = new Map();
  failing = false;
  #sending = false;
  #wait = FIRST_WAIT_MS;
  /** @type {number | undefined} */
  #timer;
  #url;
  #ballot;
  #listener;

  /**
   * @param {string} url
   * @param {string} ballot the ballot's name, so that votes never reach another ballot
   * @param {Listener} listener
   */
  constructor(url, ballot, listener) {
    this.#url = url;
    this.#ballot = ballot;
    this.#listener = listener;
    try {
      this.waiting = new Map(JSON.parse(localStorage.getItem(ballot) ?? "[]"));
    } catch (error) {
      console.warn("Unsent votes cannot be kept across a reload.", error);
    }
  }

  /**
   * @param {string} talk
   * @param {number} score
   */
  add(talk, score) {
    this.waiting.set(talk, score);
    this.#remember();
    this.flush();
  }

  /** Sends one vote at a time, so that a later tap is never overtaken by an earlier one. */
  async flush() {
    if (this.#sending) return;
    clearTimeout(this.#timer);
    this.#sending = true;
    for (const [talk, score] of this.#oldestFirst()) {
      this.failing = !(await this.#deliver(talk, score));
      if (this.failing) break;
      if (this.waiting.get(talk) === score) this.waiting.delete(talk);
      this.#remember();
    }
    this.#sending = false;
    this.#wait = this.failing ? Math.min(2 * this.#wait, LONGEST_WAIT_MS) : FIRST_WAIT_MS;
    // The jitter keeps a whole hall from retrying in the same instant.
    const delay = this.#wait * (0.5 + Math.random() / 2);
    if (this.failing) this.#timer = setTimeout(() => this.flush(), delay);
    this.#listener.changed();
  }

  *#oldestFirst() {
    for (let [next] = this.waiting; next; [next] = this.waiting) yield next;
  }

  /**
   * @param {string} talk
   * @param {number} score
   * @returns {Promise<boolean>} whether the server gave a final answer
   */
  async #deliver(talk, score) {
    const body = new URLSearchParams({ ballot: this.#ballot, talk, score: String(score) });
    try {
      await request(this.#url, body, { signal: AbortSignal.timeout(TIMEOUT_MS), keepalive: true });
      this.#listener.saved(talk, score);
    } catch (error) {
      if (!(error instanceof RequestError) || error.passing) return false;
      this.#listener.refused(talk, error.message);
    }
    return true;
  }

  #remember() {
    try {
      if (this.waiting.size) localStorage.setItem(this.#ballot, JSON.stringify([...this.waiting]));
      else localStorage.removeItem(this.#ballot);
    } catch (error) {
      console.warn("Unsent votes cannot be kept across a reload.", error);
    }
    this.#listener.changed();
  }
}
