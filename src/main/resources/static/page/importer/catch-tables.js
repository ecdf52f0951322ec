/**
 * Takes a table that is pasted, or files that are dropped, anywhere on the page.
 * @param {(table: File[] | string) => unknown} open
 */
export function catchTables(open) {
  /** @param {Event} event @param {DataTransfer | null} data */
  const take = (event, data) => {
    const text = data?.getData("text/plain");
    const intoBox = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    if (!data || (text ? intoBox : data.files.length === 0)) return;
    event.preventDefault();
    // Excel also puts a picture of the cells on the clipboard, so text comes first.
    open(text || [...data.files]);
  };
  document.addEventListener("paste", (event) => take(event, event.clipboardData));
  document.addEventListener("drop", (event) => take(event, event.dataTransfer));
  document.addEventListener("dragover", (event) => event.preventDefault());
}
