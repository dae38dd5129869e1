// The console's behaviour. Every page works without it: it only asks the server for pages, and moves parts of them in.
"use strict";

const POLL_MILLISECONDS = 3000;
const TYPING_MILLISECONDS = 450;
const MOST_ALERTS_SHOWN = 300;

const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const words = document.body.dataset;
const announce = (sentence) => (one("#announcer").textContent = sentence);

/** Listen on the whole document, so that parts that come later need no setting up. */
function on(type, selector, handle) {
  const listener = (event) => {
    const element = event.target.closest?.(selector);
    if (element) handle(element, event);
  };
  document.addEventListener(type, listener, true);
}

/** One part of another page. Where that page lacks it, the error says what it says instead. */
async function fetchPart(selector, url, body) {
  let page;
  try {
    const response = await fetch(url, { method: body ? "POST" : "GET", body, headers: { Accept: "text/html" } });
    page = new DOMParser().parseFromString(await response.text(), "text/html");
  } catch {
    throw new Error(words.offline);
  }
  const part = one(selector, page);
  if (!part) throw new Error(all("main h1, main h1 + p", page).map((line) => line.textContent).join(". ") || words.offline);
  return part;
}

function submitFor(selector, form, button) {
  const fields = new URLSearchParams(new FormData(form, button));
  const url = button?.getAttribute("formaction") ?? form.getAttribute("action");
  return form.method === "post" ? fetchPart(selector, url, fields) : fetchPart(selector, `${url}?${fields}`);
}

function showProblem(place, error) {
  one(":scope > .problem", place)?.remove();
  const line = Object.assign(document.createElement("p"), { className: "problem", textContent: error.message });
  line.setAttribute("role", "alert");
  place.append(line);
}

// Theme and keys

on("click", "#theme", () => {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme || system) === "dark" ? "light" : "dark";
  // A choice that is the system's own is forgotten, so that the page follows the system again.
  const age = root.dataset.theme === system ? 0 : 31536000;
  document.cookie = `palabre_theme=${root.dataset.theme}; path=/; max-age=${age}; samesite=lax`;
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") light(null);
  if (event.key === "/" && one("#query") && !event.target.closest("input, textarea, select")) {
    event.preventDefault();
    one("#query").select();
  }
});

// A chart is one stop for Tab, and the arrow keys move along it.
for (const chart of all(".chart")) all("a", chart).forEach((bar, index) => bar.setAttribute("tabindex", index ? -1 : 0));
on("keydown", ".chart a", (bar, event) => {
  const bars = all("a", bar.closest(".chart"));
  const here = bars.indexOf(bar);
  const next = bars[{ ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: bars.length - 1 }[event.key]];
  if (!next) return;
  event.preventDefault();
  next.focus();
});
for (const type of ["pointerover", "focusin"]) {
  on(type, ".chart a", (bar) => (one(".reading-out", bar.closest(".chart")).textContent = bar.getAttribute("aria-label")));
}
for (const type of ["pointerout", "focusout"]) on(type, ".chart", (chart) => (one(".reading-out", chart).textContent = ""));

// Search

on("change", "input[name=mode]", (choice) => (one("#query").placeholder = choice.dataset.hint));
on("keydown", "textarea#query", (query, event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  query.form.requestSubmit();
});
on("click", "#share", async (link, event) => {
  if (!navigator.clipboard) return;
  event.preventDefault();
  await navigator.clipboard.writeText(link.href);
  announce((link.textContent = words.copied));
});
if (matchMedia("(max-width: 56rem)").matches) one("#facets")?.removeAttribute("open");

// Pronouns and referents

