/** Makes a long list of boxes searchable, and shows what is ticked above it. */
import { all, element, one } from "./dom.js";
import { fold } from "./filter.js";

/** @param {HTMLElement} picker */
function startPicker(picker) {
  const rows = all(".picks label", picker).map((row) => ({
    row,
    box: one("input", HTMLInputElement, row),
    text: fold(row.textContent ?? ""),
  }));

  function showTicked() {
    const chips = rows
      .filter(({ box }) => box.checked)
      .map(({ row, box }) => {
        const label = one("bdi", HTMLElement, row);
        const chip = element("button", "button small chip", "");
        chip.setAttribute("type", "button");
        chip.ariaLabel = `Remove ${label.textContent}`;
        chip.append(label.cloneNode(true), "×");
        chip.addEventListener("click", () => {
          box.checked = false;
          box.dispatchEvent(new Event("input", { bubbles: true }));
        });
        return chip;
      });
    one(".chips", HTMLElement, picker).replaceChildren(...chips);
  }

  /** @param {string} wanted */
  function narrow(wanted) {
    const words = fold(wanted).split(/\s+/);
    for (const { row, text } of rows) row.hidden = !words.every((word) => text.includes(word));
    const none = rows.every(({ row }) => row.hidden);
    one("[role=status]", HTMLElement, picker).textContent = none ? "Nothing matches." : "";
  }

  picker.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.type === "search") narrow(target.value);
    else showTicked();
  });
  // Enter ticks the first match, and does not send the form.
  picker.querySelector("[type=search]")?.addEventListener("keydown", (event) => {
    if (!(event instanceof KeyboardEvent) || event.key !== "Enter") return;
    event.preventDefault();
    rows.find(({ row }) => !row.hidden)?.box.click();
  });
  showTicked();
}

all("[data-picker]").forEach(startPicker);
