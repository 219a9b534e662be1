import type { GraphDocument } from '../../src/graph/document.ts';

export interface Draft {
  readonly document: GraphDocument;
  /** Whether it holds work that is in no file. */
  readonly unsaved: boolean;
  readonly fileName?: string;
}

const NAME = 'rete-geometry';
const STORE = 'drafts';
/** How long a reloaded page waits for its former self to let go of their draft, in ms. */
const HANDOVER = 1500;

const answer = <T>(request: IDBRequest<T>) =>
  new Promise<T>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** Takes a draft for as long as this page lives. Without Web Locks (plain HTTP), only a tab's own draft is taken. */
function claim(key: string, own: boolean): Promise<boolean> {
  if (!navigator.locks) return Promise.resolve(own);
  return new Promise((resolve) => {
    const hold = (lock: Lock | null) => {
      resolve(lock !== null);
      return lock && new Promise(() => undefined);
    };
    const options = own ? { signal: AbortSignal.timeout(HANDOVER) } : { ifAvailable: true };
    navigator.locks.request(`${NAME}:${key}`, options, hold).catch(() => resolve(false));
  });
}

/** Keeps the graph in the browser's storage. Each tab writes a draft of its own. */
export class Autosave {
  private database: IDBDatabase | undefined;
  private key = `${Date.now()}-${Math.random().toString(36).slice(2)}`;

  /** This tab's draft, else the newest unsaved one that a closed or crashed tab left. */
  async restore(): Promise<Draft | undefined> {
    const opening = indexedDB.open(NAME, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await answer(opening);
    this.database = database;
    const store = (mode?: IDBTransactionMode) => database.transaction(STORE, mode).objectStore(STORE);
    const read = (key: string): Promise<Draft | undefined> => answer(store().get(key));
    const last = sessionStorage.getItem(NAME);
    let draft = last === null ? undefined : await read(last);
    // A duplicated tab starts from the same draft, but cannot claim it, and so writes a copy.
    let claimed = last !== null && (await claim(last, true)) ? last : undefined;
    const others = last === null ? (await answer(store().getAllKeys())).map(String).reverse() : [];
    for (const key of others) {
      if (!(await claim(key, false))) continue;
      const left = await read(key);
      if (left?.unsaved) {
        [draft, claimed] = [left, key];
        break;
      }
      store('readwrite').delete(key);
    }
    if (claimed === undefined) await claim(this.key, true);
    else this.key = claimed;
    sessionStorage.setItem(NAME, this.key);
    return draft;
  }

  /** Rejects when the storage is full or shut. */
  write(draft: Draft): Promise<void> {
    return new Promise((resolve, reject) => {
      if (!this.database) throw new Error('this browser gives the page no storage');
      const transaction = this.database.transaction(STORE, 'readwrite');
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
      transaction.objectStore(STORE).put(draft, this.key);
      transaction.commit();
    });
  }
}
