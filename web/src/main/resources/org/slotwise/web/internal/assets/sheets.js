/** Turns the board's minutes into heights, and keeps its day, its zoom and what is in view. */
import { all, around, one } from "./dom.js";

const USUAL_HEIGHT_PX = 78;
const ZOOMS = [0.35, 0.5, 0.7, 1, 1.4, 2, 3];
const SIDES = ["--top", "--minutes", "--lane", "--lanes"];

export const scroller = one("#scroller", HTMLElement);
let day = Number(sessionStorage.getItem("slotwise-day"));
let zoom = Number(sessionStorage.getItem("slotwise-zoom") ?? ZOOMS.indexOf(1));

/**
 * Its top and its length, in minutes.
 * @param {HTMLElement} element
 */
export function boxOf(element) {
  return (element.dataset.box ?? "0 0").split(" ").map(Number);
}

/**
 * The content security policy allows no style in the page itself.
 * @param {HTMLElement} element
 */
export function position(element) {
  boxOf(element).forEach((side, index) => {
    element.style.setProperty(SIDES[index], String(side));
  });
}

export function pixelsPerMinute() {
  const usual = Number(one("#places", HTMLElement).dataset.usual);
  return (ZOOMS[zoom] * USUAL_HEIGHT_PX) / usual;
}

function scale() {
  scroller.style.setProperty("--minute", `${pixelsPerMinute()}px`);
  scroller.style.setProperty("--zoom", String(Math.sqrt(ZOOMS[zoom])));
  for (const button of all("[data-zoom]")) {
    button.toggleAttribute("disabled", !ZOOMS[zoom + Number(button.dataset.zoom)]);
  }
}

/** Lays out a board that has just come from the server. */
export function layOut() {
  for (const element of all("[data-box]")) position(element);
  scale();
  showDay(day);
}

/** @param {number} wanted */
export function showDay(wanted) {
  const days = all("#places .day");
  day = days[wanted] ? wanted : 0;
  sessionStorage.setItem("slotwise-day", String(day));
  days.forEach((sheet, index) => {
    sheet.classList.toggle("shown", index === day);
  });
  for (const tab of all("[data-day]")) tab.ariaPressed = String(Number(tab.dataset.day) === day);
  const [first] = all(".shown .place:not(.covered)");
  if (first && !document.querySelector('.shown [tabindex="0"]')) first.tabIndex = 0;
}

/**
 * Brings something into view, on whichever day it is. What can be seen already stays put.
 * @param {HTMLElement | undefined} element
 */
export function reveal(element) {
  if (!element) return;
  const sheet = around(element, ".day");
  if (sheet && !sheet.classList.contains("shown")) showDay(all("#places .day").indexOf(sheet));
  const { left, top, width } = element.getBoundingClientRect();
  const seen = element.contains(document.elementFromPoint(left + width / 2, top + 4));
  const where = seen ? "nearest" : "center";
  element.scrollIntoView({ block: where, inline: where });
}

/**
 * Keeps the middle of the view where it is.
 * @param {number} by
 */
function changeZoom(by) {
  const down = (scroller.scrollTop + scroller.clientHeight / 2) / scroller.scrollHeight;
  const across = scroller.scrollLeft / scroller.scrollWidth;
  const atTop = scroller.scrollTop === 0;
  zoom += by;
  sessionStorage.setItem("slotwise-zoom", String(zoom));
  scale();
  const top = atTop ? 0 : down * scroller.scrollHeight - scroller.clientHeight / 2;
  scroller.scrollTo(across * scroller.scrollWidth, top);
}

document.addEventListener("click", (event) => {
  const pressed = around(event.target, "button")?.dataset;
  if (pressed?.day) showDay(Number(pressed.day));
  if (pressed?.zoom) changeZoom(Number(pressed.zoom));
});
