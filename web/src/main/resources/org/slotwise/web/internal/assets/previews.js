/** Shows on every target what moving the chosen talk there would do. The server does the sums. */
import { all, element, one } from "./dom.js";

/**
 * @typedef {object} Preview
 * @property {string} target the `data-target` of a place, or of the tray
 * @property {string} label where that is, and which talks would make way
 * @property {string} change the change in value, with its sign
 * @property {"gain" | "loss" | "even"} trend
 * @property {string[]} breaks the rules that the move would break
 */

/** @type {Map<string, Preview>} */
let previews = new Map();

/** @param {Preview[]} found best first */
export function showPreviews(found) {
  previews = new Map(found.map((preview) => [preview.target, preview]));
  for (const target of all("[data-target]")) {
    target.querySelector(":scope > .preview")?.remove();
    const preview = previewOf(target);
    target.classList.toggle("forbidden", Boolean(preview?.breaks.length));
    if (preview) target.append(badge(preview));
  }
  const allowed = bestOfOtherSlots(found.filter((preview) => !preview.breaks.length));
  one("#best-moves", HTMLElement).replaceChildren(...allowed.slice(0, 3).map(suggestion));
  one("#suggestions", HTMLElement).hidden = !allowed.length;
  describe(null);
}

/**
 * A change of room alone never changes the value, so it is no news.
 * @param {Preview[]} found best first
 */
function bestOfOtherSlots(found) {
  const slotOf = (/** @type {string | undefined} */ target) => target?.split("-")[0];
  const seen = new Set([slotOf(all(".chosen")[0]?.dataset.target)]);
  return found.filter(({ target }) => !seen.has(slotOf(target)) && seen.add(slotOf(target)));
}

/** @param {HTMLElement | null} target */
export function previewOf(target) {
  return previews.get(target?.dataset.target ?? "");
}

/**
 * Spells out the move to the target under the pointer or the focus.
 * @param {HTMLElement | null} target
 */
export function describe(target) {
  if (target?.classList.contains("aimed") && previewOf(target)) return;
  document.querySelector(".aimed")?.classList.remove("aimed");
  const box = one("#aim", HTMLElement);
  const preview = previewOf(target);
  box.replaceChildren();
  if (!preview) return;
  target?.classList.add("aimed");
  const line = element("p", "move", "");
  line.append(change(preview), element("span", "", preview.label));
  box.append(line, ...preview.breaks.map((rule) => element("p", "breaks", rule)));
}

/** @param {Preview} preview */
function change(preview) {
  return element("span", `change ${preview.trend}`, preview.change);
}

/** @param {Preview} preview */
function badge(preview) {
  const box = element("span", "preview", "");
  box.append(change(preview));
  if (preview.breaks.length) box.append(element("span", "breaks", brief(preview.breaks[0])));
  return box;
}

/**
 * Names talks by id alone, since their titles would fill a place before the rule is reached.
 * @param {string} rule
 */
function brief(rule) {
  return rule.replace(/"[^"]*" \(([^)]+)\)/g, "$1");
}

/** @param {Preview} preview */
function suggestion(preview) {
  const button = element("button", "move", "");
  button.dataset.movesTo = preview.target;
  button.append(change(preview), element("span", "", preview.label));
  return button;
}
