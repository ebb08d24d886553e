/** The ballot: a tap shows at once, and the bar below says whether it has been saved. */
import { startAlike } from "./alike.js";
import { all, around, one } from "./dom.js";
import { Outbox } from "./outbox.js";

const list = one("#ballot", HTMLElement);
const bar = one("#save-bar", HTMLElement);
const cards = new Map(all("[data-talk]", list).map((card) => [card.dataset.talk ?? "", card]));
const saved = new Map([...cards].map(([talk, card]) => [talk, Number(card.dataset.score)]));
let refusal = "";

const outbox = new Outbox("/vote", list.dataset.ballot ?? "", {
  saved: (talk, score) => saved.set(talk, score),
  refused: (_talk, reason) => {
    refusal = reason;
  },
  changed: show,
});

/** @param {string} talk */
function scoreOf(talk) {
  return outbox.waiting.get(talk) ?? saved.get(talk) ?? 0;
}

function show() {
  for (const [talk, card] of cards) {
    const score = String(scoreOf(talk));
    card.classList.toggle("unsaved", outbox.failing && outbox.waiting.has(talk));
    if (card.dataset.score === score) continue;
    card.dataset.score = score;
    for (const button of all("[data-gives]", card)) {
      button.ariaPressed = String(button.dataset.gives === score);
    }
  }
  const scores = [...cards.keys()].map(scoreOf);
  for (const count of all("[data-counts]", bar)) {
    count.textContent = String(scores.filter((s) => s === Number(count.dataset.counts)).length);
  }
  const [state, words] = saveState(scores.some(Boolean));
  bar.dataset.state = state;
  if (refusal) bar.hidden = false;
  one("#save-state", HTMLElement).textContent = words;
}

/**
 * @param {boolean} voted
 * @returns {[string, string]}
 */
function saveState(voted) {
  const count = outbox.waiting.size;
  if (count && outbox.failing) return ["failing", `${count} not saved yet. Trying again…`];
  if (count) return ["saving", "Saving…"];
  if (refusal) return ["refused", `Not saved. ${refusal}`];
  return voted ? ["saved", "All saved"] : ["empty", "Each tap is saved"];
}

list.addEventListener("click", (event) => {
  const gives = Number(around(event.target, "[data-gives]")?.dataset.gives);
  const talk = around(event.target, "[data-talk]")?.dataset.talk;
  if (!gives || talk === undefined) return;
  refusal = "";
  outbox.add(talk, scoreOf(talk) === gives ? 0 : gives);
});

one("#retry", HTMLElement).addEventListener("click", () => outbox.flush());
addEventListener("online", () => outbox.flush());
addEventListener("beforeunload", (event) => {
  if (outbox.failing) event.preventDefault();
});

startAlike();
show();
outbox.flush();
