/** With free start times, a talk can go to any step of a room's hours, and not only to a place. */
import { all, around, element, one } from "./dom.js";
import { boxOf, pixelsPerMinute, position } from "./sheets.js";

const floating = element("div", "place floating", "");

function step() {
  return Number(one("#places", HTMLElement).dataset.step);
}

/**
 * The start that is nearest to a minute in a column, if its room is open then.
 * @param {HTMLElement | null} column
 * @param {number} minute
 * @param {number} inside a minute that tells which of the room's hours are meant
 */
function startNear(column, minute, inside) {
  for (const open of column ? all(".open", column) : []) {
    const [top, length] = boxOf(open);
    if (inside < top || inside >= top + length) continue;
    const offset = Math.max(0, Math.round((minute - top) / step()) * step());
    if (offset < length) return { top: top + offset, target: `${open.dataset.opens}-${offset}` };
  }
  return null;
}

/**
 * The target one step before or after a talk.
 * @param {HTMLElement} card
 * @param {number} direction
 */
export function nudged(card, direction) {
  const minute = boxOf(card)[0] + direction * step();
  return startNear(around(card, ".hours"), minute, minute)?.target;
}

/**
 * What a dragged talk is over: another talk, to trade places with, or else an outline at its time.
 * @param {HTMLElement} card
 * @param {Element | null} under
 * @param {number} y of the pointer
 * @param {number} grip how far below the talk's top it is held
 */
export function targetAt(card, under, y, grip) {
  const target = around(under, "[data-target]");
  const column = around(under, ".column .hours");
  const free = step() && column && card.dataset.talk && (!target?.dataset.talk || target === card);
  const minute = free ? (y - column.getBoundingClientRect().top) / pixelsPerMinute() : 0;
  const start = free && startNear(column, minute - grip / pixelsPerMinute(), minute);
  if (!start) {
    floating.remove();
    return target;
  }
  if (floating.dataset.target !== start.target || !floating.isConnected) {
    floating.dataset.target = start.target;
    floating.dataset.box = `${start.top} ${boxOf(card)[1] || one("#places", HTMLElement).dataset.usual}`;
    floating.className = "place floating";
    floating.replaceChildren();
    position(floating);
    column.append(floating);
  }
  return floating;
}

export function hideOutline() {
  floating.remove();
}
