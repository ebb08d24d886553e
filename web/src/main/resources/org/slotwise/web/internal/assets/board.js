/** The board: choose a talk, see what each move would do, then move, pin or undo. */
import { startArrowKeys } from "./arrows.js";
import { all, around, one, toast } from "./dom.js";
import { startDragging } from "./drag.js";
import { fold } from "./filter.js";
import { refresh, repeat } from "./live.js";
import { restoreOptions } from "./options.js";
import { describe, previewOf, showPreviews } from "./previews.js";
import { messageOf, RequestError, request } from "./request.js";

/**
 * @typedef {object} Choice what the server says of the chosen talk
 * @property {string} title
 * @property {string} details
 * @property {import("./previews.js").Preview[]} previews
 *
 * @typedef {object} Status
 * @property {string} revision
 * @property {boolean} solving
 * @property {Record<string, string>} progress text for each `data-progress` element
 */

const inspector = one("#inspector", HTMLElement);
const search = one("#find", HTMLInputElement);
const summary = () => one("#summary", HTMLElement).dataset;

/** @type {string | null} */
let chosen = null;
let carrying = false;
/** Settles once the chosen talk's previews are on the board. */
let previewsShown = Promise.resolve();
/** Settles once the board shows the last edit, so that a quick second one builds on it. */
let editShown = Promise.resolve();

/** @param {string | null} talk */
function cardsOf(talk) {
  return all(".place[data-talk]").filter((card) => card.dataset.talk === talk);
}

/**
 * @param {string | null} talk
 * @param {boolean} [carry] whether the next place that is picked receives the talk
 */
function choose(talk, carry = false) {
  const [card] = cardsOf(talk);
  chosen = card ? talk : null;
  carrying = carry && Boolean(card);
  for (const other of all(".chosen")) other.classList.remove("chosen");
  for (const part of cardsOf(chosen)) part.classList.add("chosen");
  inspector.dataset.state = carrying ? "carrying" : card ? "chosen" : "idle";
  showPreviews([]);
  if (!card || talk === null) return;
  one("#why", HTMLDetailsElement).open = false;
  const pin = one("#pin", HTMLElement);
  pin.textContent = "pinned" in card.dataset ? "Unpin" : "Pin";
  pin.hidden = one("#leave-out", HTMLElement).hidden = !card.dataset.target;
  previewsShown = loadPreviews(talk).catch(report);
}

/**
 * @param {string} talk
 * @returns {Promise<Choice>}
 */
function askAbout(talk) {
  const query = new URLSearchParams({ talk, revision: summary().revision ?? "" });
  return request(`/organiser/board/moves?${query}`);
}

/** @param {string} talk */
async function loadPreviews(talk) {
  const choice = await askAbout(talk);
  if (chosen !== talk) return;
  one("#chosen-title", HTMLElement).textContent = choice.title;
  one("#chosen-details", HTMLElement).textContent = choice.details;
  showPreviews(choice.previews);
  describe(around(document.activeElement, "[data-target]"));
}

/** @param {unknown} error */
async function report(error) {
  toast(messageOf(error));
  if (error instanceof RequestError && error.status === 409) await redraw(null);
}

/** @param {string | null} talk the talk to choose on the new board */
async function redraw(talk) {
  const focused = around(document.activeElement, ".place");
  const follow = focused && (chosen ?? focused.dataset.talk ?? null);
  await refresh();
  restoreOptions();
  choose(talk);
  markFound();
  if (follow) cardsOf(follow)[0]?.focus({ preventScroll: true });
}

/**
 * @param {"move" | "pin" | "undo" | "redo"} action
 * @param {Record<string, string>} fields
 */
function edit(action, fields) {
  editShown = editShown.then(() => send(action, fields)).catch(console.warn);
}

/**
 * @param {string} action
 * @param {Record<string, string>} fields
 */
async function send(action, fields) {
  const body = new URLSearchParams({ ...fields, revision: summary().revision ?? "" });
  try {
    /** @type {{message: string}} */
    const done = await request(`/organiser/board/${action}`, body);
    await redraw(fields.talk ?? null);
    toast(done.message);
  } catch (error) {
    await report(error);
  }
}

