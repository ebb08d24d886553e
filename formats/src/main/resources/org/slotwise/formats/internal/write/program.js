// The attendees' page: days, filters, stars and links to talks. All else works without it.

/**
 * @typedef {object} Talk
 * @property {string} id
 * @property {HTMLElement} card
 * @property {HTMLElement} day
 * @property {number} start milliseconds, or NaN where the program has no dates
 * @property {number} end
 * @property {string} [words] what a search looks through
 */

/** @param {string} id */
const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
/** @param {string} selector @param {ParentNode} within */
const all = (selector, within = document) =>
  /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
/** @param {Element | null} within @param {string} selector */
const textOf = (within, selector) => within?.querySelector(selector)?.textContent ?? "";
/** @param {string} text */
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
/** @param {HTMLElement} card start, end, UID, stamp and sequence */
const eventOf = (card) => card.dataset.event?.split(" ") ?? [];
/** @param {HTMLElement} card the timetable's row in which it starts, and the one after its last */
const rowsOf = (card) => card.dataset.rows?.split(" ").map(Number) ?? [];

const days = all(".day");
const details = /** @type {HTMLDialogElement} */ (document.getElementById("details"));
const storageKey = `slotwise stars ${document.body.dataset.conference}`;
/** @type {Talk[]} in time order, which a list of sessions is not */
const talks = days.flatMap((day) =>
  all(".talk", day)
    .sort((a, b) => rowsOf(a)[0] - rowsOf(b)[0])
    .map((card) => {
      const [start, end] = eventOf(card).slice(0, 2).map(Date.parse);
      return { id: card.dataset.talk ?? "", card, day, start, end };
    }),
);
let starred = new Set(storedStars());

/** @returns {string[]} */
function storedStars() {
  try {
    return [...JSON.parse(localStorage.getItem(storageKey) ?? "[]")];
  } catch {
    return [];
  }
}

/** @param {string} id */
function toggleStar(id) {
  if (!starred.delete(id)) starred.add(id);
  try {
    localStorage.setItem(storageKey, JSON.stringify([...starred]));
  } catch {
    // Where storage is barred, the stars last as long as the page.
  }
  showStars();
  const detail = { talk: id, starred: starred.has(id) };
  document.dispatchEvent(new CustomEvent("slotwise:star", { detail }));
}

function showStars() {
  for (const star of all(".star")) {
    star.setAttribute("aria-pressed", String(starred.has(star.parentElement?.dataset.talk ?? "")));
  }
  byId("stars").textContent = String(talks.filter((talk) => starred.has(talk.id)).length || "");
}

/** @param {HTMLElement} shown */
function showDay(shown) {
  for (const day of days) day.classList.toggle("away", day !== shown);
  for (const link of all(".days a")) {
    link.ariaCurrent = link.getAttribute("href") === `#${shown.id}` ? "true" : null;
  }
}

/** The talks under way, and in each room the one that comes next on that day. */
function nowAndNext() {
  const coming = talks.filter((talk) => talk.end > Date.now());
  const rooms = new Set();
  return coming.filter((talk) => {
    if (talk.start <= Date.now()) return true;
    const room = textOf(talk.card, ".where");
    return talk.day === coming[0].day && !rooms.has(room) && rooms.add(room);
  });
}

/** @param {Talk} talk */
const sessionOf = (talk) => textOf(talk.card.parentElement, ".session:not(.untitled) h4");

function filter() {
  const words = plain(byId("search").value).split(/\s+/).filter(Boolean);
  const room = byId("room")?.value;
  const track = byId("track")?.value;
  const now = byId("now")?.checked;
  const mine = byId("mine").checked;
  const filtered = Boolean(words.length || room || track || now || mine);
  const found = (!filtered ? [] : now ? nowAndNext() : talks).filter((talk) => {
    talk.words ??= plain(`${talk.card.textContent} ${sessionOf(talk)}`);
    return (
      (!mine || starred.has(talk.id)) &&
      (!room || textOf(talk.card, ".where") === room) &&
      (!track || textOf(talk.card, ".track") === track) &&
      words.every((word) => talk.words?.includes(word))
    );
  });
  document.body.classList.toggle("filtered", filtered);
  document.body.classList.toggle("grid", !byId("list").checked);
  byId("program").hidden = filtered;
  byId("results").hidden = byId("clear").hidden = !filtered;
  byId("calendar")?.toggleAttribute("hidden", !(mine && found.length));
  byId("count").textContent = filtered ? countOf(found, now, mine) : "";
  list(found, mine);
}

