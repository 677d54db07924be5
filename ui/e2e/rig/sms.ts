// An SMS provider on loopback.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export class SmsProvider {
  /** Oldest first. */
  readonly texts: string[] = [];
  readonly #server = createServer((request, response) => {
    void text(request).then((form) => {
      this.texts.push(new URLSearchParams(form).get("Body") ?? "");
      response.end("{}");
    });
  });

  /** Gives the `[sms]` section that reaches it. */
  async start(): Promise<string> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    const { port } = this.#server.address() as AddressInfo;
    return `[sms]\nurl = "http://127.0.0.1:${port}/"\nform = { To = "{to}", Body = "{text}" }\n`;
  }

  stop(): void {
    this.#server.close().closeAllConnections();
  }
}
