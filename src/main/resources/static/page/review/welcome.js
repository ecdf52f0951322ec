import { FileButton } from "../components.js";
import { html } from "../preact.js";
import { DraftStatus, offerClearing } from "./draft-status.js";
import { keepingState } from "./draft.js";
import { openDropped } from "./files.js";
import { EXAMPLES, openData, openExample } from "./imports.js";

const STEPS = [
  ["See the book", "Reserves and IBNR for every segment, the total, and what needs attention."],
  ["Select", "Development factors and tails on paid and incurred, then each origin’s ultimate."],
  ["Explain", "Actual against expected, and the change since the last review."],
  [
    "Save and roll forward",
    "One file holds the review. Drop next quarter’s data on it, and every selection carries over.",
  ],
];

export function Welcome() {
  const link = (/** @type {string} */ text, /** @type {number} */ k) =>
    html`<a href=${`page/examples/${EXAMPLES[k]}`} download>${text}</a>`;
  return html`<main class="welcome" tabindex="-1">
    <section class="drop">
      <img src="page/icon.svg" alt="" width="44" height="44" />
      <h2>Drop a file to start a review</h2>
      <p>Claim records or triangles in CSV or Excel, a saved review, or its workbook</p>
      <div class="buttons">
        <${FileButton} label="Choose a file…" kind="primary" multiple take=${openDropped} />
        <button type="button" onClick=${() => openData()}>Paste a table…</button>
        <button type="button" onClick=${openExample}>Try the example</button>
      </div>
      <p class="note">The example is a simulated book at ${link("one quarter-end", 0)} and ${link("the next", 1)}.</p>
    </section>
    <ol>
      ${STEPS.map(
        ([title, text]) =>
          html`<li>
            <h3>${title}</h3>
            <p>${text}</p>
          </li>`,
      )}
    </ol>
    ${
      keepingState() === "unreadable"
        ? html`<${DraftStatus} />`
        : html`<p class="note">
            The service stores nothing. Your work is kept in this browser until you${" "}
            <button type="button" class="link" onClick=${offerClearing}>clear it</button>.
          </p>`
    }
  </main>`;
}