/** @param {Talk[]} found @param {boolean} now @param {boolean} mine */
function countOf(found, now, mine) {
  if (found.length)
    return `${found.length} ${found.length === 1 ? "talk" : "talks"}${now ? " now and next" : ""}`;
  if (now && !nowAndNext().length) return "The conference is over.";
  return mine && !byId("stars").textContent
    ? "Star the talks that you want to see, and they will be listed here."
    : "No talk matches.";
}

/** Lists copies of the cards, day by day. @param {Talk[]} found @param {boolean} withClashes */
function list(found, withClashes) {
  const parts = [];
  for (const day of days) {
    const own = found.filter((talk) => talk.day === day);
    const cluster = element("div", "cluster", "");
    for (const talk of own) {
      const card = cluster.appendChild(copyOf(talk));
      const other = withClashes && own.find((any) => any !== talk && overlap(any, talk));
      if (other) {
        const title = element("bdi", "", textOf(other.card, ".title"));
        card.appendChild(element("p", "clash", "Clashes with ")).append(title);
      }
    }
    if (own.length)
      parts.push(element("h2", "", textOf(day, "h2")), element("p", "start", ""), cluster);
  }
  byId("results").replaceChildren(...parts);
}

/** Compares the rows that two talks of a day take. @param {Talk} one @param {Talk} other */
function overlap(one, other) {
  const [a, b] = [one, other].map((talk) => rowsOf(talk.card));
  return a[0] < b[1] && b[0] < a[1];
}

/** @param {string} tag @param {string} className @param {string} textContent */
function element(tag, className, textContent) {
  return Object.assign(document.createElement(tag), { className, textContent });
}

/** @param {Talk} talk */
function copyOf(talk) {
  const card = /** @type {HTMLElement} */ (talk.card.cloneNode(true));
  card.removeAttribute("id");
  if (!["", textOf(card, ".track")].includes(sessionOf(talk))) {
    const session = element("p", "part-of", "Session: ");
    session.append(element("bdi", "", sessionOf(talk)));
    card.insertBefore(session, card.querySelector(".abstract, .star"));
  }
  return card;
}

/** @param {Talk} talk */
function showTalk(talk) {
  const card = copyOf(talk);
  card.querySelector(".title")?.replaceChildren(textOf(card, ".title"));
  if (days.length > 1)
    card.querySelector(".meta")?.prepend(element("span", "", textOf(talk.day, "h2")));
  byId("shown").replaceChildren(card);
  byId("copy").textContent = "Copy link";
  history.replaceState(null, "", `#${talk.card.id}`);
  if (!details.open) details.showModal();
  details.scrollTop = 0;
}

function clear() {
  const asList = byId("list").checked;
  document.forms.namedItem("filters")?.reset();
  byId("list").checked = asList;
  filter();
}

/** Shows what the address names, or else today. */
function follow() {
  const id = location.hash.slice(1);
  const talk = talks.find((any) => any.card.id === id);
  const today = talks.find((any) => any.end > Date.now())?.day;
  const day = talk?.day ?? days.find((any) => any.id === id) ?? today ?? days[0];
  if (day) showDay(day);
  if (talk?.card.parentElement) {
    for (const fold of talk.card.parentElement.querySelectorAll("input")) fold.checked = true;
    talk.card.scrollIntoView({ block: "center", inline: "center" });
    showTalk(talk);
  }
}

function markLive() {
  for (const { card, start, end } of talks)
    card.classList.toggle("live", start <= Date.now() && Date.now() < end);
}

