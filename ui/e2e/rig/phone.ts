// The phone page as a responder handles it, in a browser of its own with a phone's screen, microphone and position.
import {
  expect,
  type Browser,
  type BrowserContext,
  type Locator,
  type Page,
} from "@playwright/test";
import type {
  AddMember,
  JoinCode,
  JoinCodeRequest,
  MemberView,
  Message,
  Page as Listing,
} from "../../src/api/generated/api";
import { Hub } from "./hub";
import { STATION, type Place } from "./places";
import { listenToSpeaker } from "./sound";
import { test as base } from "./test";

export interface PhoneOptions {
  place?: Place;
  permissions?: string[];
  /** False takes WebCodecs and the browser's Ogg reader away, as on an older iPhone. */
  webCodecs?: boolean;
}

/** Call before the page opens. */
export async function removeWebCodecs(context: BrowserContext): Promise<void> {
  await context.addInitScript(() => {
    for (const name of [
      "AudioEncoder",
      "AudioDecoder",
      "AudioData",
      "EncodedAudioChunk",
    ])
      Reflect.deleteProperty(window, name);
    BaseAudioContext.prototype.decodeAudioData = () =>
      Promise.reject(new Error("No Ogg here"));
  });
}

export class Phone {
  /** The member's, once `enrol` or `scan` has been done. */
  id = "";
  readonly page: Page;
  readonly key: Locator;
  readonly connection: Locator;
  readonly messages: Locator;
  /** Uncaught errors, breaches of the security policy, and requests that left this machine. */
  readonly faults: string[] = [];
  /** The pitches, to 100 Hz, that have come out of its speaker since the page loaded. */
  readonly heard: () => Promise<number[]>;
  readonly #hub: Hub;

