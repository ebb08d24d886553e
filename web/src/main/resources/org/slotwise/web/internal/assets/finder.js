/** Marks the talks that match the board's search, counts them, and goes from one to the next. */
import { all, one } from "./dom.js";
import { fold } from "./filter.js";
import { reveal } from "./sheets.js";

const field = one("#find", HTMLInputElement);
let at = 0;

/** Returns the match that is next in turn. */
export function markFound() {
  const words = fold(field.value).split(/\s+/).filter(Boolean);
  const found = all("[data-talk]").filter((card) => {
    const text = words.length ? fold(`${card.dataset.talk} ${card.title}`) : "";
    const matches = words.length > 0 && words.every((word) => text.includes(word));
    card.classList.toggle("found", matches);
    return matches;
  });
  at = found.length ? at % found.length : 0;
  document.querySelector(".current")?.classList.remove("current");
  found[at]?.classList.add("current");
  const count = found.length ? `${at + 1} of ${found.length}` : "None";
  one("#match-count", HTMLElement).textContent = words.length ? count : "";
  one("#next", HTMLElement).hidden = found.length < 2;
  return found[at];
}

field.addEventListener("input", () => {
  at = 0;
  reveal(markFound());
});

one("#search", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  at++;
  reveal(markFound());
});
