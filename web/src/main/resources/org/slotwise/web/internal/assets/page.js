/** What every page can do: send forms in place, copy links, add table rows and filter lists. */
import { ask, post } from "./ask.js";
import { all, around, element, one, toast } from "./dom.js";
import { startFilter } from "./filter.js";
import { messageOf, request } from "./request.js";

const MESSAGE = "slotwise-message";

/** The `data-guarded` forms that hold edits which have not been saved. */
const unsaved = new Set();

/**
 * Sends a form without leaving the page, so that a refusal loses nothing that was typed.
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 */
async function send(form, submitter) {
  const data = new FormData(form, submitter);
  const texts = [...data].map(([name, value]) => [name, String(value)]);
  const body = form.enctype === "multipart/form-data" ? data : new URLSearchParams(texts);
  const url = submitter?.getAttribute("formaction") ?? form.getAttribute("action") ?? "";
  form.querySelector(".refusal")?.remove();
  form.ariaBusy = "true";
  try {
    const done = await post(url, body);
    if (!done) {
      form.ariaBusy = null;
      return;
    }
    unsaved.clear();
    if (done.message) sessionStorage.setItem(MESSAGE, done.message);
    const here = "stays" in form.dataset || done.location === location.pathname + location.search;
    if (here) location.reload();
    else location.assign(done.location);
  } catch (error) {
    form.ariaBusy = null;
    if (form.id === "history") return toast(messageOf(error));
    const notice = element("p", "notice bad refusal", messageOf(error));
    notice.setAttribute("role", "alert");
    (submitter?.closest("form > section, .columns > section") ?? form).append(notice);
    notice.scrollIntoView({ block: "center" });
  }
}

/** @param {HTMLInputElement} field */
async function copy(field) {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    toast("Link copied.");
  } catch {
    // Browsers offer no clipboard to a page that is served without TLS.
    toast("The link is selected. Copy it from there.");
  }
}

/**
 * Shows beside a download what its format had to change or leave out.
 * @param {HTMLAnchorElement} link
 */
async function showWarnings(link) {
  const url = new URL(link.href);
  url.searchParams.set("warnings", "true");
  /** @type {{warnings: string[]}} */
  const { warnings } = await request(url.href).catch((error) => ({ warnings: [messageOf(error)] }));
  document.querySelector("#warnings")?.remove();
  if (!warnings.length) return;
  const notice = element("p", "notice warn", `${link.textContent}: ${warnings.join("\n")}`);
  notice.id = "warnings";
  notice.setAttribute("role", "alert");
  link.parentElement?.after(notice);
}

/** @param {HTMLTemplateElement} template */
function addRow(template) {
  template.before(template.content.cloneNode(true));
  template.previousElementSibling?.querySelector("input")?.focus();
}

/** @param {EventTarget | null} target */
function markUnsaved(target) {
  const form = around(target, "form[data-guarded]");
  if (form) unsaved.add(form);
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || form.method !== "post") return;
  if (event.defaultPrevented) return;
  event.preventDefault();
  const others = [...unsaved].some((edited) => edited !== form);
  const question =
    event.submitter?.dataset.confirm ?? (others && "This page has edits that are not saved yet.");
  if (form.ariaBusy || (question && !(await ask(question)))) return;
  send(form, event.submitter);
});

document.addEventListener("input", (event) => markUnsaved(event.target));
document.addEventListener("change", ({ target }) => {
  const isField = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
  if (isField && around(target, "[data-sends]")) target.form?.requestSubmit();
});
addEventListener("beforeunload", (event) => {
  if (unsaved.size) event.preventDefault();
});

document.addEventListener("click", (event) => {
  const download = around(event.target, "[data-warns]");
  if (download instanceof HTMLAnchorElement) showWarnings(download);
  if (around(event.target, "[data-discards]")) unsaved.clear();
  const button = around(event.target, "button");
  if (!button) return;
  const { copies, addsRow, action } = button.dataset;
  if (copies) copy(one(copies, HTMLInputElement));
  if (addsRow) addRow(one(addsRow, HTMLTemplateElement));
  if (action === "remove-row") {
    markUnsaved(button);
    button.closest("tr")?.remove();
  }
  if (action === "print") print();
});

// Going back may bring a page out of the browser's memory with its form still busy.
addEventListener("pageshow", () => {
  for (const form of all("form")) form.ariaBusy = null;
});

for (const list of all("[data-filtered]")) startFilter(list);
document
  .querySelector("nav [aria-current]")
  ?.scrollIntoView({ block: "nearest", inline: "center" });

const message = sessionStorage.getItem(MESSAGE);
sessionStorage.removeItem(MESSAGE);
if (message) toast(message);
