// Joins the console's parts to the Backend, and hands them to the components.
import { createContext } from "svelte";
import { AccountRoutes } from "../accounts/routes";
import { Term } from "../accounts/term.svelte";
import { Actions } from "../actions/actions.svelte";
import type {
  CheckId,
  DisclosureRule,
  Fields,
  Figure,
  Incident,
  Marker,
  MarkerId,
  MemberId,
  MemberView,
  Overlay,
  OverlayId,
  Recipient,
  RuleId,
  RuleTerms,
  Selector,
  Talkgroup,
  TalkgroupId,
  Update,
  ZoneId,
} from "../api/generated/api";
import { Hub } from "../api/hub";
import type {
  Backend,
  DroppedFile,
  Notice,
  NoticeOf,
} from "../backend/backend";
import { OpenCards } from "../cards/open-cards.svelte";
import type { Asking } from "../checks/asking";
import type { Wish } from "../directory/wish";
import { Intake } from "../imports/intake.svelte";
import { Incidents } from "../incidents/incidents.svelte";
import { Abilities } from "../joining/abilities.svelte";
import { Picture } from "../live/picture.svelte";
import { Atlas } from "../map/atlas.svelte";
import { Steering } from "../map/steering.svelte";
import { Marking } from "../markers/marking.svelte";
import { Tape } from "../measuring/tape.svelte";
import { Mailbox } from "../messages/mailbox.svelte";
import { boundsOfOverlay, type OverlayFeature } from "../overlays/features";
import { Overlays } from "../overlays/overlays.svelte";
import { Recall } from "../recall/recall.svelte";
import { Receiver } from "../receiver/receiver.svelte";
import { Selection } from "../roster/selection.svelte";
import type { Pin } from "../search/pin";
import { Search } from "../search/search.svelte";
import { Sound } from "../sound/sound.svelte";
import { Channels } from "../talk/channels.svelte";
import { Signals } from "../talk/signals.svelte";
import { Switchboard } from "../talk/switchboard.svelte";
import { Talk } from "../talk/talk.svelte";
import { Trails } from "../trails/trails.svelte";
import { Clips } from "../warnings/clips.svelte";
import { ViewFollower } from "../zones/view-follower.svelte";
import { Zoning } from "../zones/zoning.svelte";
import {
  Preferences,
  type SafetyPage,
  type ZonesPage,
} from "./preferences.svelte";
import { Toasts } from "./toasts.svelte";

export type OpenDialog =
  | { kind: "card"; member: MemberId; as?: MemberId | null }
  | { kind: "member"; member: MemberView | null; editable?: Fields }
  | { kind: "directory"; wish: Wish }
  | { kind: "badges"; members: MemberId[] }
  | { kind: "own-fields" }
  | { kind: "disclosure" }
  | { kind: "disclosure-rule"; rule: DisclosureRule | null }
  | { kind: "incidents" }
  | { kind: "incident"; incident: Incident | null }
  | { kind: "door"; talkgroup: TalkgroupId }
  | { kind: "token"; member: MemberView; token: string }
  | { kind: "join"; member: MemberId | null }
  | { kind: "marker"; subject: Marker | { figure: Figure; name?: string } }
  | { kind: "talkgroup"; talkgroup: Talkgroup | null }
  | { kind: "who"; zone: ZoneId | null }
  | { kind: "presets" }
  | { kind: "rule"; id: RuleId | null; terms: RuleTerms }
  | { kind: "warn"; to: Selector }
  | { kind: "ask"; asking: Asking; who: Selector }
  | { kind: "evacuate"; zone: ZoneId }
  | { kind: "patches" }
  | { kind: "roster"; file: DroppedFile }
  | { kind: "passwords"; member: MemberId }
  | { kind: "accounts" }
  | { kind: "renew" }
  | { kind: "maps" }
  | { kind: "keep-area" }
  | { kind: "sound" }
  | { kind: "settings" };

type Visited = OpenDialog & { back?: Visited | null };