/** An iCalendar line, folded at 75 bytes. @param {string} name @param {string} text */
function line(name, text) {
  let folded = "";
  let bytes = 0;
  for (const letter of `${name}:${text.replace(/[\\;,]/g, "\\$&").replace(/\r?\n/g, "\\n")}`) {
    const size = new TextEncoder().encode(letter).length;
    if (bytes + size > 75) [folded, bytes] = [`${folded}\r\n `, 1];
    [folded, bytes] = [folded + letter, bytes + size];
  }
  return `${folded}\r\n`;
}

/** In UTC, or floating if it has no zone. @param {string} iso */
function calendarTime(iso) {
  const zoned = /(Z|[+-]\d\d:\d\d)$/.test(iso);
  return (
    new Date(zoned ? iso : `${iso}Z`).toISOString().replace(/[-:]|\..*/g, "") + (zoned ? "Z" : "")
  );
}

/** The events have the UIDs of the program's own calendar. */
function downloadCalendar() {
  const events = talks
    .filter((talk) => starred.has(talk.id))
    .flatMap(({ card }) => {
      const [start, end, uid, stamp, sequence] = eventOf(card);
      return [
        line("BEGIN", "VEVENT"),
        line("UID", uid),
        line("DTSTAMP", calendarTime(stamp)),
        line("SEQUENCE", sequence),
        line("DTSTART", calendarTime(start)),
        line("DTEND", calendarTime(end)),
        line("SUMMARY", textOf(card, ".title")),
        line("LOCATION", textOf(card, ".where")),
        line("DESCRIPTION", `${textOf(card, ".by")}\n\n${textOf(card, ".abstract")}`.trim()),
        line("END", "VEVENT"),
      ];
    });
  const head = [
    line("BEGIN", "VCALENDAR"),
    line("PRODID", "-//Slotwise//Slotwise//EN"),
    line("VERSION", "2.0"),
  ];
  const file = new Blob([...head, ...events, line("END", "VCALENDAR")], { type: "text/calendar" });
  Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: "my-program.ics",
  }).click();
}

async function copyLink() {
  try {
    await navigator.clipboard.writeText(location.href);
    byId("copy").textContent = "Copied";
  } catch {
    byId("copy").textContent = "Copy it from the address bar";
  }
}

document.addEventListener("click", (click) => {
  const target = /** @type {HTMLElement} */ (click.target);
  const id = /** @type {HTMLElement | null} */ (target.closest(".talk"))?.dataset.talk;
  const link = click.ctrlKey || click.metaKey || click.shiftKey ? null : target.closest("main a");
  const anchor = link?.getAttribute("href")?.slice(1);
  const talk = talks.find((any) => any.card.id === anchor);
  if (talk || days.some((day) => day.id === anchor)) {
    click.preventDefault();
    if (talk) return showTalk(talk);
    history.replaceState(null, "", `#${anchor}`);
    clear();
    follow();
    scrollTo(0, Math.min(scrollY, all("main")[0].offsetTop));
  } else if (id !== undefined && target.matches(".star")) toggleStar(id);
  else if (target.id === "clear") clear();
  else if (target.id === "calendar") downloadCalendar();
  else if (target.id === "copy") copyLink();
  else if (target === details && isOutside(click)) details.close();
});

/** @param {MouseEvent} click */
function isOutside({ clientX, clientY }) {
  const box = details.getBoundingClientRect();
  return clientX < box.left || clientX > box.right || clientY < box.top || clientY > box.bottom;
}

// A server that hosts the page hears of each star, and may send the visitor's own.
document.addEventListener("slotwise:stars", (event) => {
  starred = new Set(/** @type {CustomEvent<string[]>} */ (event).detail);
  showStars();
  filter();
});
details.addEventListener("close", () =>
  history.replaceState(null, "", location.pathname + location.search),
);
byId("search").addEventListener("input", filter);
for (const choice of all("#filters :is(select, [type=checkbox])"))
  choice.addEventListener("change", filter);
byId("filters").addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", follow);
new ResizeObserver(([{ target }]) => {
  // Set on the root, it would make the browser restyle every talk.
  for (const rooms of all(".rooms")) rooms.style.top = `${target.clientHeight}px`;
}).observe(all(".tools")[0]);
setInterval(markLive, 30_000);
markLive();
showStars();
follow();
