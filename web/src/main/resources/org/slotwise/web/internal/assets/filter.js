/** Narrows a long list as the reader types, picks a track, or asks for their own choices. */
import { all, one } from "./dom.js";

/**
 * Drops case and accents, so that "cafe" finds "Café".
 * @param {string} text
 */
export function fold(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** @param {HTMLElement} list */
export function startFilter(list) {
  const controls = one("[data-filter]", HTMLFormElement);
  const items = all("[data-item]", list).map((item) => {
    const parts = all("[data-searched]", item).map((part) => part.textContent);
    return { item, text: fold(parts.join(" ")) };
  });

  function apply() {
    const wanted = new FormData(controls);
    const words = fold(String(wanted.get("search") ?? "")).split(/\s+/);
    const track = wanted.get("track");
    let shown = 0;
    for (const { item, text } of items) {
      const matches =
        words.every((word) => text.includes(word)) &&
        (!track || item.dataset.track === track) &&
        (!wanted.has("chosen") || item.dataset.score !== "0");
      item.hidden = !matches;
      if (matches) shown++;
    }
    one("#shown", HTMLElement).textContent =
      shown === items.length ? "" : `${shown || "None"} of ${items.length} talks shown`;
  }

  controls.addEventListener("input", apply);
  controls.addEventListener("change", apply);
  controls.addEventListener("submit", (event) => event.preventDefault());
}
