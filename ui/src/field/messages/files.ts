// The pictures that wait to be sent. They are too large for local storage, so IndexedDB has them.

const DATABASE = "cordon.field";
const STORE = "files";

function settled<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Null where the browser has no room or gives none. The connection is closed each time, or it would hold up a wipe. */
async function withStore<Result>(
  work: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result | null> {
  try {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await settled(opening);
    const request = work(
      database.transaction(STORE, "readwrite").objectStore(STORE),
    );
    database.close();
    return await settled(request);
  } catch (error) {
    console.warn("A waiting picture will not outlast a reload", error);
    return null;
  }
}

/** As bytes, since Safari's private tabs refuse to store a blob. */
export async function keepFile(key: string, file: Blob): Promise<void> {
  const bytes = await file.arrayBuffer();
  await withStore((store) => store.put(bytes, key));
}

export async function keptFile(key: string): Promise<Blob | null> {
  const bytes = await withStore<ArrayBuffer | undefined>((store) =>
    store.get(key),
  );
  return bytes ? new Blob([bytes]) : null;
}

export async function dropFile(key: string): Promise<void> {
  await withStore((store) => store.delete(key));
}

export async function dropAllFiles(): Promise<void> {
  try {
    await settled(indexedDB.deleteDatabase(DATABASE));
  } catch (error) {
    console.warn("Waiting pictures could not be erased", error);
  }
}
