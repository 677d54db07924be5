// Each scan opens a new tab. Two would play every call twice and send the same queue, so the newest takes over.

export function beTheOnlyTab(replaced: () => void): void {
  const forEver = () => new Promise<never>(() => {});
  navigator.locks
    ?.request("cordon.field", { steal: true }, forEver)
    .catch((error: Error) => {
      if (error.name === "AbortError") replaced();
    });
}
