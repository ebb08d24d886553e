/** Keeps the solve options that were set in this tab, while the board around them is redrawn. */
import { all } from "./dom.js";

/**
 * @param {unknown} field
 * @returns {field is HTMLInputElement | HTMLSelectElement}
 */
function isKept(field) {
  const isField = field instanceof HTMLInputElement || field instanceof HTMLSelectElement;
  return isField && "kept" in field.dataset;
}

export function restoreOptions() {
  for (const field of all("[data-kept]").filter(isKept)) {
    field.value = sessionStorage.getItem(`slotwise-${field.name}`) ?? "";
  }
}

document.addEventListener("input", ({ target }) => {
  if (isKept(target)) sessionStorage.setItem(`slotwise-${target.name}`, target.value);
});

restoreOptions();