const TICK_MS = 1000;

export class Desk {
  readonly picture = new Picture();
  readonly preferences = new Preferences();
  readonly steering = new Steering();
  readonly toasts = new Toasts();
  readonly selection = new Selection(this.picture);
  readonly tape = new Tape(this.steering);
  readonly backend: Backend;
  readonly hub: Hub;
  readonly cards: OpenCards;
  readonly incidents: Incidents;
  readonly atlas: Atlas;
  readonly zoning: Zoning;
  readonly marking: Marking;
  readonly overlays: Overlays;
  readonly intake: Intake;
  readonly search: Search;
  readonly receiver: Receiver;
  readonly accounts: AccountRoutes;
  readonly term: Term;
  readonly abilities: Abilities;
  readonly follower: ViewFollower;
  readonly actions: Actions;
  readonly trails: Trails;
  readonly channels: Channels;
  readonly talk: Talk;
  readonly switchboard: Switchboard;
  readonly signals: Signals;
  readonly sound: Sound;
  readonly recall: Recall;
  readonly mailbox: Mailbox;
  readonly clips: Clips;

  link = $state.raw<NoticeOf<"link">>({
    kind: "link",
    state: "connecting",
    url: "",
    detail: null,
  });
  failure = $state<string | null>(null);
  dragging = $state(false);
  dialog = $state.raw<Visited | null>(null);
  pin = $state.raw<Pin | null>(null);
  /** The check whose board the Safety tab shows. */
  board = $state<CheckId | null>(null);

  constructor(backend: Backend) {
    const { picture, preferences, steering, selection, toasts } = this;
    this.backend = backend;
    this.hub = new Hub(backend);
    this.cards = new OpenCards((cards) => backend.openCards(cards));
    this.incidents = new Incidents(this.hub, picture, toasts);
    this.atlas = new Atlas(this.hub, picture, steering);
    this.zoning = new Zoning(this.hub, picture, preferences, toasts);
    this.marking = new Marking(this.hub, picture, toasts);
    this.overlays = new Overlays(this.hub, picture, preferences);
    this.intake = new Intake(this);
    this.search = new Search(this);
    this.receiver = new Receiver(backend);
    this.accounts = new AccountRoutes(backend);
    this.term = new Term(this.accounts);
    this.abilities = new Abilities(this.hub);
    this.follower = new ViewFollower(this.hub);
    this.actions = new Actions(this.hub, picture, toasts);
    this.trails = new Trails(this.hub, picture, toasts);
    this.channels = new Channels(picture, preferences);
    this.sound = new Sound(backend, toasts);
    this.talk = new Talk(
      backend,
      picture,
      selection,
      this.channels,
      () => this.sound.settings.latch,
    );
    this.switchboard = new Switchboard(picture, selection, this.channels);
    this.signals = new Signals(this.hub, picture, toasts);
    this.recall = new Recall(backend, this.hub, picture);
    this.mailbox = new Mailbox(this.hub, picture);
    this.clips = new Clips(this.hub, this.talk);
  }

