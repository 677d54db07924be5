// Joins the console's parts to the Backend, and hands them to the components.
import { createContext } from "svelte";
import type {
  MemberId,
  MemberView,
  Talkgroup,
  Update,
} from "../api/generated/api";
import { Hub } from "../api/hub";
import type { Backend, Notice } from "../backend/backend";
import { Picture } from "../live/picture.svelte";
import { Atlas } from "../map/atlas.svelte";
import { Steering } from "../map/steering.svelte";
import { Selection } from "../roster/selection.svelte";
import { Channels } from "../talk/channels.svelte";
import { Talk } from "../talk/talk.svelte";
import { Zoning } from "../zones/zoning.svelte";
import { takeIn } from "./file-intake";
import { Preferences } from "./preferences.svelte";
import { Toasts } from "./toasts.svelte";

type Of<Kind> = Extract<Notice, { kind: Kind }>;

export type OpenDialog =
  | { kind: "card"; member: MemberId }
  | { kind: "member"; member: MemberView | null }
  | { kind: "token"; member: MemberView; token: string }
  | { kind: "talkgroup"; talkgroup: Talkgroup | null }
  | { kind: "settings" };

const TICK_MS = 1000;

export class Desk {
  readonly picture = new Picture();
  readonly preferences = new Preferences();
  readonly steering = new Steering();
  readonly toasts = new Toasts();
  readonly selection = new Selection(this.picture);
  readonly backend: Backend;
  readonly hub: Hub;
  readonly atlas: Atlas;
  readonly zoning: Zoning;
  readonly channels: Channels;
  readonly talk: Talk;

  link = $state.raw<Of<"link">>({
    kind: "link",
    state: "connecting",
    url: "",
    detail: null,
  });
  sound = $state.raw<Of<"sound"> | null>(null);
  failure = $state<string | null>(null);
  silenced = $state(false);
  dragging = $state(false);
  dialog = $state.raw<OpenDialog | null>(null);

  constructor(backend: Backend) {
    const { picture, preferences, steering, selection } = this;
    this.backend = backend;
    this.hub = new Hub(backend);
    this.atlas = new Atlas(this.hub, picture, steering);
    this.zoning = new Zoning(this.hub, picture, preferences);
    this.channels = new Channels(picture, preferences);
    this.talk = new Talk(backend, picture, selection, this.channels);
  }

  start(): void {
    this.backend.attach((notice) => this.#hear(notice));
    setInterval(() => this.picture.tick(), TICK_MS);
  }

  /** Esc undoes one thing at a time, the most recent kind first. */
  stepBack(): void {
    if (this.steering.tool !== "select") this.steering.tool = "select";
    else if (this.selection.ids.size > 0) this.selection.clear();
    else this.zoning.openId = null;
  }

  #hear(notice: Notice): void {
    switch (notice.kind) {
      case "update":
        return this.#follow(notice.update);
      case "link":
        return this.#relink(notice);
      case "talk":
        return this.talk.became(notice.talk);
      case "dropped":
        this.dragging = false;
        return void takeIn(this, notice.files);
      case "level":
        this.talk.level = notice.level;
        return;
      case "sound":
        this.sound = notice;
        return;
      case "autoplay":
        this.silenced = notice.blocked;
        return;
      case "dragging":
        this.dragging = notice.over;
        return;
      case "failed":
        this.failure = notice.detail;
    }
  }

  #follow(update: Update): void {
    this.channels.follow(update);
    this.picture.apply(update);
    this.talk.follow(update);
    if (update.type !== "snapshot" && update.type !== "changes") return;
    if (update.type === "snapshot") this.preferences.fileUnder(update.hub);
    if (update.settings) void this.atlas.refresh();
    this.zoning.settleDrafts();
  }

  #relink(link: Of<"link">): void {
    this.link = link;
    this.talk.setOnline(link.state === "online");
    if (link.state !== "online") this.picture.silence();
    if (link.state === "signed_out") {
      this.picture.meId = null;
      this.dialog = null;
    }
  }
}

export const [useDesk, provideDesk] = createContext<Desk>();