/** @param {HTMLElement | null | undefined} target */
async function moveTo(target) {
  const talk = chosen;
  await previewsShown;
  const preview = previewOf(target ?? null);
  if (talk === null || talk !== chosen) return;
  if (preview) edit("move", { talk, target: preview.target });
  else choose(talk);
}

/** @param {string | null | undefined} talk */
function togglePin(talk) {
  const [card] = cardsOf(talk ?? null);
  if (talk && card) edit("pin", { talk, pinned: String(!("pinned" in card.dataset)) });
}

/** @param {string | undefined} name */
function targetNamed(name) {
  return all("[data-target]").find((target) => target.dataset.target === name);
}

function markFound() {
  const wanted = fold(search.value.trim());
  for (const card of all(".place[data-talk]")) {
    const text = fold(`${card.dataset.talk} ${card.title}`);
    card.classList.toggle("found", wanted !== "" && text.includes(wanted));
  }
}

/** @type {Record<string, (() => unknown) | undefined>} */
const BUTTONS = {
  carry: () => {
    choose(chosen, true);
    cardsOf(chosen)[0]?.focus();
  },
  pin: () => togglePin(chosen),
  "leave-out": () => moveTo(targetNamed("tray")),
  release: () => choose(null),
};

document.addEventListener("click", (event) => {
  const button = around(event.target, "button");
  const target = around(event.target, "[data-target]");
  const talk = button?.dataset.talk;
  const byKeyboard = event.detail === 0;
  if (button?.dataset.movesTo) moveTo(targetNamed(button.dataset.movesTo));
  else if (carrying && target) moveTo(target);
  else if (talk !== undefined) choose(talk === chosen && !byKeyboard ? null : talk, byKeyboard);
  else if (button && target) moveTo(target);
  else if (button) BUTTONS[button.id]?.();
});

document.addEventListener("keydown", (event) => {
  if (around(event.target, "input, select")) return;
  const place = around(event.target, ".place");
  const modified = event.ctrlKey || event.metaKey;
  if (event.key === "Escape") choose(null);
  else if (event.key === "z" && modified) edit("undo", {});
  else if (event.key === "p" && !modified && place) togglePin(place.dataset.talk);
  else if (event.key === "Delete" && place?.dataset.talk !== undefined) {
    choose(place.dataset.talk);
    moveTo(targetNamed("tray"));
  }
});

for (const type of ["focusin", "pointerover"]) {
  document.addEventListener(type, (event) => {
    describe(around(event.target, "[data-target]"));
  });
}

search.addEventListener("input", () => {
  markFound();
  document.querySelector(".found")?.scrollIntoView({ block: "nearest", inline: "center" });
});

one("#why", HTMLDetailsElement).addEventListener("toggle", async () => {
  const reason = one("#reason", HTMLElement);
  reason.textContent = "";
  if (chosen === null || !one("#why", HTMLDetailsElement).open) return;
  const query = new URLSearchParams({ talk: chosen });
  reason.textContent = await request(`/organiser/board/why?${query}`).then(
    (why) => why.summary,
    messageOf,
  );
});

// A server's first previews take several times as long as later ones, so nobody waits for those.
askAbout(all(".place[data-talk]")[0]?.dataset.talk ?? "").catch(console.warn);

document.addEventListener(
  "submit",
  (event) => {
    if (!around(event.target, "#history")) return;
    event.preventDefault();
    edit(event.submitter?.id === "redo" ? "redo" : "undo", {});
  },
  { capture: true },
);

startArrowKeys();
startDragging(one("#scroller", HTMLElement), {
  lift: (card) => choose(card.dataset.talk ?? null, true),
  hover: describe,
  drop: moveTo,
});

repeat(
  async () => {
    /** @type {Status} */
    const status = await request("/organiser/board/status");
    for (const figure of all("[data-progress]")) {
      figure.textContent = status.progress[figure.dataset.progress ?? ""] ?? "…";
    }
    const { revision, solving } = summary();
    const outdated = status.revision !== revision || String(status.solving) !== solving;
    if (outdated && !carrying) await redraw(chosen);
  },
  () => (summary().solving === "true" ? 250 : 3000),
);
