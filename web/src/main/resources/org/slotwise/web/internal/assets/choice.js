/** The talk or session that is chosen on the board, and what the server says of it. */
import { all, around, element, one } from "./dom.js";
import { addPreview, describe, previewOf, showPreviews } from "./previews.js";
import { messageOf, request } from "./request.js";

/**
 * @typedef {object} Choice
 * @property {string} talk
 * @property {boolean} session whether the talk stands for its whole session
 *
 * @typedef {object} Account
 * @property {string} title
 * @property {string} details
 * @property {string[]} faults
 * @property {import("./previews.js").Preview[]} previews
 */

const inspector = one("#inspector", HTMLElement);
const why = one("#why", HTMLDetailsElement);
export const summary = () => one("#summary", HTMLElement).dataset;

/** @type {Choice | null} */
export let chosen = null;
/** Whether the next place that is picked receives what is chosen. */
export let carrying = false;
let askingAboutOne = false;

/**
 * @param {HTMLElement | null} card
 * @returns {Choice | null}
 */
export function choiceOf(card) {
  const talk = card?.dataset.talk ?? card?.dataset.session;
  return talk === undefined ? null : { talk, session: card?.dataset.talk === undefined };
}

/** @param {Choice | null} choice */
export function cardOf(choice) {
  const card = all("[data-talk]").find(({ dataset }) => dataset.talk === choice?.talk);
  if (!choice?.session) return card;
  return all(".session", around(card ?? null, ".column") ?? inspector)[0];
}

/** @param {Choice} choice */
export function fieldsOf({ talk, session }) {
  return { talk, session: String(session) };
}

/**
 * @param {Choice} choice
 * @param {Record<string, string>} [more]
 * @returns {Promise<Account>}
 */
export function askAbout(choice, more = {}) {
  const fields = { ...fieldsOf(choice), ...more, revision: summary().revision ?? "" };
  return request(`/organiser/board/moves?${new URLSearchParams(fields)}`);
}

/**
 * Settles once the previews are on the board.
 * @param {Choice | null} choice
 * @param {boolean} carry
 */
export async function setChoice(choice, carry) {
  const card = cardOf(choice);
  chosen = card ? choice : null;
  carrying = carry && Boolean(card);
  document.querySelector(".chosen")?.classList.remove("chosen");
  card?.classList.add("chosen");
  inspector.dataset.state = carrying ? "carrying" : card ? "chosen" : "idle";
  showPreviews([]);
  if (!card || !choice) return;
  inspector.dataset.kind = choice.session ? "session" : card.dataset.target ? "placed" : "left-out";
  why.open = false;
  one("#pin", HTMLElement).textContent = "pinned" in card.dataset ? "Unpin" : "Pin";
  const query = new URLSearchParams({ id: choice.talk, board: "true" });
  one("#edit", HTMLAnchorElement).href = `/organiser/talks/edit?${query}`;
  const account = await askAbout(choice);
  if (chosen === choice) show(account);
}

/** @param {Account} account */
function show({ title, details, faults, previews }) {
  one("#chosen-title", HTMLElement).textContent = title || "Untitled session";
  one("#chosen-details", HTMLElement).textContent = details;
  one("#rename input", HTMLInputElement).value = title;
  one("#faults", HTMLElement).replaceChildren(...faults.map((f) => element("p", "breaks", f)));
  showPreviews(previews);
  describe(around(document.activeElement, "[data-target]"));
}

/**
 * Describes the move to a target. One that is drawn only under the pointer is asked about first.
 * @param {HTMLElement | null} target
 */
export async function aim(target) {
  describe(target);
  const choice = chosen;
  if (!choice || askingAboutOne || !target?.matches(".floating")) return;
  const known = previewOf(target);
  if (known) return addPreview(known, target);
  askingAboutOne = true;
  const account = await askAbout(choice, { target: target.dataset.target ?? "" }).catch(() => null);
  askingAboutOne = false;
  if (account && chosen === choice) addPreview(account.previews[0], target);
}

why.addEventListener("toggle", async () => {
  const reason = one("#reason", HTMLElement);
  reason.textContent = "";
  if (!chosen || !why.open) return;
  const query = new URLSearchParams({ talk: chosen.talk });
  reason.textContent = await request(`/organiser/board/why?${query}`).then(
    (answer) => answer.summary,
    messageOf,
  );
});
