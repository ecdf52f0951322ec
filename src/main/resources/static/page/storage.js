// What the page keeps in the browser. IndexedDB holds it, because a large book outgrows localStorage.

/** Services under different prefixes of one host keep their work apart. */
const DATABASE = `runoff ${new URL(".", document.baseURI).pathname}`;
const STORE = "records";

/** The version of every record's format. A record of another version is left alone. */
export const FORMAT_VERSION = 1;

/** @typedef {"draft" | "explorer" | "columns"} RecordName */

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest<T>} ask
 * @returns {Promise<T>}
 */
async function transact(mode, ask) {
  database ??= new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  const transaction = (await database).transaction(STORE, mode);
  const request = ask(transaction.objectStore(STORE));
  // Committed at once, a write survives a reload that follows on its heels.
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/**
 * @param {RecordName} name
 * @returns {Promise<any>} undefined if there is none, or the browser keeps nothing.
 */
export function recall(name) {
  return transact("readonly", (store) => store.get(name)).catch(() => undefined);
}

/**
 * @param {RecordName} name
 * @param {object} content
 * @returns {Promise<boolean>} Whether the browser kept it.
 */
export function keep(name, content) {
  return transact("readwrite", (store) => store.put({ version: FORMAT_VERSION, ...content }, name)).then(
    () => true,
    () => false,
  );
}

/** @returns {Promise<boolean>} Whether every record is gone. */
export function forgetAll() {
  return transact("readwrite", (store) => store.clear()).then(
    () => true,
    () => false,
  );
}
