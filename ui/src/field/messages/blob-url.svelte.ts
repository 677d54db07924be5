// A file from the hub as an address that an element can show. Files need the token, so they have no URL of their own.

export class BlobUrl {
  url = $state<string | null>(null);
  failure = $state<unknown>(null);
  #tries = $state(0);

  /** Call in a component. `fetchIt` runs again when what it reads changes, and gives null while there is nothing to fetch. */
  constructor(fetchIt: () => Promise<Blob> | null) {
    $effect(() => {
      let wanted = true;
      let made: string | null = null;
      this.failure = null;
      void this.#tries;
      fetchIt()?.then(
        (blob) => {
          if (wanted) this.url = made = URL.createObjectURL(blob);
        },
        (error) => {
          if (wanted) this.failure = error;
        },
      );
      return () => {
        wanted = false;
        this.url = null;
        if (made) URL.revokeObjectURL(made);
      };
    });
  }

  retry(): void {
    this.#tries++;
  }
}
