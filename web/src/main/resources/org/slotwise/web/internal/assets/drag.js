/** Drags a talk or a session with a mouse or a pen. A finger scrolls the board, and moves talks by tapping. */
import { around, element } from "./dom.js";
import { showDay } from "./sheets.js";
import { hideOutline, targetAt } from "./starts.js";

const SLACK_PX = 6;
const EDGE_PX = 48;
const SCROLL_PX = 12;

/**
 * @typedef {object} DragListener
 * @property {(card: HTMLElement) => void} lift
 * @property {(target: HTMLElement | null) => void} hover
 * @property {(target: HTMLElement | null) => void} drop
 */

/**
 * @param {HTMLElement} scroller scrolls while the pointer is near its edge
 * @param {DragListener} listener
 */
export function startDragging(scroller, listener) {
  document.addEventListener("pointerdown", (down) => {
    const card = around(down.target, ".place[data-talk], [data-session]");
    if (card && down.button === 0 && down.pointerType !== "touch") {
      follow(card, down, scroller, listener);
    }
  });
}

/**
 * @param {HTMLElement} card
 * @param {PointerEvent} down
 * @param {HTMLElement} scroller
 * @param {DragListener} listener
 */
function follow(card, down, scroller, listener) {
  const ghost = element("div", "ghost", card.querySelector(".title")?.textContent ?? "");
  const gesture = new AbortController();
  const options = { signal: gesture.signal };
  let { clientX: x, clientY: y } = down;
  const grip = card.dataset.target ? y - card.getBoundingClientRect().top : 0;
  const target = () => targetAt(card, document.elementFromPoint(x, y), y, grip);

  function frame() {
    if (gesture.signal.aborted) return;
    const box = scroller.getBoundingClientRect();
    const tab = around(document.elementFromPoint(x, y), '[data-day][aria-pressed="false"]');
    if (tab) showDay(Number(tab.dataset.day));
    if (x > box.left && x < box.right && y > box.top) {
      const bottom = Math.min(box.bottom, innerHeight);
      scroller.scrollBy(push(x, box.left, box.right), push(y, box.top, bottom));
    }
    ghost.style.translate = `${x + 12}px ${y + 12}px`;
    listener.hover(target());
    requestAnimationFrame(frame);
  }

  /** @param {PointerEvent} event */
  function move(event) {
    ({ clientX: x, clientY: y } = event);
    if (ghost.isConnected || Math.hypot(x - down.clientX, y - down.clientY) < SLACK_PX) return;
    document.body.append(ghost);
    listener.lift(card);
    frame();
  }

  /** @param {HTMLElement | null} over */
  function end(over) {
    gesture.abort();
    hideOutline();
    if (!ghost.isConnected) return;
    ghost.remove();
    listener.drop(over);
  }

  addEventListener("pointermove", move, options);
  addEventListener("pointerup", () => end(target()), options);
  addEventListener("pointercancel", () => end(null), options);
  addEventListener("keydown", (event) => event.key === "Escape" && end(null), options);
}

/**
 * How far to scroll along one axis.
 * @param {number} at
 * @param {number} low
 * @param {number} high
 */
function push(at, low, high) {
  if (at < low + EDGE_PX) return -SCROLL_PX;
  return at > high - EDGE_PX ? SCROLL_PX : 0;
}