function light(source) {
  for (const element of all(".lit")) element.classList.remove("lit");
  if (!source) return;
  const { standsFor, referent } = source.dataset;
  const lit = referent
    ? all(`[data-referent="${referent}"]`, source.closest(".sentence"))
    : standsFor.split(" ").flatMap((name) => (name ? all(`[data-antecedent~="${name}"]`) : []));
  for (const element of [source, ...lit]) element.classList.add("lit");
}
const POINTABLE = "[data-stands-for], [data-referent]";
for (const type of ["pointerover", "focusin"]) on(type, POINTABLE, light);
on("pointerout", POINTABLE, () => light(document.activeElement.closest(POINTABLE)));
on("focusout", POINTABLE, () => light(null));

// A message's drawings

on("toggle", "details.reading", async (details) => {
  const button = one("button", details);
  if (!details.open || !button || details.ariaBusy) return;
  const place = button.parentElement;
  details.ariaBusy = "true";
  try {
    place.replaceChildren(await submitFor(".drawings", button.form, button));
  } catch (error) {
    showProblem(place, error);
  }
  details.ariaBusy = null;
});

// Alerts

const cardOf = (card) => document.getElementById(card.id);
const updateCounts = (page) => all("[data-count]", page).forEach((count) => cardOf(count)?.replaceWith(count));

on("submit", "form.review", async (form, event) => {
  event.preventDefault();
  const card = form.closest(".alert");
  try {
    const reviewed = await submitFor(".alert", form, event.submitter);
    const hadFocus = card.contains(document.activeElement);
    updateCounts(reviewed.ownerDocument);
    card.replaceWith(reviewed);
    if (hadFocus) one("button", reviewed).focus({ preventScroll: true });
    announce(reviewed.dataset.review);
  } catch (error) {
    showProblem(card, error);
  }
});

function addAlerts(list, cards) {
  // Whatever is being read or is about to be clicked stays where it is on the screen.
  const held = one(".alert:hover", list) ?? one(".alert:focus-within", list);
  const top = held?.getBoundingClientRect().top;
  for (const card of cards) card.classList.add("arrived");
  list.prepend(...cards);
  one("#no-alerts")?.remove();
  for (const old of all(".alert", list).slice(MOST_ALERTS_SHOWN)) if (old !== held) old.remove();
  if (held) scrollBy(0, held.getBoundingClientRect().top - top);
  announce(`${list.dataset.arrived}: ${cards.map((card) => one("h2", card).textContent).join(", ")}`);
}

async function watchAlerts(list) {
  try {
    const news = await fetchPart("#alerts", list.dataset.news);
    list.dataset.news = news.dataset.news;
    const cards = all(".alert", news).filter((card) => !cardOf(card));
    updateCounts(news.ownerDocument);
    if (cards.length) addAlerts(list, cards);
    one("#live").classList.remove("paused");
    one("#live-problem").replaceChildren();
  } catch (error) {
    if (!one("#live.paused")) showProblem(one("#live-problem"), error);
    one("#live").classList.add("paused");
  }
  setTimeout(watchAlerts, POLL_MILLISECONDS, list);
}
if (one("#alerts[data-news]")) setTimeout(watchAlerts, POLL_MILLISECONDS, one("#alerts"));

// A saved rule, until it is in force

async function watchRule() {
  const status = await fetchPart("#rule-status", location.href).catch(() => null);
  if (status && !status.matches(".pending")) {
    one("#rule-status").replaceWith(status);
    announce(status.textContent);
  } else setTimeout(watchRule, 1000);
}
if (one("#rule-status.pending")) watchRule();

// Playground

let typing;
let latestRequest = 0;

async function analyse(form) {
  const request = ++latestRequest;
  const opened = all("details.reading[open]").map((details) => details.id);
  try {
    const result = await submitFor("#analysis", form);
    if (request !== latestRequest) return;
    one("#analysis").replaceWith(result);
    for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
  } catch (error) {
    if (request === latestRequest) showProblem(one("#analysis"), error);
  }
}
on("input", "#script", (script) => {
  clearTimeout(typing);
  typing = setTimeout(analyse, TYPING_MILLISECONDS, script.form);
});
on("submit", "#playground", (form, event) => {
  event.preventDefault();
  clearTimeout(typing);
  analyse(form);
});
