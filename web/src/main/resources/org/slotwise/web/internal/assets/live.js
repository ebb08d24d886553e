/** Keeps the marked parts of a page up to date without a reload. */
import { all } from "./dom.js";

/** Fetches this page again, and takes over each `data-live` part that has changed. */
export async function refresh() {
  const response = await fetch(location.href);
  if (!response.ok) return;
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const part of all("[data-live]")) {
    const replacement = fresh.getElementById(part.id);
    if (replacement && !replacement.isEqualNode(part)) part.replaceWith(replacement);
  }
}

/**
 * Repeats a step for as long as the page is open. A failed step is simply tried again.
 * @param {() => Promise<unknown>} step
 * @param {() => number} pause milliseconds until the next step
 */
export function repeat(step, pause) {
  let due = performance.now();
  let busy = false;
  setInterval(async () => {
    if (busy || document.hidden || performance.now() < due + pause()) return;
    busy = true;
    await step().catch((error) => console.warn("The page could not be updated.", error));
    due = performance.now();
    busy = false;
  }, 100);
}
