// Opens the page, and shows the part that the address names after its #.

import { problemOf } from "./api.js";
import { ProblemBanner } from "./components.js";
import { loadContract } from "./contract.js";
import { exploreDropped, showExplorer } from "./explorer/explorer.js";
import { restoreExploration } from "./explorer/held.js";
import { VIEWS } from "./explorer/views.js";
import { catchTables } from "./importer/catch-tables.js";
import { html, render } from "./preact.js";
import { openDropped } from "./review/files.js";
import { openWorkbench } from "./review/workbench.js";
import { part } from "./shell.js";
import { askForToken } from "./token.js";

const menu = part("menu", HTMLDetailsElement);
const review = part("review", HTMLElement);
const explorer = part("explorer", HTMLElement);

function navigate() {
  const view = VIEWS.find(({ hash }) => hash === location.hash);
  review.hidden = Boolean(view);

  for (const link of document.querySelectorAll("header nav a")) {
    const isCurrent = link.getAttribute("href") === (view?.hash ?? "#review");
    link.ariaCurrent = isCurrent ? "page" : null;
    if (isCurrent) document.title = `${link.textContent} · Runoff`;
  }
  showExplorer(view);
}

function closeMenu() {
  if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
  menu.open = false;
}

async function open() {
  try {
    await loadContract();
    await restoreExploration();
    await openWorkbench(review);
  } catch (failure) {
    const again = html`<button type="button" onClick=${() => location.reload()}>Try again</button>`;
    render(html`<${ProblemBanner} problem=${problemOf(failure)}>${again}<//>`, part("failure", HTMLElement));
    return;
  }
  catchTables((table) => (explorer.hidden ? openDropped(table) : exploreDropped(table)));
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