  start(): void {
    this.backend.attach((notice) => this.#hear(notice));
    this.backend.configure(this.sound.settings);
    void this.receiver.resume();
    setInterval(() => this.picture.tick(), TICK_MS);
  }

  /** Esc undoes one thing at a time, the most recent kind first. */
  stepBack(): void {
    const { signals, steering, selection, channels } = this;
    if (signals.armed) signals.arm(false);
    else if (steering.tool !== "select") steering.tool = "select";
    else if (this.pin) this.pin = null;
    else if (selection.ids.size > 0) selection.clear();
    else if (this.marking.open) this.marking.close();
    else if (this.overlays.open) this.overlays.close();
    else if (channels.allCall) channels.allCall = false;
    else if (channels.multiSelecting) channels.setMultiSelect(false);
    else if (this.zoning.open) this.zoning.openId = null;
    else this.incidents.hide();
  }

  /** Opens a dialog whose closing leads back to another. */
  visit(dialog: OpenDialog, back: Visited | null = this.dialog): void {
    this.dialog = { ...dialog, back };
  }

  /** Its panel takes the place of a zone's. */
  showIncident(incident: Incident): void {
    this.dialog = null;
    this.zoning.openId = null;
    this.incidents.show(incident);
  }

  /** Opens the conversation with them, ready to type. */
  writeTo(to: Recipient): void {
    this.preferences.kept.tab = "messages";
    this.mailbox.compose(to);
  }

  checkOn(members: MemberId[]): void {
    this.dialog = { kind: "ask", asking: "welfare", who: { members } };
  }

  warn(members: MemberId[]): void {
    this.dialog = { kind: "warn", to: { members } };
  }

  /** The cards of members, markers and overlays share a corner of the map. */
  showMarker(id: MarkerId): void {
    this.selection.clear();
    this.overlays.close();
    this.marking.openId = id;
  }

  showOverlay(id: OverlayId, feature: OverlayFeature | null = null): void {
    this.selection.clear();
    this.marking.close();
    this.overlays.openId = id;
    this.overlays.picked = feature;
  }

  visitOverlay(overlay: Overlay): void {
    this.overlays.setHidden(overlay, false);
    this.showOverlay(overlay.id);
    this.steering.reveal(boundsOfOverlay(overlay));
  }

  showList(page: ZonesPage): void {
    this.preferences.kept.tab = "zones";
    this.preferences.kept.zonesPage = page;
  }

  showSafety(page: SafetyPage, board: CheckId | null = null): void {
    this.preferences.kept.tab = "safety";
    this.preferences.kept.safetyPage = page;
    this.board = board;
  }

  #hear(notice: Notice): void {
    switch (notice.kind) {
      case "update":
        return this.#follow(notice.update);
      case "link":
        return this.#relink(notice);
      case "talk":
        this.clips.hear(notice.talk);
        return this.talk.became(notice.talk);
      case "dropped":
        this.dragging = false;
        return void this.intake.take(notice.files);
      case "receiver":
        return this.receiver.hear(notice.status);
      case "replay":
        return this.recall.progressed(notice.playing);
      case "missed":
        for (const call of notice.transmissions) {
          this.switchboard.note(call);
          this.channels.noteEnd(
            call,
            Date.parse(call.start) + call.duration_ms,
          );
        }
        return this.recall.miss(notice.transmissions);
      case "outside_key":
        this.talk.outside = notice.to;
        return;
      case "dragging":
        this.dragging = notice.over;
        return;
      case "failed":
        this.failure = notice.detail;
        return;
      default:
        this.sound.hear(notice);
    }
  }

  #follow(update: Update): void {
    this.channels.follow(update);
    this.switchboard.follow(update);
    this.picture.apply(update);
    this.mailbox.follow(update);
    this.clips.follow(update);
    this.cards.follow(update);
    this.incidents.follow(update);
    if (update.type !== "snapshot" && update.type !== "changes") return;
    if (update.type === "snapshot") this.preferences.fileUnder(update.hub);
    if (update.type === "snapshot") this.trails.catchUp();
    else this.trails.hide(update.removed_members);
    if (update.type === "snapshot") void this.abilities.learn();
    if (update.settings) void this.atlas.refresh();
    this.zoning.settleDrafts();
  }

  #relink(link: NoticeOf<"link">): void {
    this.link = link;
    this.talk.setOnline(link.state === "online");
    if (link.state !== "online") this.picture.silence();
    if (link.state !== "online") this.cards.drop();
    if (link.state === "online") void this.term.learn();
    if (link.state === "signed_out") {
      this.picture.meId = null;
      this.dialog = null;
      this.pin = null;
      this.incidents.hide();
      this.search.end();
      this.intake.cancelAll();
      this.clips.managing = false;
      this.actions.menu = null;
      this.trails.shown = {};
      this.recall.close();
      this.recall.missed = [];
    }
  }
}

export const [useDesk, provideDesk] = createContext<Desk>();