  private constructor(page: Page, hub: Hub, heard: () => Promise<number[]>) {
    this.page = page;
    this.heard = heard;
    this.#hub = hub;
    this.key = this.button("Hold to talk");
    this.connection = page.getByRole("status", {
      name: "Connection",
      exact: true,
    });
    this.messages = page
      .getByRole("list", { name: "Messages" })
      .getByRole("listitem");
    page.on("pageerror", (error) =>
      this.faults.push(error.stack ?? error.message),
    );
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy"))
        this.faults.push(message.text());
    });
    page.on("request", (request) => {
      if (!request.url().includes("//127.0.0.1:"))
        this.faults.push(`left the hub: ${request.url()}`);
    });
  }

  static async unbox(
    browser: Browser,
    hub: Hub,
    options: PhoneOptions = {},
  ): Promise<Phone> {
    const { lat, lon } = options.place ?? STATION;
    const context = await browser.newContext({
      viewport: { width: 390, height: 800 },
      isMobile: true,
      hasTouch: true,
      ignoreHTTPSErrors: true,
      permissions: options.permissions ?? [
        "microphone",
        "geolocation",
        "camera",
        "screen-wake-lock",
      ],
      geolocation: { latitude: lat, longitude: lon, accuracy: 5 },
    });
    if (options.webCodecs === false) await removeWebCodecs(context);
    const page = await context.newPage();
    return new Phone(page, hub, await listenToSpeaker(page));
  }

  /** Adds a member, and joins with their token on the hub's plain loopback port. */
  async enrol(callsign: string, rest?: Partial<AddMember>): Promise<void> {
    const { id, token } = await this.#hub.member(callsign, rest);
    this.id = id;
    await this.page.goto(`${this.#hub.url}/field#token=${token}`);
    await this.button("Join").tap();
    await this.connected();
  }

  /** Opens the link of a QR code, and joins. */
  async scan(link: string, callsign?: string): Promise<void> {
    await this.page.goto(link);
    if (callsign) await this.page.getByLabel("Your callsign").fill(callsign);
    await this.button("Join").tap();
    await this.connected();
    const name = await this.page.getByRole("heading", { level: 1 }).innerText();
    const { items } = await this.#hub.call<Listing<MemberView>>(
      "GET",
      "/members",
    );
    this.id = items.find((member) => member.callsign === name)?.id ?? "";
  }

  async connected(): Promise<void> {
    await expect(this.connection).toContainText(/^Connected · (?!no position)/);
  }

  button(name: string, within: Locator | Page = this.page): Locator {
    return within.getByRole("button", { name, exact: true });
  }

  /** By its title, or a part of that. */
  notice(title: string | RegExp): Locator {
    return this.page.locator("section").and(this.page.getByLabel(title));
  }

  tab(name: string): Locator {
    return this.page.getByRole("tab", { name });
  }

  /** On the Talk and Messages tabs. */
  channel(name: string): Locator {
    return this.page.getByRole("radio", { name });
  }

  /** As `heard`, since the last call of this. */
  async heardSince(): Promise<number[]> {
    const pitches = await this.heard();
    await this.page.evaluate("ears[0].clear()");
    return pitches;
  }

  /** The member as dispatchers see them. */
  view(): Promise<MemberView> {
    return this.#hub.call("GET", `/members/${this.id}`);
  }

  /** What the hub has from this member, oldest first. */
  async sent(): Promise<Message[]> {
    const { items } = await this.#hub.call<Listing<Message>>(
      "GET",
      "/messages",
    );
    return items.filter(({ from }) => from === this.id);
  }

  moveTo({ lat, lon }: Place): Promise<void> {
    return this.page
      .context()
      .setGeolocation({ latitude: lat, longitude: lon, accuracy: 5 });
  }

  async setOffline(offline: boolean): Promise<void> {
    await this.page.context().setOffline(offline);
    if (offline) await expect(this.connection).toHaveText("No connection");
    else await this.connected();
  }

  async press(button = this.key): Promise<void> {
    await button.hover();
    await this.page.mouse.down();
  }

  release(): Promise<void> {
    return this.page.mouse.up();
  }

  /** Holds the key, until `release`. */
  async talk(): Promise<void> {
    await this.press();
    await expect(this.key).toHaveAttribute("data-state", "talking");
  }

  /** Holds "Hold for distress" or "Hold to end distress" until it has acted. */
  async holdThrough(label: string): Promise<void> {
    const holding = this.page.getByText("Keep holding…");
    await this.press(this.button(label));
    await holding.waitFor();
    await holding.waitFor({ state: "hidden" });
    await this.release();
  }

  async write(text: string): Promise<void> {
    await this.page.getByPlaceholder("Message").fill(text);
    await this.button("Send").tap();
    await expect(this.page.getByPlaceholder("Message")).toHaveValue("");
  }

  async attach(
    name: string,
    buffer: Buffer,
    button = "Choose a picture",
  ): Promise<void> {
    const choosing = this.page.waitForEvent("filechooser");
    await this.button(button).tap();
    await (await choosing).setFiles({ name, mimeType: "image/png", buffer });
  }

  /** A headless page is always in front, so the browser's word for it is replaced. */
  async setHidden(hidden: boolean): Promise<void> {
    await this.page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, hidden);
  }
}

/** The link in a QR code for the phone page. It leads to the TLS port. */
export async function joinLink(
  hub: Hub,
  who: Omit<JoinCodeRequest, "app">,
): Promise<string> {
  const request = { app: "page", host: "127.0.0.1", ...who };
  return (await hub.call<JoinCode>("POST", "/join-codes", request)).link;
}

interface Rig {
  /** Whether phones may join by code. The ports are on loopback. */
  doorOpen: boolean;
  unbox: (options?: PhoneOptions) => Promise<Phone>;
  /** Hazmat 1, who has joined and stands at the station. */
  phone: Phone;
}

export const test = base.extend<Rig>({
  doorOpen: [false, { option: true }],

  hub: async ({ kind, doorOpen }, use) => {
    const hub = new Hub(kind === "demo", doorOpen ? "open = true\n" : "");
    try {
      await hub.start();
      if (kind === "ready") await hub.setUp();
      await hub.call("PATCH", "/settings", { report_interval_s: 1 });
      await use(hub);
    } finally {
      await hub.dispose();
    }
  },

  unbox: async ({ browser, hub }, use) => {
    const phones: Phone[] = [];
    await use(async (options) => {
      const phone = await Phone.unbox(browser, hub, options);
      phones.push(phone);
      return phone;
    });
    for (const { page } of phones) await page.context().close();
    expect(phones.flatMap(({ faults }) => faults)).toEqual([]);
  },

  phone: async ({ unbox }, use) => {
    const phone = await unbox();
    await phone.enrol("Hazmat 1", { discipline: "hazmat" });
    await use(phone);
  },
});

export { expect };
