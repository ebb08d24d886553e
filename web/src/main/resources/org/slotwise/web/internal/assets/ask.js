/** Puts a question before something is lost. */
import { element } from "./dom.js";
import { RequestError, request } from "./request.js";

const QUESTION = 428;

/**
 * @param {string} text a paragraph to a line
 * @returns {Promise<boolean>} whether the answer is to go on
 */
export function ask(text) {
  const dialog = Object.assign(document.createElement("dialog"), { className: "card" });
  dialog.ariaLabel = "Go on?";
  const form = Object.assign(document.createElement("form"), {
    method: "dialog",
    className: "stack",
  });
  const buttons = element("div", "row", "");
  buttons.append(
    Object.assign(element("button", "button primary", "Go on"), { value: "yes" }),
    Object.assign(element("button", "button", "Cancel"), { autofocus: true }),
  );
  form.append(...text.split("\n").map((line) => element("p", "", line)), buttons);
  dialog.append(form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    });
  });
}

/**
 * Posts a change, and puts the server's question if it has one.
 * @param {string} url
 * @param {URLSearchParams | FormData} body
 * @returns {Promise<{location: string, message: string} | null>} null if the answer was no
 */
export async function post(url, body) {
  body.set("ask", "true");
  try {
    return await request(url, body);
  } catch (error) {
    if (!(error instanceof RequestError) || error.status !== QUESTION) throw error;
    if (!(await ask(error.message))) return null;
    body.set("agreed", "true");
    return request(url, body);
  }
}
