/** Narrows the ballot to the talks that are most like one, until the voter goes back. */
import { all, around, element, one, toast } from "./dom.js";
import { messageOf, request } from "./request.js";

const list = one("#ballot", HTMLElement);
const banner = one("#alike", HTMLElement);

/**
 * The card at which the voter left the whole list.
 * @type {HTMLElement | null}
 */
let origin = null;

/** @param {string[]} talks in the order in which to show them */
function narrow(talks) {
  for (const card of all("[data-talk]", list)) {
    const rank = talks.indexOf(card.dataset.talk ?? "");
    card.classList.toggle("alike", rank >= 0);
    card.style.order = rank < 0 ? "" : String(rank);
  }
  banner.hidden = !talks.length;
}

/** @param {HTMLElement} card */
async function showAlike(card) {
  const query = new URLSearchParams({ talk: card.dataset.talk ?? "" });
  /** @type {{talks: string[]}} */
  const { talks } = await request(`/vote/alike?${query}`);
  if (!talks.length) return toast("No other talk is much like this one.");
  origin ??= card;
  const title = element("bdi", "", one("h2", HTMLElement, card).textContent ?? "");
  one("p", HTMLElement, banner).replaceChildren("Talks like ", title);
  narrow(talks);
  banner.focus({ preventScroll: true });
  banner.scrollIntoView();
}

export function startAlike() {
  list.addEventListener("click", (event) => {
    const card = around(event.target, ".more") && around(event.target, "[data-talk]");
    if (card) showAlike(card).catch((error) => toast(messageOf(error)));
  });
  one("button", HTMLElement, banner).addEventListener("click", () => {
    narrow([]);
    if (origin) one(".more", HTMLElement, origin).focus({ preventScroll: true });
    origin?.scrollIntoView({ block: "center" });
    origin = null;
  });
}
