// The incident as this console knows it: the fold of the hub's live stream.
import type {
  AccountSettings,
  Agenda,
  Alert,
  Check,
  FieldSpec,
  IncidentId,
  JoinSwitch,
  Marker,
  MemberId,
  MemberView,
  Overlay,
  Rule,
  Safety,
  Settings,
  Talkgroup,
  TalkgroupId,
  Transmission,
  Update,
  ZoneId,
  Zone,
} from "../api/generated/api";
import { byId, idSet, merged } from "./by-id";
import { isAnnouncement, isPrivate, placesInLine } from "./calls";
import { occupantsByZone } from "./occupants";
import { byCallsign } from "./order";
import { Positions, type Fix } from "./positions";

type Of<Type> = Extract<Update, { type: Type }>;

const isTraffic = ({ tone }: Transmission) => tone !== "marker";

export const NO_AGENDA: Agenda = {
  incidents: [],
  check_ins: [],
  invitations: [],
  doors: [],
  guests: [],
  requests: [],
  switches: [],
};

export class Picture {
  readonly positions = new Positions();
  /** Null until the first snapshot. */
  meId = $state<MemberId | null>(null);
  hubId = $state("");
  recording = $state(true);
  settings = $state.raw<Pick<Settings, "agency" | "map" | "demo">>({
    agency: null,
    map: null,
    demo: null,
  });
  members = $state.raw(byId<MemberView>());
  zones = $state.raw(byId<Zone>());
  talkgroups = $state.raw(byId<Talkgroup>());
  /** Without the beeps of channel markers, which are nobody talking. */
  transmissions = $state.raw(byId<Transmission>());
  /** Those that are not cleared, oldest first. */
  alerts = $state.raw(byId<Alert>());
  /** The open ones, and some that have closed. */
  checks = $state.raw(byId<Check>());
  rules = $state.raw(byId<Rule>());
  markers = $state.raw(byId<Marker>());
  overlays = $state.raw(byId<Overlay>());
  /** What waits for this viewer. */
  agenda = $state.raw(NO_AGENDA);
  /** The card fields that the agency has added. */
  ownFields = $state.raw<FieldSpec[]>([]);
  joining = $state.raw<JoinSwitch>({ open: false, plain: false });
  /** Null until the first snapshot. */
  safety = $state.raw<Safety | null>(null);
  accounts = $state.raw<AccountSettings | null>(null);
  /** The hub's time, to the last tick. This computer's clock may be wrong. */
  nowMs = $state(0);

  readonly me = $derived(this.members.get(this.meId ?? ""));
  readonly roster = $derived([...this.members.values()].sort(byCallsign));
  readonly talking = $derived(
    idSet(
      [...this.transmissions.values()]
        .filter((running) => !isAnnouncement(running))
        .map(({ member }) => member),
    ),
  );
  /** Those who are being spoken to privately. */
  readonly addressed = $derived(
    idSet(
      [...this.transmissions.values()].flatMap((running) =>
        isPrivate(running) && !isAnnouncement(running) && !running.remote
          ? running.audience
          : [],
      ),
    ),
  );
  readonly distressed = $derived(
    idSet([...this.alerts.values()].map(({ member }) => member)),
  );
  readonly queued = $derived(placesInLine(this.transmissions.values()));

  readonly #occupants = $derived(occupantsByZone(this.roster));
  readonly #localMs: () => number;
  #hubAheadMs = 0;
  #awaited: { zone: ZoneId; arrived: () => void }[] = [];

  constructor(localMs = Date.now) {
    this.#localMs = localMs;
  }

