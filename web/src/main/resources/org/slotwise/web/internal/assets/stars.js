/** Keeps the program's stars on the server too, where the itinerary and its feed are made. */
import { one } from "./dom.js";
import { Outbox } from "./outbox.js";
import { request } from "./request.js";

/**
 * What has been starred or unstarred since the page was asked for, and the server may not have said.
 * @type {Map<string, number>}
 */
const since = new Map();

const outbox = new Outbox("/stars", `stars ${document.body.dataset.conference}`, {
  saved: (talk, score) => since.set(talk, score),
  refused: (_talk, reason) => console.warn(reason),
  changed: () => {
    const text = "Your stars have not reached your itinerary yet. Trying again…";
    one("#unsaved", HTMLElement).textContent = outbox.failing ? text : "";
  },
});

async function showOwn() {
  /** @type {{talks: string[]}} */
  const { talks } = await request("/stars");
  const scores = new Map(talks.map((talk) => [talk, 1]));
  for (const [talk, score] of [...since, ...outbox.waiting]) scores.set(talk, score);
  const detail = [...scores.keys()].filter((talk) => scores.get(talk));
  document.dispatchEvent(new CustomEvent("slotwise:stars", { detail }));
}

document.addEventListener("slotwise:star", (event) => {
  const { talk, starred } = /** @type {CustomEvent} */ (event).detail;
  outbox.add(talk, Number(starred));
});
addEventListener("online", () => outbox.flush());
addEventListener("DOMContentLoaded", () => showOwn().catch(console.warn));
outbox.flush();

// A calendar that is handed this scheme subscribes, and so follows later versions.
document.querySelector("#subscribe")?.setAttribute("href", `webcal://${location.host}/program.ics`);
