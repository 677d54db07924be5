// The dialogs that are open. All outside the topmost is inert, so that one has to carry the alarms.

export interface Modal {
  /** Closes it, unless that would lose something. Returns whether it did. */
  giveWay(): boolean;
}

class Modals {
  /** Bottom to top. */
  #open: Modal[] = [];
  top = $state.raw<Modal | undefined>();

  opened(modal: Modal): void {
    this.#open = [...this.#open, modal];
    this.top = modal;
  }

  closed(modal: Modal): void {
    this.#open = this.#open.filter((other) => other !== modal);
    this.top = this.#open.at(-1);
  }

  /** Uncovers the map, as far as can be done without loss. */
  giveWay(): void {
    [...this.#open].reverse().every((modal) => modal.giveWay());
  }
}

export const modals = new Modals();
