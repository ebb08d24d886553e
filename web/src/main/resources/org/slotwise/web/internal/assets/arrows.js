/** Makes the board one stop of the Tab key, with the arrow keys moving inside it. */
import { all, around } from "./dom.js";

/** @type {Record<string, [number, number] | undefined>} */
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * The nearest place in a direction, passing over rooms that a slot does not have.
 * @param {HTMLElement} place
 * @param {[number, number]} step
 */
function neighbour(place, [down, right]) {
  const rows = all("#places tr").map((row) => all("td", row));
  let row = rows.findIndex((cells) => cells.some((cell) => cell.contains(place)));
  let column = rows[row].findIndex((cell) => cell.contains(place));
  for (;;) {
    row += down;
    column += right;
    const cell = rows[row]?.[column];
    if (!cell) return null;
    const [next] = all(".place", cell);
    if (next) return next;
  }
}

export function startArrowKeys() {
  document.addEventListener("keydown", (event) => {
    const place = around(event.target, "#places .place");
    const step = STEPS[event.key];
    if (!place || !step) return;
    event.preventDefault();
    neighbour(place, step)?.focus();
  });
  document.addEventListener("focusin", (event) => {
    const place = around(event.target, "#places .place");
    if (!place) return;
    for (const other of all('#places .place[tabindex="0"]')) other.tabIndex = -1;
    place.tabIndex = 0;
  });
}
