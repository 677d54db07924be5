// A message that is being written. It is kept until the hub has taken it.
import { Attempt } from "../api/attempt.svelte";

export class Draft {
  text = $state("");
  file = $state.raw<File | null>(null);
  readonly sending = new Attempt();

  get isEmpty(): boolean {
    return !this.file && this.text.trim() === "";
  }

  /** Whatever is typed or attached while a slow file goes up stays for the next message. */
  async send(
    deliver: (text: string, file: File | null) => Promise<void>,
  ): Promise<void> {
    const { text, file } = this;
    if (this.isEmpty) return;
    if (!(await this.sending.run(() => deliver(text, file)))) return;
    if (this.text.startsWith(text)) this.text = this.text.slice(text.length);
    if (this.file === file) this.file = null;
  }
}
