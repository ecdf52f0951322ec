import { loadContract } from "./contract.js";
import { part } from "./dom.js";
import { offerSources } from "./sources.js";
import { askForToken } from "./token.js";
import { report, run } from "./workbench.js";

let opened = false;

async function open() {
  try {
    await loadContract();
    await offerSources();
    opened = true;
  } catch (failure) {
    report(failure, open);
  }
}

part("open-token", HTMLButtonElement).addEventListener("click", () => askForToken(opened ? run : open));
for (const closer of document.querySelectorAll("[data-close]")) {
  closer.addEventListener("click", () => closer.closest("dialog")?.close());
}
open();
