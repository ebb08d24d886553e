/** Shows on every target what moving the chosen talk there would do. The server does the sums. */
import { all, element, one } from "./dom.js";

/**
 * @typedef {object} Preview
 * @property {string} target the `data-target` of a place, of a session or of the tray
 * @property {string} label where that is, and which talks would make way
 * @property {string} change in wishes served less costs, with its sign; or empty
 * @property {"gain" | "loss" | "even"} trend
 * @property {string} fit with the session there; or empty
 * @property {string} reason the first of `breaks`, in a few words
 * @property {string[]} breaks the hard rules that the move would break
 * @property {string[]} details
 */

const GOOD_FIT = 75;

/** @type {Map<string, Preview>} */
let previews = new Map();

/**
 * The targets in or near view. Only they carry a badge, since a large board has a thousand.
 * @type {Set<HTMLElement>}
 */
const inView = new Set();
const watcher = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!(target instanceof HTMLElement)) continue;
      if (isIntersecting) inView.add(target);
      else inView.delete(target);
      if (isIntersecting) mark(target);
    }
  },
  { root: one("#scroller", HTMLElement), rootMargin: "60px" },
);

/** Follows the targets of a board that has just come from the server. */
export function watchTargets() {
  watcher.disconnect();
  inView.clear();
  for (const target of all("#places [data-target]")) watcher.observe(target);
}

export function targetsInView() {
  return [...inView].map((target) => target.dataset.target ?? "");
}

export function clearPreviews() {
  for (const badge of all(".preview")) badge.remove();
  for (const target of all(".previewed")) target.classList.remove("previewed", "forbidden");
  showPreviews([]);
}

/**
 * @param {Preview[]} found best first
 * @param {boolean} [whole] whether they are all that there are, and so hold the best moves
 */
export function showPreviews(found, whole = false) {
  previews = new Map(found.map((preview) => [preview.target, preview]));
  for (const target of [...inView, one("#tray", HTMLElement)]) mark(target);
  const allowed = bestOfOtherTimes(found.filter(({ breaks }) => whole && !breaks.length));
  one("#best-moves", HTMLElement).replaceChildren(...allowed.slice(0, 3).map(suggestion));
  one("#suggestions", HTMLElement).hidden = !allowed.length;
  describe(null);
}

/**
 * Adds one that was asked for by itself.
 * @param {Preview} preview
 * @param {HTMLElement} target
 */
export function addPreview(preview, target) {
  previews.set(preview.target, preview);
  mark(target);
}

/** @param {HTMLElement} target */
function mark(target) {
  const preview = previewOf(target);
  if (!preview || target.classList.contains("previewed")) return;
  target.classList.add("previewed");
  target.classList.toggle("forbidden", preview.breaks.length > 0);
  const badge = element("span", "preview", "");
  badge.append(...figures(preview.reason ? { ...preview, fit: "" } : preview));
  if (preview.reason) badge.append(element("span", "breaks", preview.reason));
  target.append(badge);
}

/**
 * A change of room alone never changes the wishes served, so it is no news.
 * @param {Preview[]} found best first
 */
function bestOfOtherTimes(found) {
  const timeOf = (target = "") => target.replace(/(\d+)-\d+/, "$1");
  const seen = new Set(["tray", timeOf(all(".chosen")[0]?.dataset.target)]);
  return found.filter(({ target }) => !seen.has(timeOf(target)) && seen.add(timeOf(target)));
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
  line.append(...figures(preview), element("span", "", preview.label));
  box.append(
    ...preview.breaks.map((rule) => element("p", "breaks", rule)),
    line,
    ...preview.details.map((detail) => element("p", "muted", detail)),
  );
}

/** @param {Preview} preview */
function figures({ change, trend, fit }) {
  const close = Number.parseInt(fit, 10) >= GOOD_FIT;
  return [
    ...(change ? [element("span", `change ${trend}`, change)] : []),
    ...(fit ? [element("span", close ? "fit close" : "fit", fit)] : []),
  ];
}

/** @param {Preview} preview */
function suggestion(preview) {
  const button = element("button", "move", "");
  button.dataset.movesTo = preview.target;
  button.append(...figures(preview), element("span", "", preview.label));
  return button;
}
