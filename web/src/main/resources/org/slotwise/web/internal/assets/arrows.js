/** Makes the board one stop of the Tab key, with the arrow keys moving inside it. */
import { all, around } from "./dom.js";

const STOPS = "#places :is(.place, .session):not(.floating)";

/** @param {Element} column */
function stopsIn(column) {
  return all(STOPS, column).filter((stop) => stop.offsetParent);
}

/**
 * The next place of the same room, across breaks too.
 * @param {HTMLElement} place
 * @param {HTMLElement} column
 * @param {number} by
 */
function along(place, column, by) {
  const index = [...(column.parentElement?.children ?? [])].indexOf(column);
  const stops = all(".shown .band").flatMap((band) => stopsIn(band.children[index]));
  return stops[stops.indexOf(place) + by];
}

/**
 * The place at the nearest time in the next room that has any.
 * @param {HTMLElement} place
 * @param {HTMLElement} column
 * @param {number} by
 */
function across(place, column, by) {
  const columns = all(".column", column.parentElement ?? column);
  const distance = (/** @type {HTMLElement} */ other) =>
    Math.abs(other.getBoundingClientRect().top - place.getBoundingClientRect().top);
  for (let index = columns.indexOf(column) + by; columns[index]; index += by) {
    const [nearest] = stopsIn(columns[index]).sort((a, b) => distance(a) - distance(b));
    if (nearest) return nearest;
  }
  return undefined;
}

/** @type {Record<string, [typeof across, number] | undefined>} */
const STEPS = {
  ArrowUp: [along, -1],
  ArrowDown: [along, 1],
  ArrowLeft: [across, -1],
  ArrowRight: [across, 1],
};

export function startArrowKeys() {
  document.addEventListener("keydown", (event) => {
    const place = around(event.target, STOPS);
    const column = around(event.target, ".column");
    const step = STEPS[event.key];
    if (!place || !column || !step) return;
    event.preventDefault();
    step[0](place, column, step[1])?.focus();
  });
  document.addEventListener("focusin", (event) => {
    const place = around(event.target, STOPS);
    if (!place) return;
    for (const other of all('#places .shown [tabindex="0"]')) other.tabIndex = -1;
    place.tabIndex = 0;
  });
}
