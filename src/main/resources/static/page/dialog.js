/** @import {Markup} from "./preact.js" */
import { element, part } from "./dom.js";
import { html, render } from "./preact.js";

/**
 * Shows a component in a modal dialog, in place of any other. Its `close` property ends the dialog.
 * @template Props
 * @param {string} title
 * @param {(props: Props & {close: () => void}) => Markup} content
 * @param {Props} props
 * @param {string} [kind] A class for the dialog.
 */
export function openDialog(title, content, props, kind) {
  const host = part("dialogs", HTMLElement);
  for (const other of host.querySelectorAll("dialog")) {
    other.close();
    other.remove();
  }
  const dialog = element("dialog", { class: kind, "aria-label": title });
  dialog.addEventListener("close", () => {
    render(null, dialog);
    dialog.remove();
  });
  host.append(dialog);
  render(
    html`<h2>${title}</h2>
      <${content} ...${props} close=${() => dialog.close()} />`,
    dialog,
  );
  dialog.showModal();
}
