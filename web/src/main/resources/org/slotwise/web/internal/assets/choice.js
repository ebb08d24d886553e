/** The talk or session that is chosen on the board, and what the server says of it. */
import { all, around, element, one } from "./dom.js";
import {
  addPreview,
  clearPreviews,
  describe,
  previewOf,
  showPreviews,
  targetsInView,
} from "./previews.js";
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

const MOST_IN_VIEW = 200;
const REST_AFTER_MS = 400;
const NARROW = matchMedia("(max-width: 56rem)");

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
  one("#scroller", HTMLElement).classList.toggle("carrying", carrying);
  clearPreviews();
  if (!card || !choice) return;
  if (!carry && NARROW.matches) uncover(card);
  inspector.dataset.kind = choice.session ? "session" : card.dataset.target ? "placed" : "left-out";
  why.open = false;
  one("#pin", HTMLElement).textContent = "pinned" in card.dataset ? "Unpin" : "Pin";
  const query = new URLSearchParams({ id: choice.talk, board: "true" });
  one("#edit", HTMLAnchorElement).href = `/organiser/talks/edit?${query}`;
  const near = targetsInView()
    .filter((name) => name !== card.dataset.target)
    .slice(0, MOST_IN_VIEW);
  if (choice.session || all("[data-target]").length <= MOST_IN_VIEW || !near.length) {
    const account = await askAbout(choice);
    if (chosen === choice) show(account, true);
    return;
  }
  // What can be seen comes first. The rest waits a moment, in case another talk is chosen.
  const account = await askAbout(choice, { target: near.join(";") });
  if (chosen === choice) show(account, false);
  await new Promise((resolve) => setTimeout(resolve, REST_AFTER_MS));
  const rest = chosen === choice && (await askAbout(choice));
  if (rest && chosen === choice) showPreviews(rest.previews, true);
}

/**
 * On a phone, the inspector lies over the lower half of the screen.
 * @param {HTMLElement} card
 */
function uncover(card) {
  const { top } = card.getBoundingClientRect();
  if (top > innerHeight / 3) scrollBy(0, top - innerHeight / 5);
}

/**
 * @param {Account} account
 * @param {boolean} whole whether it has the preview of every target
 */
function show({ title, details, faults, previews }, whole) {
  one("#chosen-title", HTMLElement).textContent = title || "Untitled session";
  one("#chosen-details", HTMLElement).textContent = details;
  one("#rename input", HTMLInputElement).value = title;
  one("#faults", HTMLElement).replaceChildren(...faults.map((f) => element("p", "breaks", f)));
  showPreviews(previews, whole);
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
  const name = target.dataset.target ?? "";
  const account = await askAbout(choice, { target: name }).catch(() => null);
  askingAboutOne = false;
  const found = account?.previews.find((preview) => preview.target === name);
  if (found && chosen === choice) addPreview(found, target);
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
