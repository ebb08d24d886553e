/** What every page can do: send forms in place, copy links, add table rows and filter lists. */
import { all, around, element, one, toast } from "./dom.js";
import { startFilter } from "./filter.js";
import { messageOf, request } from "./request.js";

const MESSAGE = "slotwise-message";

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
    /** @type {{location: string, message: string}} */
    const done = await request(url, body);
    if (done.message) sessionStorage.setItem(MESSAGE, done.message);
    if (done.location === location.pathname + location.search) location.reload();
    else location.assign(done.location);
  } catch (error) {
    const notice = element("p", "notice bad refusal", messageOf(error));
    notice.setAttribute("role", "alert");
    form.append(notice);
    notice.scrollIntoView({ block: "nearest" });
    form.ariaBusy = null;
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

/** @param {HTMLTemplateElement} template */
function addRow(template) {
  template.before(template.content.cloneNode(true));
  template.previousElementSibling?.querySelector("input")?.focus();
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || form.method !== "post") return;
  event.preventDefault();
  const question = event.submitter?.dataset.confirm;
  if (form.ariaBusy || (question && !confirm(question))) return;
  send(form, event.submitter);
});

document.addEventListener("click", (event) => {
  const button = around(event.target, "button");
  if (!button) return;
  const { copies, addsRow, action } = button.dataset;
  if (copies) copy(one(copies, HTMLInputElement));
  if (addsRow) addRow(one(addsRow, HTMLTemplateElement));
  if (action === "remove-row") button.closest("tr")?.remove();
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
