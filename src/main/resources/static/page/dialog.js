/** @import {Markup} from "./preact.js" */
import { html, render } from "./preact.js";
import { part } from "./shell.js";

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
    render(null, other);
    other.remove();
  }
  const dialog = Object.assign(document.createElement("dialog"), { className: kind ?? "", ariaLabel: title });
  dialog.addEventListener("close", () => {
    render(null, dialog);
    dialog.remove();
  });
  // The close event comes later, and by then the work that was cancelled might be done.
  const close = () => {
    dialog.close();
    render(null, dialog);
  };
  host.append(dialog);
  render(
    html`<h2>${title}</h2>
      <${content} ...${props} close=${close} />`,
    dialog,
  );
  dialog.showModal();
}
