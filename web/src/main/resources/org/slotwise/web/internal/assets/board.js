/** The board: choose a talk or a session, see what each move would do, then move, pin or undo. */
import { startArrowKeys } from "./arrows.js";
import {
  aim,
  askAbout,
  cardOf,
  carrying,
  choiceOf,
  chosen,
  fieldsOf,
  setChoice,
  summary,
} from "./choice.js";
import { all, around, one, toast } from "./dom.js";
import { startDragging } from "./drag.js";
import { markFound } from "./finder.js";
import { refresh, repeat } from "./live.js";
import { restoreOptions } from "./options.js";
import { previewOf, watchTargets } from "./previews.js";
import { messageOf, RequestError, request } from "./request.js";
import { layOut, reveal, scroller } from "./sheets.js";
import { nudged } from "./starts.js";

/**
 * @typedef {import("./choice.js").Choice} Choice
 *
 * @typedef {object} Status
 * @property {string} revision
 * @property {boolean} solving
 * @property {Record<string, string>} progress text for each `data-progress` element
 */

/** Settles once the previews of what is chosen are on the board. */
let previewsShown = Promise.resolve();
/** Settles once the board shows the last edit, so that a quick second one builds on it. */
let editShown = Promise.resolve();

/**
 * @param {Choice | null} choice
 * @param {boolean} [carry]
 */
function choose(choice, carry = false) {
  previewsShown = setChoice(choice, carry).catch(report);
}

/** @param {unknown} error */
async function report(error) {
  toast(messageOf(error));
  if (error instanceof RequestError && error.status === 409) await redraw(null);
}

/** @param {Choice | null} choice what to choose on the new board */
async function redraw(choice) {
  const focused = around(document.activeElement, ".place, .session");
  const follow = focused && (chosen ?? choiceOf(focused));
  await refresh();
  layOut();
  watchTargets();
  restoreOptions();
  choose(choice);
  markFound();
  if (follow) cardOf(follow)?.focus({ preventScroll: true });
}

function places() {
  return new Map(all("[data-talk]").map((card) => [card.dataset.talk, card.dataset.target]));
}

/**
 * The view follows what was chosen or, after an undo, the first talk that has moved.
 * @param {"move" | "pin" | "title" | "undo" | "redo"} action
 * @param {Choice | null} choice
 * @param {Record<string, string>} [more]
 */
function edit(action, choice, more = {}) {
  const send = async () => {
    const fields = { ...(choice && fieldsOf(choice)), ...more, revision: summary().revision ?? "" };
    const before = places();
    /** @type {{message: string}} */
    const done = await request(`/organiser/board/${action}`, new URLSearchParams(fields));
    await redraw(choice);
    const moved = all("[data-talk]").find(
      ({ dataset }) => before.get(dataset.talk) !== dataset.target,
    );
    reveal(cardOf(choice) ?? moved);
    toast(done.message);
  };
  editShown = editShown.then(send).catch(report).catch(console.warn);
}

/** @param {HTMLElement | null | undefined} target */
async function moveTo(target) {
  const choice = chosen;
  const name = target?.dataset.target;
  if (!previewOf(target ?? null) && !target?.matches(".floating")) await previewsShown;
  if (!choice || choice !== chosen) return;
  const allowed = previewOf(target ?? null) || target?.matches(".floating");
  if (name && allowed) edit("move", choice, { target: name });
  else choose(choice);
}

/** @param {number} direction */
function nudge(direction) {
  const card = cardOf(chosen);
  const target = card && nudged(card, direction);
  if (target) edit("move", chosen, { target });
  else toast("The room is closed then.");
}

/** @param {Choice | null} choice */
function togglePin(choice) {
  const card = cardOf(choice);
  if (card && !choice?.session)
    edit("pin", choice, { pinned: String(!("pinned" in card.dataset)) });
}

/** @param {string} name */
function targetNamed(name) {
  return all("[data-target]").find((target) => target.dataset.target === name);
}

/** @param {string} talk */
function showTalk(talk) {
  const choice = { talk, session: false };
  reveal(cardOf(choice));
  // Only after the next frame is it known which targets have come into view.
  requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(() => choose(choice))));
}

/** @type {Record<string, (() => unknown) | undefined>} */
const BUTTONS = {
  carry: () => {
    choose(chosen, true);
    cardOf(chosen)?.focus();
  },
  pin: () => togglePin(chosen),
  "leave-out": () => moveTo(targetNamed("tray")),
  earlier: () => nudge(-1),
  later: () => nudge(1),
  release: () => choose(null),
};

document.addEventListener("click", (event) => {
  const button = around(event.target, "button");
  const target = around(event.target, "[data-target]");
  const shown = around(event.target, "[data-shows]")?.dataset.shows;
  const picked = choiceOf(button);
  const byKeyboard = event.detail === 0;
  if (shown !== undefined) {
    event.preventDefault();
    showTalk(shown);
  } else if (button?.dataset.movesTo) moveTo(targetNamed(button.dataset.movesTo));
  else if (carrying && target) moveTo(target);
  else if (picked) choose(button?.matches(".chosen") && !byKeyboard ? null : picked, byKeyboard);
  else if (button && target) moveTo(target);
  else if (button) BUTTONS[button.id]?.();
});

document.addEventListener("keydown", (event) => {
  if (around(event.target, "input, select, dialog")) return;
  const focused = choiceOf(around(event.target, ".place"));
  const key = event.key.toLowerCase();
  const modified = event.ctrlKey || event.metaKey;
  if (key === "escape") choose(null);
  else if (key === "z" && modified) edit(event.shiftKey ? "redo" : "undo", null);
  else if (key === "y" && event.ctrlKey) edit("redo", null);
  else if (key === "p" && !modified) togglePin(focused);
  else if (key === "delete" && focused) {
    choose(focused);
    moveTo(targetNamed("tray"));
  }
});

document.addEventListener(
  "submit",
  (event) => {
    const form = around(event.target, "#history, #rename");
    if (!form) return;
    event.preventDefault();
    if (form.id === "history") edit(event.submitter?.id === "redo" ? "redo" : "undo", null);
    else edit("title", chosen, { title: one("input", HTMLInputElement, form).value });
  },
  { capture: true },
);

for (const type of ["focusin", "pointerover"]) {
  document.addEventListener(type, (event) => aim(around(event.target, "[data-target]")));
}

layOut();
watchTargets();
startArrowKeys();
startDragging(scroller, { lift: (card) => choose(choiceOf(card), true), hover: aim, drop: moveTo });

const linked = new URLSearchParams(location.search).get("talk");
const first = choiceOf(all("[data-talk]")[0] ?? null);
history.replaceState(null, "", location.pathname);
if (linked !== null) showTalk(linked);
// A server's first previews take several times as long as later ones, so nobody waits for those.
else if (first && summary().solving !== "true")
  askAbout(first, {
    target: all(".shown .place")
      .slice(0, 100)
      .map(({ dataset }) => dataset.target)
      .join(";"),
  }).catch(console.warn);

repeat(
  async () => {
    await editShown;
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