  apply(update: Update): void {
    if ("time" in update)
      this.#hubAheadMs = Date.parse(update.time) - this.#localMs();
    if (update.type === "snapshot") this.#replace(update);
    else if (update.type === "changes") this.#change(update);
    else if (update.type === "recording") this.recording = update.recording;
    else if (update.type === "transmission")
      this.transmissions = merged(
        this.transmissions,
        [update].filter(isTraffic),
      );
    else if (update.type === "transmission_ended")
      this.transmissions = merged(this.transmissions, [], [update.id]);
    else if (update.type === "alerts")
      this.alerts = merged(
        this.alerts,
        update.alerts,
        update.alerts.filter(({ cleared }) => cleared).map(({ id }) => id),
      );
    else if (update.type === "checks")
      this.checks = merged(this.checks, update.checks);
    else if (update.type === "agenda") this.agenda = update;
    if ("settings" in update && update.settings) {
      this.safety = update.settings.safety;
      this.accounts = update.settings.accounts;
      this.joining = update.settings.joining;
      this.ownFields = update.settings.card_fields ?? [];
    }
    this.#awaited = this.#awaited.filter(({ zone, arrived }) => {
      const settled = update.type === "snapshot" || this.zones.has(zone);
      if (settled) arrived();
      return !settled;
    });
  }

  /** The answer to a request can overtake the stream. This waits for a new zone to come by it. */
  async arrival(zone: ZoneId): Promise<void> {
    if (this.zones.has(zone)) return;
    await new Promise<void>((arrived) => this.#awaited.push({ zone, arrived }));
  }

  tick(): void {
    this.nowMs = this.#localMs() + this.#hubAheadMs;
  }

  /** Without a link nobody can be heard, so nobody may be shown as talking. */
  silence(): void {
    this.transmissions = byId();
  }

  /** Fresher than `member.position`, and read again at every tick. */
  fixOf(member: MemberView): Fix | null {
    const fix = this.positions.fixOf(member, this.nowMs);
    // This console and a fixed sensor stay where they were put.
    return fix && (member.id === this.meId || member.sensor)
      ? { ...fix, stale: false }
      : fix;
  }

  inside(zone: ZoneId): MemberView[] {
    return this.#occupants.get(zone) ?? [];
  }

  /** Those inside, and then those for whom its rules for outside hold. */
  boundBy(zone: ZoneId): MemberView[] {
    const outside = this.roster.filter((member) =>
      member.outside.includes(zone),
    );
    return [...this.inside(zone), ...outside];
  }

  callsignOf(id: MemberId): string {
    return this.members.get(id)?.callsign ?? "A former member";
  }

  zoneName(id: ZoneId): string {
    return this.zones.get(id)?.name ?? "a former zone";
  }

  talkgroupName(id: TalkgroupId): string {
    return this.talkgroups.get(id)?.name ?? "A former talkgroup";
  }

  incidentName(id: IncidentId): string {
    const open = this.agenda.incidents.find((incident) => incident.id === id);
    return open?.name ?? "a closed incident";
  }

  #replace(snapshot: Of<"snapshot">): void {
    this.tick();
    this.positions.clear();
    for (const { id, position } of snapshot.members)
      this.positions.set(id, position);
    this.meId = snapshot.me;
    this.hubId = snapshot.hub;
    this.agenda = snapshot.agenda ?? NO_AGENDA;
    this.recording = snapshot.recording;
    this.settings = snapshot.settings;
    this.members = byId(snapshot.members);
    this.zones = byId(snapshot.zones);
    this.talkgroups = byId(snapshot.talkgroups);
    this.transmissions = byId(snapshot.transmissions.filter(isTraffic));
    this.alerts = byId(snapshot.alerts);
    this.checks = byId(snapshot.checks);
    this.rules = byId(snapshot.rules);
    this.markers = byId(snapshot.markers);
    this.overlays = byId(snapshot.overlays);
  }

  #change(changes: Of<"changes">): void {
    for (const { id, position } of changes.members)
      this.positions.set(id, position);
    this.members = merged(
      this.members,
      changes.members,
      changes.removed_members,
    );

    const firstSeen: MemberView[] = [];
    for (const { member, position } of changes.moves) {
      this.positions.set(member, position);
      const view = this.members.get(member);
      if (view && !view.position) firstSeen.push({ ...view, position });
    }
    this.members = merged(this.members, firstSeen);
    for (const id of changes.removed_members) this.positions.set(id, null);

    this.zones = merged(this.zones, changes.zones, changes.removed_zones);
    this.talkgroups = merged(
      this.talkgroups,
      changes.talkgroups,
      changes.removed_talkgroups,
    );
    this.rules = merged(this.rules, changes.rules ?? [], changes.removed_rules);
    this.markers = merged(
      this.markers,
      changes.markers ?? [],
      changes.removed_markers,
    );
    this.overlays = merged(
      this.overlays,
      changes.overlays ?? [],
      changes.removed_overlays,
    );
    if (changes.settings) this.settings = changes.settings;
  }
}
