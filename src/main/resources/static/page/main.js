// Opens the page, and shows the part that the address names after its #.

import { problemOf } from "./api.js";
import { loadContract } from "./contract.js";
import { button, part } from "./dom.js";
import { explore, exploreTable } from "./explorer/sources.js";
import { VIEWS } from "./explorer/views.js";
import { catchTables } from "./importer/catch-tables.js";
import { showProblem } from "./problems.js";
import { openDropped } from "./review/files.js";
import { openWorkbench } from "./review/workbench.js";
import { askForToken } from "./token.js";

const menu = part("menu", HTMLDetailsElement);
const review = part("review", HTMLElement);
const explorer = part("explorer", HTMLElement);

function navigate() {
  const view = VIEWS.find(({ hash }) => hash === location.hash);
  review.hidden = Boolean(view);
  explorer.hidden = !view;
  for (const link of document.querySelectorAll("header nav a")) {
    const isCurrent = link.getAttribute("href") === (view?.hash ?? "#review");
    link.ariaCurrent = isCurrent ? "page" : null;
    if (isCurrent) document.title = `${link.textContent} · Runoff`;
  }
  if (view) explore(view);
}

function closeMenu() {
  if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
  menu.open = false;
}

async function open() {
  try {
    await loadContract();
    await openWorkbench(review);
  } catch (failure) {
    const summary = part("failure", HTMLElement);
    showProblem(summary, summary, problemOf(failure));
    summary.append(button("Try again", () => location.reload()));
    return;
  }
  catchTables((table) => (explorer.hidden ? openDropped(table) : exploreTable(table)));
  addEventListener("hashchange", navigate);
  navigate();
}

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element)) return;
  if (menu.open && !target.closest("#menu > summary")) closeMenu();
  target.closest("[data-close]")?.closest("dialog")?.close();
});
menu.addEventListener("keydown", ({ key }) => key === "Escape" && closeMenu());
menu.addEventListener("focusout", ({ relatedTarget }) => {
  if (relatedTarget instanceof Node && !menu.contains(relatedTarget)) menu.open = false;
});
part("skip", HTMLButtonElement).addEventListener("click", () =>
  (explorer.hidden ? review : explorer).querySelector("main")?.focus(),
);
part("open-token", HTMLButtonElement).addEventListener("click", () => askForToken());
open();
