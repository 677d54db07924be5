// Generated from Rust by `UPDATE_TYPES=1 cargo test -p cordon-console typescript`.

export type AccountEvent = { "type": "password_set", member: MemberId, purpose: PasswordPurpose, } | { "type": "password_removed", member: MemberId, purpose: PasswordPurpose, } | { "type": "signed_in", member: MemberId, device: DeviceId, expires: Timestamp, } | { "type": "signed_out", member: MemberId, device: DeviceId, expired: boolean, } | { "type": "sign_in_refused", member: MemberId | null, };

export type AccountSettings = {
/**
 * How long a sign-in lasts.
 */
sign_in_s: number,
/**
 * Whoever dispatches must also give a PIN that is sent to the phone on their card.
 */
console_pin: boolean, };

export type AccountSettingsChange = { sign_in_s?: number, console_pin?: boolean, };

/**
 * A device says that it now obeys this revision of its member's policy.
 */
export type Acknowledge = { revision: number, };

/**
 * Adds a member with one device.
 */
export type AddMember = { callsign: string, role: Role, discipline: Discipline, card: { [key in string]: CardField | null },
/**
 * An instrument, such as a fixed gas detector. It is never warned, asked or sent to help.
 */
sensor?: boolean, };

/**
 * The only time that a token is shown: the hub keeps just its hash.
 */
export type AddedMember = { token: string, id: MemberId, callsign: string, role: Role, discipline: Discipline,
/**
 * An instrument, such as a fixed gas detector.
 */
sensor: boolean,
/**
 * A guest who filled in their own card, which nobody has checked.
 */
unverified: boolean, card: Card,
/**
 * The version of the picture at `/members/{id}/photo`, if there is one.
 */
photo: number | null,
/**
 * Whether a device of theirs is on the stream, and so can hear a call.
 */
connected: boolean, position: Position | null, zones: Array<ZoneId>, capabilities: { [key in Capability]?: boolean }, causes: { [key in Capability]?: Cause }, report_interval_s: number | null, floor_rank: number | null,
/**
 * Rises with each push to this member.
 */
revision: number | null,
/**
 * Equals `revision` once a device has acknowledged the last push.
 */
acknowledged_revision: number | null,
/**
 * Equals `revision` once the last push has reached a device.
 */
delivered_revision: number | null,
/**
 * The zones whose `outside` holds for them now.
 */
outside: Array<ZoneId>, disabled_features: Array<string>, grounds: Grounds | null,
/**
 * `null` if dispatchers have set nothing for this member.
 */
override: Override | null,
/**
 * When a dispatcher asked for a position that has not come yet.
 */
position_requested: Timestamp | null,
/**
 * The latest of each sensor.
 */
readings: { [key in string]: Reading }, devices: Array<Device>, distress: Lifeline | null,
/**
 * What a dispatcher has opened on their device.
 */
remote: { [key in Remote]?: Opening },
/**
 * Which they have.
 */
passwords: Array<PasswordPurpose>,
/**
 * At each open incident.
 */
attendance: { [key in IncidentId]: Attendance },
/**
 * The areas that they are in without the access level.
 */
breaches: Array<ZoneId>, };

/**
 * Whether addresses may be looked up on the internet.
 */
export type AddressSearch = { enabled: boolean,
/**
 * To be shown beside what it finds.
 */
attribution: string,
/**
 * The host to which each search is sent.
 */
server: string, };

export type AddressSearchChange = { enabled: boolean, };

export type Agenda = {
/**
 * The open ones.
 */
incidents: Array<Incident>,
/**
 * Those that ask the viewer to check in now.
 */
check_ins: Array<IncidentId>, invitations: Array<TalkgroupInvitation>,
/**
 * The talkgroups that a commander has let the viewer invite and admit to.
 */
doors: Array<Door>,
/**
 * Those whom the viewer may admit.
 */
guests: Array<Applicant>,
/**
 * The viewer's own, and those that they may answer.
 */
requests: Array<DisclosureRequest>, switches: Array<RuleSwitch>, };

/**
 * An alert, as one viewer may see it. It says all that a banner needs, for it may reach the viewer
 * ahead of the changes that go with it.
 */
export type Alert = { id: AlertId, kind: AlertKind, member: MemberId, callsign: string, state: AlertState,
/**
 * The rescue talkgroup.
 */
talkgroup: TalkgroupId, raised: Timestamp,
/**
 * When it was last raised again.
 */
repeated: Timestamp | null,
/**
 * Each once, the first first. Only the member and the dispatchers are told.
 */
reasons: Array<AlertReason>,
/**
 * Whether this viewer's device is to sound the alarm.
 */
ringing: boolean,
/**
 * 0 at first, 1 once it has spread to those further off, and 2 once it has reached everyone.
 */
escalation: number, acknowledged: Deed | null, cleared: Deed | null,
/**
 * `null` once it is cleared.
 */
position: Position | null,
/**
 * The nearest first. A viewer in the field is told how far only they themselves have to go.
 */
rescuers: Array<Rescuer>, };

/**
 * `member` is the one in distress. Who acted is the record's `by`.
 */
export type AlertEvent = { "type": "distress_raised", alert: AlertId, member: MemberId, reason: AlertReason, talkgroup: TalkgroupId, alerted: Array<MemberId>, } | { "type": "distress_repeated", alert: AlertId, member: MemberId, reason: AlertReason, } | { "type": "alert_escalated", alert: AlertId, member: MemberId, escalation: number, alerted: Array<MemberId>, } | { "type": "alert_silenced", alert: AlertId, member: MemberId, } | { "type": "alert_acknowledged", alert: AlertId, member: MemberId, } | { "type": "alert_cleared", alert: AlertId, member: MemberId, };

/**
 *The id of a alert.
 */
export type AlertId = string;

export type AlertKind = "distress";

/**
 * What raised an alert.
 */
export type AlertReason = { "kind": "button" } | { "kind": "reported", by: MemberId, } | { "kind": "rule", rule: RuleId, name: string, reading: Reading | null, } | { "kind": "missed_check", check: CheckId, } | { "kind": "asked_for_help", check: CheckId, } | { "kind": "signal", signal: string, };

export type AlertState = "active" | "acknowledged" | "cleared";

/**
 * A sound that the hub itself puts on the air.
 */
export type AlertTone = "steady" | "hi_lo" | "pulsed" | "evacuation" | "marker";

export type App = "page" | "traccar" | "owntracks" | "tak" | "mumble";

export type AppAbilities = { app: App, cannot: Array<Duty>, };

/**
 * A guest who waits.
 */
export type Applicant = { id: ApplicantId, talkgroup: TalkgroupId, talkgroup_name: string,
/**
 * In their own words.
 */
card: Card, came: Timestamp, };

/**
 *The id of a waiting guest.
 */
export type ApplicantId = string;

/**
 * A shape with its geodesic area.
 */
export type Area = { area_m2: number,
/**
 * A place where its outline crosses itself. The ground on both sides of it counts as inside.
 */
crosses_at?: Place, } & ({ "geometry": Geometry } | { "circle": Circle });

/**
 * What an area takes, with all its tiles down to one zoom.
 */
export type AreaSize = { max_zoom: number, tiles: number, bytes: number, };

export type AreasAs = "zones" | "overlay";

/**
 * A circle that moves with a member.
 */
export type Around = { member: MemberId, radius_m: number, };

/**
 * The file at `/messages/{id}/attachment`.
 */
export type Attachment = {
/**
 * As the sender had it, with no folder.
 */
name: string, kind: MediaKind,
/**
 * Told from the bytes, never from the sender's word.
 */
content_type: string, bytes: number, };

export type Attendance = { state: AttendanceState, since: Timestamp, };

export type AttendanceState = "asked" | "on_scene" | "checked_out" | "left";

export type AttributeSample = { key: string, example: string, };

export type Capability = "call_dispatcher" | "call_group" | "call_individual" | "share_dispatcher" | "share_group" | "share_individual" | "listen" | "receive_media" | "take_floor" | "report_location" | "see_team" | "follow_feeds" | "post_feeds";

/**
 * Fields by name. An empty field is absent, and so is one that the viewer may not see.
 */
export type Card = { [key in string]: CardField };

/**
 * One of a member's skills, certificates or the like.
 */
export type CardEntry = string | { name: string,
/**
 * The last day on which it holds, as `YYYY-MM-DD`.
 */
expires?: string, };

export type CardEvent = { "type": "cards_read", members: Array<MemberId>, fields: Array<string>, through: ReadChannel, as: MemberId | null, } | { "type": "day_began", day: string, };

export type CardField = string | number | number | boolean | Array<CardEntry>;

/**
 * One read of one member's card.
 */
export type CardRead = { time: Timestamp, by: MemberId,
/**
 * `null` if they have been removed since.
 */
callsign: string | null, fields: Array<string>, through: ReadChannel, as: MemberId | null, };

/**
 * A card as the rules have it for one viewer, at one moment.
 */
export type CardView = { card: Card,
/**
 * Whether the viewer may see their position.
 */
located: boolean, devices: Array<Device>,
/**
 * What an owner could be asked for, as the rules name it.
 */
may_ask: Array<string>,
/**
 * What the viewer sees, and so can edit if they are in charge of the member.
 */
editable: Fields, };

/**
 * Ties a talkgroup to a zone. If that is an incident's area, its access level holds here too.
 */
export type Catchment = { zone: ZoneId,
/**
 * From its edge.
 */
within_m: number, entry: CatchmentEntry, };

export type CatchmentEntry = "join" | "invite";

/**
 * Why a value is as it is.
 */
export type Cause = { "kind": "role" } | { "kind": "zone", zone: ZoneId, } | { "kind": "no_fix" } | { "kind": "outside", zone: ZoneId, } | { "kind": "override" } | { "kind": "distress" };

/**
 * Changes the settings that it names. Dispatchers may choose the map; the rest is for
 * administrators.
 */
export type ChangeSettings = { agency?: string, country?: string,
/**
 * `null` chooses no map.
 */
map?: string | null, report_interval_s?: number, safety?: SafetyChange,
/**
 * Replaces the whole list. What cards hold stays.
 */
card_fields?: Array<FieldSpec>, accounts?: AccountSettingsChange, };

/**
 * Whole objects that replace, or add to, those of the picture.
 */
export type Changes = { seq: number, time: Timestamp, members: Array<MemberView>,
/**
 * Members of whom only the position has changed.
 */
moves: Array<Move>, zones: Array<Zone>, talkgroups: Array<Talkgroup>, removed_members: Array<MemberId>, removed_zones: Array<ZoneId>, removed_talkgroups: Array<TalkgroupId>, settings: Settings | null, rules?: Array<Rule>, removed_rules?: Array<RuleId>, markers?: Array<Marker>, removed_markers?: Array<MarkerId>, overlays?: Array<Overlay>, removed_overlays?: Array<OverlayId>, };

export type Check = { id: CheckId, kind: CheckKind,
/**
 * What the device shows.
 */
text: string,
/**
 * The dispatcher in whose name it is asked.
 */
by: MemberId, rule: RuleId | null,
/**
 * The zone that is being evacuated.
 */
zone: ZoneId | null, asked: Timestamp,
/**
 * How long each member has to answer.
 */
answer_s: number,
/**
 * A member in the field sees only their own.
 */
answers: { [key in MemberId]: CheckAnswer },
/**
 * Who is still in that zone.
 */
inside: Array<MemberId>, closed: Timestamp | null, };

export type CheckAnswer = { standing: CheckStanding, since: Timestamp,
/**
 * The member, or the dispatcher who heard them.
 */
by: MemberId | null, };

export type CheckEvent = { "type": "check_asked", check: CheckId, kind: CheckKind, text: string, author: MemberId, rule: RuleId | null, zone: ZoneId | null, answer_s: number, members: Array<MemberId>, } | { "type": "check_marked", check: CheckId, member: MemberId, standing: CheckStanding, } | { "type": "evacuation_counted", check: CheckId, inside: Array<MemberId>, } | { "type": "check_closed", check: CheckId, };

/**
 *The id of a check.
 */
export type CheckId = string;

export type CheckKind = "welfare" | "roll_call" | "evacuation";

/**
 * A device sends this only when its owner presses for it.
 */
export type CheckReply = {
/**
 * `false` asks for help, and raises distress.
 */
ok: boolean,
/**
 * Who said so, if a dispatcher heard it on the air.
 */
member?: MemberId, };

export type CheckStanding = "waiting" | "called" | "missing" | "ok" | "help" | "excused";

/**
 * A check-in or a check-out, as the API takes it.
 */
export type Checking = {
/**
 * By default the caller. Only dispatchers may name anybody.
 */
member?: MemberId,
/**
 * Their badge was shown.
 */
badge?: boolean,
/**
 * The caller's own, to check in.
 */
password?: string, };

export type Circle = { lat: number, lon: number, radius_m: number, };

export type Clip = { id: ClipId, name: string, kind: ClipKind, content_type: string, bytes: number,
/**
 * 0 for a picture.
 */
duration_ms: number, };

export type ClipEvent = { "type": "clip_saved", clip: Clip, } | { "type": "clip_deleted", clip: ClipId, name: string, };

/**
 *The id of a clip.
 */
export type ClipId = string;

export type ClipKind = "picture" | "voice";

export type CodeState = "waiting" | "used" | "expired";

export type ConsoleNotice = { "kind": "update", update: Update, } | { "kind": "link", state: LinkState, url: string, detail: string | null, } | { "kind": "sound", microphone: SoundDevice, speaker: SoundDevice, monitor_speaker: SoundDevice | null, } | { "kind": "devices", inputs: Array<DeviceChoice>, outputs: Array<DeviceChoice>, } | { "kind": "talk", talk: TalkState, } | { "kind": "global_key", status: GlobalKeyStatus,
/**
 * What to bind in the desktop's own shortcut settings.
 */
command: string, } | { "kind": "outside_key", to: Target | null, } | { "kind": "replay", playing: ReplayPosition | null, } | { "kind": "missed", transmissions: Array<Recording>, } | { "kind": "voice_path", path: VoicePath, } | { "kind": "level", level: number, } | { "kind": "dragging", over: boolean, } | { "kind": "dropped", files: Array<DroppedFile>, } | { "kind": "receiver", status: ReceiverStatus, } | { "kind": "failed", detail: string, };

/**
 * The ways by which this hub can send a link.
 */
export type Couriers = { email: boolean, sms: boolean, };

export type CreateTalkgroup = { name: string, members: Array<MemberId>,
/**
 * In place of `members`: whoever it picks joins, and leaves when it no longer does.
 */
who?: Selector, closed?: boolean,
/**
 * Only those who are here, of those whom `who` picks or else of everyone.
 */
area?: Catchment, };

/**
 * How `03/04/2027` is meant.
 */
export type DateOrder = "day_first" | "month_first";

/**
 * Who did something, and when.
 */
export type Deed = { by: MemberId, time: Timestamp, };

export type Demo = { title: string, started: Timestamp, };

export type Device = { id: DeviceId, enrolled: Timestamp, state: DeviceState,
/**
 * When the last order was given.
 */
ordered: Timestamp | null,
/**
 * When the device learnt of it; `null` while the order waits.
 */
told: Timestamp | null,
/**
 * What it joined, or was last heard, with; `null` for a console or a program.
 */
app: App | null,
/**
 * Its token is a tracker's, good for positions and SOS and nothing else.
 */
positions_only: boolean,
/**
 * Whether it holds a connection now.
 */
online: boolean,
/**
 * Its last sign of life, to the minute. While it is online, that is now.
 */
heard: Timestamp | null, battery_percent: number | null, charging: boolean,
/**
 * When it ends, if it is a sign-in by password.
 */
expires: Timestamp | null, };

export type DeviceChoice = { id: string, name: string, };

export type DeviceEvent = { "type": "device_joined", member: MemberId, device: DeviceId, app: App, positions_only: boolean, } | { "type": "device_heard", member: MemberId, device: DeviceId, app: App | null, online: boolean, battery_percent: number | null, charging: boolean, } | { "type": "device_lost", member: MemberId, device: DeviceId, };

/**
 *The id of a device.
 */
export type DeviceId = string;

export type DeviceOrder = "disable" | "enable" | "wipe";

/**
 * What a device says of itself. What is absent stays as it was.
 */
export type DeviceReport = { app?: App, battery_percent?: number, charging?: boolean, };

export type DeviceState = "enabled" | "disabled" | "wiped";

/**
 * The service that a member belongs to. It chooses their icon.
 */
export type Discipline = "fire" | "medical" | "police" | "hazmat" | "rescue" | "command" | "other";

/**
 * What is absent stays as it is.
 */
export type DisclosureChange = { name?: string, viewer?: Selector, subject?: Selector | null, fields?: Array<string>, except?: Array<string>, mode?: DisclosureMode, on?: boolean, owners?: Selector | null, };

export type DisclosureEvent = { "type": "disclosure_saved", rule: DisclosureId, terms: DisclosureTerms, } | { "type": "disclosure_switched", rule: DisclosureId, name: string, on: boolean, } | { "type": "disclosure_deleted", rule: DisclosureId, name: string, } | { "type": "disclosure_requested", request: RequestId, rule: DisclosureId, viewer: MemberId, member: MemberId, until: Timestamp, } | { "type": "disclosure_answered", request: RequestId, viewer: MemberId, member: MemberId, allowed: boolean, until: Timestamp, } | { "type": "disclosure_lapsed", request: RequestId, };

/**
 *The id of a disclosure rule.
 */
export type DisclosureId = string;

export type DisclosureMode = "automatic" | "confirm" | "by_hand";

/**
 * A request, as its viewer or an owner sees it.
 */
export type DisclosureRequest = { id: RequestId, rule: DisclosureId, viewer: MemberId, viewer_callsign: string, member: MemberId, member_callsign: string, fields: Array<string>, asked: Timestamp, state: RequestState, mine_to_answer: boolean, };

export type DisclosureRule = { id: DisclosureId,
/**
 * If it is empty, the rule is named after its fields.
 */
name: string, viewer: Selector,
/**
 * Whose cards it opens; `null` for everyone's.
 */
subject: Selector | null,
/**
 * `*` is the whole card, and `position` the member's place on the map.
 */
fields: Array<string>,
/**
 * What `*` leaves out.
 */
except: Array<string>, mode: DisclosureMode,
/**
 * By default it is, unless it is switched by hand.
 */
on: boolean | null,
/**
 * Who may switch it or confirm, besides administrators.
 */
owners: Selector | null, };

/**
 * What an administrator writes.
 */
export type DisclosureTerms = {
/**
 * If it is empty, the rule is named after its fields.
 */
name: string, viewer: Selector,
/**
 * Whose cards it opens; `null` for everyone's.
 */
subject: Selector | null,
/**
 * `*` is the whole card, and `position` the member's place on the map.
 */
fields: Array<string>,
/**
 * What `*` leaves out.
 */
except: Array<string>, mode: DisclosureMode,
/**
 * By default it is, unless it is switched by hand.
 */
on: boolean | null,
/**
 * Who may switch it or confirm, besides administrators.
 */
owners: Selector | null, };

export type Door = { talkgroup: TalkgroupId, name: string, };

export type DoorEvent = { "type": "talkgroup_area_changed", talkgroup: TalkgroupId, area: Catchment | null, } | { "type": "member_invited", talkgroup: TalkgroupId, member: MemberId, inviter: MemberId | null, } | { "type": "invitation_declined", talkgroup: TalkgroupId, member: MemberId, } | { "type": "invitation_ended", talkgroup: TalkgroupId, member: MemberId, } | { "type": "member_admitted", talkgroup: TalkgroupId, member: MemberId, } | { "type": "right_delegated", talkgroup: TalkgroupId, member: MemberId, } | { "type": "right_taken_back", talkgroup: TalkgroupId, member: MemberId, };

export type DownloadState = "running" | "done" | "failed";

export type DraftFeature = {
/**
 * From 1.
 */
number: number, name: string, kind: FeatureKind, folder: string | null, color: string | null, vertices: number,
/**
 * With fewer corners, if the file has very many.
 */
geometry: GeoJsonGeometry, };

export type DraftState = "reading" | "ready" | "importing" | "done" | "failed";

/**
 * A dispatcher puts members out of whatever call they are in now, as talker, listener or next in
 * line. The next call reaches them as usual, and a warning always does.
 */
export type DropFromCall = { members: Array<MemberId>, };

export type DroppedFile = { id: number, name: string, };

export type DryRun = {
/**
 * Those who are past its threshold already, and would set it off as soon as it is saved.
 */
fires_now: Array<MemberId>, subject: MemberId | null,
/**
 * Empty if the rule needs a subject, and there is none or its `who` does not pick them.
 */
effects: Array<RuleEffect>, };

/**
 * What the hub can ask of a device, but cannot enforce.
 */
export type Duty = "report_interval" | "disabled_features" | "locate" | "voice" | "messages" | "checks" | "remote_microphone" | "remote_camera" | "erase";

export type EndReason = "released" | "preempted" | "revoked" | "too_long" | "connection_lost" | "cut";

export type EnrolledDevice = { id: DeviceId, token: string, };

export type EvacuationOrder = {
/**
 * In place of the agency's own wording.
 */
text?: string, };

/**
 * An event, with its place in the journal.
 */
export type EventRecord = { seq: number, time: Timestamp,
/**
 * Whose command set it off; absent for the hub's own.
 */
by?: MemberId, } & (PositionEvent | PolicyEvent | VoiceEvent | ReadingEvent | DeviceEvent | FloorEvent | MessageEvent | MemberEvent | ZoneEvent | TalkgroupEvent | MarkerEvent | CheckEvent | RuleEvent | AlertEvent | RemoteEvent | ClipEvent | PatchEvent | PresetEvent | SettingsEvent | OverlayEvent | CardEvent | IncidentEvent | DoorEvent | DisclosureEvent | AccountEvent | GuestEvent);

export type FeatureKind = "area" | "line" | "point";

export type FieldKind = "text" | "long_text" | "number" | "date" | "list" | "dated_list";

export type FieldSpec = { key: string, label: string, kind: FieldKind,
/**
 * The agency added it.
 */
own: boolean, };

/**
 * The short card, and then with `all` every field but those named, or else only those named.
 */
export type Fields = { all: boolean,
/**
 * In lower case.
 */
named: Array<string>, };

export type Figure = { "point": Place } | { "line": Array<Place> } | { "area": Array<Place> } | { "circle": { centre: Place, radius_m: number, } };

export type FileContents = {
/**
 * For people, such as `KMZ`.
 */
format: string, areas: number, lines: number, points: number,
/**
 * West, south, east, north. Across the antimeridian, east is past 180.
 */
bounds: [number, number, number, number] | null, attributes: Array<AttributeSample>,
/**
 * The attribute that names the features, unless they have names of their own.
 */
name_by: string | null,
/**
 * Every guess and conversion that reading took.
 */
notes: Array<string>,
/**
 * The first thousand.
 */
skipped: Array<SkippedFeature>, skipped_count: number, };

/**
 * A position as a device sends it. Other fields are ignored.
 */
export type Fix = { lat: number, lon: number,
/**
 * When it was taken; by default, when it arrives.
 */
time?: Timestamp, accuracy_m?: number,
/**
 * This and the heading are left out if they make no sense, and the fix is kept.
 */
speed_mps?: number, heading_deg?: number,
/**
 * Whose it is, if not the sender's. For administrators only.
 */
member?: MemberId, };

export type FloorEvent = { "type": "transmission_started", transmission: TransmissionId, member: MemberId, to: Target, audience: Array<MemberId>, } | { "type": "audience_changed", transmission: TransmissionId, audience: Array<MemberId>, } | { "type": "transmission_ended", transmission: TransmissionId, member: MemberId, reason: EndReason, } | { "type": "transmission_queued", transmission: TransmissionId, member: MemberId, to: Target, clip?: ClipId, } | { "type": "transmission_withdrawn", transmission: TransmissionId, member: MemberId, reason: EndReason, } | { "type": "transmission_carried", transmission: TransmissionId, talkgroups: Array<TalkgroupId>, } | { "type": "listeners_dropped", transmission: TransmissionId, members: Array<MemberId>, } | { "type": "tone_started", transmission: TransmissionId, member: MemberId, to: Target, tone: AlertTone, audience: Array<MemberId>, } | { "type": "marker_sounded", transmission: TransmissionId, member: MemberId, to: Target, audience: Array<MemberId>, } | { "type": "clip_played", transmission: TransmissionId, member: MemberId, to: Target, clip: ClipId, audience: Array<MemberId>, };

/**
 * What moves a zone.
 */
export type Follows = { "member": MemberId } | { "view": MemberId };

/**
 * Brings members together with the one who set the rule off. It adds to the talkgroup if that is
 * there already.
 */
export type FormTalkgroup = { who: Selector,
/**
 * Only so many, the nearest first.
 */
nearest?: number,
/**
 * By default the rescue talkgroup of a member in distress, and otherwise the rule's name.
 */
name?: string, };

export type GeoJsonGeometry = { "type": "Point", "coordinates": Vertex } | { "type": "MultiPoint", "coordinates": Array<Vertex> } | { "type": "LineString", "coordinates": Array<Vertex> } | { "type": "MultiLineString", "coordinates": Array<Array<Vertex>> } | { "type": "Polygon", "coordinates": Array<Array<Vertex>> } | { "type": "MultiPolygon", "coordinates": Array<Array<Array<Vertex>>> };

/**
 * A GeoJSON polygon. Once stored, its rings are closed and its longitudes are continuous, so
 * those of a shape across the antimeridian run past ±180.
 */
export type Geometry = { "type": "Polygon", "coordinates": Array<Array<Vertex>> } | { "type": "MultiPolygon", "coordinates": Array<Array<Array<Vertex>>> };

export type GlobalKeyStatus = { "state": "off" } | { "state": "bound", key: string, } | { "state": "unavailable", detail: string, };

/**
 * The causes of what a policy holds beside its capabilities.
 */
export type Grounds = { floor_rank: Cause, report_interval: Cause, disabled_features: { [key in string]: Cause }, };

/**
 * What a guest fills in, with the code from their link.
 */
export type GuestCard = { code: string, name: string, agency?: string, phone?: string,
/**
 * Why they have come.
 */
reason?: string, };

export type GuestEvent = { "type": "guest_link_made", link: GuestLinkId, talkgroup: TalkgroupId, inviter: MemberId, expires: Timestamp, uses: number, } | { "type": "guest_link_ended", link: GuestLinkId, } | { "type": "guest_arrived", applicant: ApplicantId, link: GuestLinkId, talkgroup: TalkgroupId, } | { "type": "guest_admitted", applicant: ApplicantId, member: MemberId, } | { "type": "guest_turned_away", applicant: ApplicantId, };

export type GuestLink = { id: GuestLinkId, talkgroup: TalkgroupId, by: MemberId, expires: Timestamp, uses_left: number, };

/**
 *The id of a guest link.
 */
export type GuestLinkId = string;

export type GuestLinkRequest = { talkgroup: TalkgroupId,
/**
 * An hour by default, and a week at most.
 */
expires_in_s?: number,
/**
 * How many may come by it; one by default.
 */
uses?: number,
/**
 * The name or address by which the guest's phone reaches the hub.
 */
host?: string,
/**
 * Sends it there.
 */
email?: string,
/**
 * Sends it there, by SMS.
 */
phone?: string, };

export type GuestTicket = {
/**
 * It begins to work when they are admitted.
 */
token: string,
/**
 * Its name.
 */
talkgroup: string, };

/**
 * What a join link pins. Both are `null` on loopback, where the hub speaks no TLS.
 */
export type Identity = {
/**
 * The SHA-256 of the hub's certificate.
 */
fingerprint: string | null,
/**
 * The SHA-256 of the hub's own authority, unless it shows the agency's certificate.
 */
authority: string | null, };

/**
 * Lines and tracks always go in the overlay.
 */
export type ImportChoice = {
/**
 * The numbers of the features to bring in, if not all.
 */
only?: Array<number>, name_by?: string,
/**
 * Zones, unless it says otherwise.
 */
areas?: AreasAs,
/**
 * Unless it says otherwise, up to 500 become markers, and more go in the overlay.
 */
points?: PointsAs,
/**
 * For points that have none of their own.
 */
symbol?: MarkerSymbol, };

export type ImportDraft = { id: string, filename: string, state: DraftState,
/**
 * Of the reading, or of the importing: from 0 to 1.
 */
progress: number,
/**
 * Why it has failed, or why the last choice was refused.
 */
problem: Problem | null, contents: FileContents | null, outcome: ImportOutcome | null, };

/**
 * What has come in.
 */
export type ImportOutcome = { zones: Array<ZoneId>, markers: Array<MarkerId>, overlay: OverlayId | null, };

export type Imported = { zones: Array<ZoneWithMembers>, skipped: Array<SkippedFeature>, };

export type Incident = { id: IncidentId, opened: Timestamp, closed: Timestamp | null, name: string,
/**
 * From 1 to 5, the gravest.
 */
severity: number, areas: Array<IncidentArea>,
/**
 * To enter it is to check in.
 */
staging: ZoneId | null,
/**
 * Who comes this near an area is asked to check in; `null` asks nobody.
 */
check_in_within_m: number | null, };

export type IncidentArea = { zone: ZoneId,
/**
 * From 0 to 9: what the `access_level` on a card must be at least.
 */
access_level: number, };

/**
 * What is absent stays as it is. `areas` replaces the whole list.
 */
export type IncidentChange = { name?: string, severity?: number, areas?: Array<IncidentArea>, staging?: ZoneId | null, check_in_within_m?: number | null,
/**
 * `false` opens it again.
 */
closed?: boolean, };

export type IncidentEvent = { "type": "incident_opened", incident: IncidentId, terms: IncidentTerms, } | { "type": "incident_changed", incident: IncidentId, terms: IncidentTerms, } | { "type": "incident_closed", incident: IncidentId, name: string, } | { "type": "scene_neared", incident: IncidentId, member: MemberId,
/**
 * To check in.
 */
asked: boolean, } | { "type": "scene_left", incident: IncidentId, member: MemberId, } | { "type": "checked_in", incident: IncidentId, member: MemberId, callsign: string, way: Way, } | { "type": "checked_out", incident: IncidentId, member: MemberId, way: Way, } | { "type": "area_breached", zone: ZoneId, member: MemberId, access_level: number, } | { "type": "breach_ended", zone: ZoneId, member: MemberId, };

/**
 *The id of a incident.
 */
export type IncidentId = string;

/**
 * What a dispatcher writes.
 */
export type IncidentTerms = { name: string,
/**
 * From 1 to 5, the gravest.
 */
severity: number, areas: Array<IncidentArea>,
/**
 * To enter it is to check in.
 */
staging: ZoneId | null,
/**
 * Who comes this near an area is asked to check in; `null` asks nobody.
 */
check_in_within_m: number | null, };

/**
 * The only time that a code is shown.
 */
export type JoinCode = {
/**
 * To ask how it stands. It is no secret.
 */
id: string, app: App, expires: Timestamp,
/**
 * What the QR code holds.
 */
link: string,
/**
 * What to type where that cannot be scanned.
 */
by_hand: Array<JoinEntry>, downloads: Array<JoinDownload>, };

/**
 * It names a `member` or a `newcomer`.
 */
export type JoinCodeRequest = { app: App,
/**
 * The name or address by which the phone reaches the hub.
 */
host?: string,
/**
 * For a tracker that cannot trust the hub's certificate.
 */
plain?: boolean, member?: MemberId, newcomer?: Newcomer, };

export type JoinCodeState = { state: CodeState,
/**
 * Who joined with it.
 */
member: MemberId | null, };

/**
 * Fetching it uses the code up.
 */
export type JoinDownload = { label: string,
/**
 * Under `/api/v1`.
 */
path: string, filename: string, };

export type JoinEntry = { label: string, value: string, };

/**
 * Each is `null` while the hub does not listen for it.
 */
export type JoinPorts = { page: number | null, plain: number | null, tak: number | null, mumble: number | null, };

/**
 * The phone page gives a code, for a token.
 */
export type JoinRequest = { code: string,
/**
 * It counts only if the dispatcher gave none.
 */
callsign?: string, };

/**
 * It is kept, so that after a crash the phones come back by themselves.
 */
export type JoinSwitch = { open: boolean,
/**
 * While it is open, trackers can also come with no encryption.
 */
plain: boolean, };

/**
 * The switch, and what has come of it.
 */
export type Joining = {
/**
 * The hub's addresses on the local network, the likeliest first.
 */
hosts: Array<string>, ports: JoinPorts,
/**
 * Which ports could not be opened, and why.
 */
faults: Array<string>,
/**
 * The SHA-256 of the certificate that phones are shown.
 */
fingerprint: string | null,
/**
 * Whether that is from the hub's own authority, so that phones will warn of it.
 */
own_authority: boolean, open: boolean,
/**
 * While it is open, trackers can also come with no encryption.
 */
plain: boolean, };

export type JoiningChange = { open?: boolean, plain?: boolean, };

export type Landmark = { lat: number, lon: number, } | { zone: ZoneId, } | { member: MemberId, } | Understood;

/**
 * In a policy: the member can talk to, and hear, the dispatchers and this talkgroup, whatever
 * their capabilities say.
 */
export type Lifeline = { alert: AlertId, talkgroup: TalkgroupId, };

export type LinkState = "connecting" | "online" | "offline" | "signed_out";

export type Listing = { member: MemberView,
/**
 * `null` if the viewer cannot see where they are.
 */
distance_m: number | null,
/**
 * The fields of the card in which a word was found.
 */
matched: Array<string>, };

/**
 * Where a coordinate is, and how it was read.
 */
export type Location = { lat: number, lon: number,
/**
 * For people, such as `MGRS`.
 */
notation: string,
/**
 * The side of its grid square, or the uncertainty that it states.
 */
precision_m: number | null,
/**
 * Whatever was assumed, or could be meant otherwise.
 */
notes: Array<string>, };

export type MakePatch = { talkgroups: Array<TalkgroupId>, };

/**
 * The part of a remote archive to keep offline.
 */
export type MapArea = {
/**
 * West, south, east, north. East may pass 180.
 */
bounds: [number, number, number, number],
/**
 * By default, all the detail that the archive has.
 */
max_zoom?: number, name?: string, };

/**
 * Changes what it names, for every console and phone.
 */
export type MapChange = { name?: string,
/**
 * Only a raster map can lie over another.
 */
overlay_percent?: number, };

/**
 * An area on its way to becoming an offline map.
 */
export type MapDownload = {
/**
 * Also the id of the map, once it is done.
 */
id: string, name: string, state: DownloadState, done_bytes: number, total_bytes: number,
/**
 * Why it failed.
 */
cause: string | null, };

/**
 * A map, with where it comes from and how it fares.
 */
export type MapEntry = { source: MapSource,
/**
 * A raster map has none.
 */
schema: TileSchema | null,
/**
 * The size of its file. An online map has none.
 */
bytes: number | null,
/**
 * How opaque it lies over the chosen map. At 0 it does not.
 */
overlay_percent: number,
/**
 * Its names are still being read, and cannot be found yet.
 */
indexing: boolean,
/**
 * Why its server last failed. Until that passes, its tiles may be old or missing.
 */
trouble: string | null, id: string, name: string, format: TileFormat,
/**
 * West, south, east, north.
 */
bounds: [number, number, number, number], min_zoom: number, max_zoom: number,
/**
 * Plain text.
 */
attribution: string, };

/**
 * A map that the hub serves.
 */
export type MapInfo = { id: string, name: string, format: TileFormat,
/**
 * West, south, east, north.
 */
bounds: [number, number, number, number], min_zoom: number, max_zoom: number,
/**
 * Plain text.
 */
attribution: string, };

export type MapSource = "built_in" | "file" | "xyz" | "wms" | "remote_archive";

/**
 * How far a message has got with one recipient. It only moves forward.
 */
export type Mark = "held" | "sent" | "delivered" | "read";

/**
 * A device says that it has these messages, or that its member has read them. A mark that has
 * been passed, or is for a message to somebody else, changes nothing.
 */
export type MarkMessages = { messages: Array<MessageId>, mark: Mark, };

export type Marker = { id: MarkerId, by: MemberId,
/**
 * When it was placed, or last changed.
 */
placed: Timestamp, name: string, note: string,
/**
 * As `#rrggbb`.
 */
color: string | null, symbol?: MarkerSymbol, figure: Figure, audience: MarkerAudience, origin: MarkerOrigin | null, };

/**
 * Who sees a marker, beside its author and the dispatchers.
 */
export type MarkerAudience = "everyone" | "team" | { "members": Array<MemberId> };

export type MarkerEvent = { "type": "marker_placed", marker: Marker, } | { "type": "marker_removed", marker: MarkerId, name: string, author: MemberId, audience: MarkerAudience, };

/**
 *The id of a marker.
 */
export type MarkerId = string;

/**
 * A marker as TAK described it, so that other TAK apps are shown all that Cordon has no use for.
 */
export type MarkerOrigin = { uid: string, kind: string,
/**
 * The XML of its `detail` element.
 */
detail: string, };

export type MarkerSymbol = "hydrant" | "command_post" | "staging" | "hazard" | "helispot" | "medical" | "water" | "roadblock" | "shelter";

export type MarkerTerms = { name: string, figure: Figure, note?: string,
/**
 * As `#rrggbb`.
 */
color?: string, symbol?: MarkerSymbol,
/**
 * Only these, and the dispatchers, are to see it.
 */
to?: Array<MemberId>, };

export type MediaKind = "picture" | "video" | "file";

/**
 * What is absent stays as it is. Card fields are merged, and `null` removes one.
 */
export type MemberChange = { callsign?: string, discipline?: Discipline, card?: { [key in string]: CardField | null }, sensor?: boolean,
/**
 * Whether somebody has checked the card that a guest filled in.
 */
verified?: boolean, };

export type MemberEvent = { "type": "member_added", member: MemberId, callsign: string, role: Role, discipline: Discipline, } | { "type": "member_changed", member: MemberId, callsign: string, discipline: Discipline, } | { "type": "member_removed", member: MemberId, callsign: string, } | { "type": "card_changed", member: MemberId, } | { "type": "photo_changed", member: MemberId, } | { "type": "device_enrolled", member: MemberId, device: DeviceId, } | { "type": "member_connected", member: MemberId, } | { "type": "member_disconnected", member: MemberId, } | { "type": "position_requested", member: MemberId, } | { "type": "position_request_answered", member: MemberId, } | { "type": "sensor_declared", member: MemberId, sensor: boolean, } | { "type": "verification_changed", member: MemberId, verified: boolean, };

/**
 *The id of a member.
 */
export type MemberId = string;

/**
 * From `zones` on, fields are empty or `null` for a viewer in the field who looks at another.
 */
export type MemberView = { id: MemberId, callsign: string, role: Role, discipline: Discipline,
/**
 * An instrument, such as a fixed gas detector.
 */
sensor: boolean,
/**
 * A guest who filled in their own card, which nobody has checked.
 */
unverified: boolean, card: Card,
/**
 * The version of the picture at `/members/{id}/photo`, if there is one.
 */
photo: number | null,
/**
 * Whether a device of theirs is on the stream, and so can hear a call.
 */
connected: boolean, position: Position | null, zones: Array<ZoneId>, capabilities: { [key in Capability]?: boolean }, causes: { [key in Capability]?: Cause }, report_interval_s: number | null, floor_rank: number | null,
/**
 * Rises with each push to this member.
 */
revision: number | null,
/**
 * Equals `revision` once a device has acknowledged the last push.
 */
acknowledged_revision: number | null,
/**
 * Equals `revision` once the last push has reached a device.
 */
delivered_revision: number | null,
/**
 * The zones whose `outside` holds for them now.
 */
outside: Array<ZoneId>, disabled_features: Array<string>, grounds: Grounds | null,
/**
 * `null` if dispatchers have set nothing for this member.
 */
override: Override | null,
/**
 * When a dispatcher asked for a position that has not come yet.
 */
position_requested: Timestamp | null,
/**
 * The latest of each sensor.
 */
readings: { [key in string]: Reading }, devices: Array<Device>, distress: Lifeline | null,
/**
 * What a dispatcher has opened on their device.
 */
remote: { [key in Remote]?: Opening },
/**
 * Which they have.
 */
passwords: Array<PasswordPurpose>,
/**
 * At each open incident.
 */
attendance: { [key in IncidentId]: Attendance },
/**
 * The areas that they are in without the access level.
 */
breaches: Array<ZoneId>, };

/**
 * A message, as one viewer may see it.
 */
export type Message = { id: MessageId, from: MemberId, to: Recipient, sent: Timestamp, text: string, attachment: Attachment | null,
/**
 * A recipient in the field sees only their own.
 */
marks: { [key in MemberId]: Mark }, warning?: Warning, };

export type MessageEvent = { "type": "message_sent", message: MessageId, member: MemberId, to: Recipient, recipients: Array<MemberId>, } | { "type": "warning_sent", message: MessageId, member: MemberId, recipients: Array<MemberId>, warning: Warning,
/**
 * The record beside which the journal keeps its clip.
 */
file: number | null, } | { "type": "file_attached", message: MessageId, member: MemberId, } | { "type": "message_marked", message: MessageId, member: MemberId, mark: Mark, };

/**
 *The id of a message.
 */
export type MessageId = string;

export type Mishap = "distress" | "unacknowledged" | "check_missed";

export type Move = { member: MemberId, position: Position, };

/**
 * Why a member entered or left a zone.
 */
export type Movement = "member_moved" | "zone_moved" | "member_changed";

/**
 * A street, a town or an address that was found by its name.
 */
export type NamedPlace = { name: string,
/**
 * In words, such as "street", "town" or "fire station".
 */
kind: string,
/**
 * What tells it from others of its name.
 */
detail: string | null, lat: number, lon: number, };

/**
 * The only time that the link itself is shown.
 */
export type NewGuestLink = { link: string, id: GuestLinkId, talkgroup: TalkgroupId, by: MemberId, expires: Timestamp, uses_left: number, };

export type NewPassword = { password: Password,
/**
 * Needed to replace one's own.
 */
current?: Password, };

/**
 * The same fields, of which `name` must be there, and a shape, `who` or both.
 */
export type NewZone = ZoneChange;

/**
 * Somebody who is not a member until their device comes.
 */
export type Newcomer = {
/**
 * The phone page asks for it, if it is absent.
 */
callsign?: string,
/**
 * `responder` or `guest`.
 */
role?: Role, discipline?: Discipline, talkgroups?: Array<TalkgroupId>, };

/**
 * A map on a server. Its kind is told from its address.
 */
export type OnlineMap = {
/**
 * A template with `{z}`, `{x}` and `{y}`, a WMS, or a PMTiles archive. It may hold a key, so
 * the hub never gives it out again.
 */
url: string, name: string,
/**
 * Those of a WMS, parted by commas, unless the address names them.
 */
layers?: string, attribution?: string,
/**
 * The closest zoom that a tile server has.
 */
max_zoom?: number,
/**
 * Somewhere that it covers, for trying a server that has no tile of the whole world.
 */
near?: Place, };

/**
 * A card to follow on the stream.
 */
export type OpenCard = { member: MemberId,
/**
 * Whom an administrator looks as.
 */
as?: MemberId, };

export type Opening = { by: MemberId, until: Timestamp, };

export type Overlay = { id: OverlayId, name: string, by: MemberId, added: Timestamp,
/**
 * How many it has.
 */
features: number,
/**
 * West, south, east, north. Across the antimeridian, east is past 180.
 */
bounds: [number, number, number, number],
/**
 * As `#rrggbb`. Without it each feature has the colour that its file gave it.
 */
color: string | null, };

/**
 * What is absent stays as it is, and `null` clears.
 */
export type OverlayChange = { name?: string, color?: string | null, };

export type OverlayEvent = { "type": "overlay_added", overlay: Overlay, } | { "type": "overlay_changed", overlay: OverlayId, name: string, color: string | null, } | { "type": "overlay_removed", overlay: OverlayId, name: string, };

/**
 *The id of a overlay.
 */
export type OverlayId = string;

export type Override = { capabilities: { [key in Capability]?: boolean }, floor_rank: number | null,
/**
 * In place of all that the zones disable.
 */
disabled_features: Array<string> | null,
/**
 * What each dispatcher has asked for. The device reports at the fastest rate that anybody or
 * any zone wants.
 */
report_every_s: { [key in MemberId]: number }, };

/**
 * What is absent stays as it is, and `null` hands it back to the zones.
 */
export type OverrideChange = {
/**
 * Merged, capability by capability.
 */
capabilities?: { [key in Capability]?: boolean | null }, floor_rank?: number | null, disabled_features?: Array<string> | null,
/**
 * The caller's own wish.
 */
report_every_s?: number | null, };

/**
 * A part of a list.
 */
export type Page<T> = { items: Array<T>,
/**
 * Pass it as `?after=` for more; `null` on the last page.
 */
next: string | null, };

/**
 * It stays out of logs.
 */
export type Password = string;

export type PasswordPurpose = "sign_in" | "check_in";

export type PasswordRemoval = {
/**
 * Needed to remove one's own.
 */
current?: Password, };

export type Patch = { id: PatchId, talkgroups: Array<TalkgroupId>, };

export type PatchEvent = { "type": "patch_made", patch: PatchId, talkgroups: Array<TalkgroupId>, } | { "type": "patch_cleared", patch: PatchId, talkgroups: Array<TalkgroupId>, };

/**
 *The id of a patch.
 */
export type PatchId = string;

export type PinAnswer = { challenge: string, pin: Password, };

/**
 * The password was right, and a PIN has been sent by SMS.
 */
export type PinChallenge = {
/**
 * To be sent back with the PIN.
 */
challenge: string,
/**
 * The last digits of the number that it went to.
 */
phone_ends: string, };

/**
 * WGS 84 degrees.
 */
export type Place = { lat: number, lon: number, };

export type PointsAs = "markers" | "overlay";

/**
 * What a device is told. It answers by acknowledging the revision.
 */
export type Policy = {
/**
 * Rises with each change, except that of an interval which goes by distance.
 */
revision: number, capabilities: { [key in Capability]?: boolean },
/**
 * Only the causes other than the role.
 */
exceptions: { [key in Capability]?: Cause }, report_interval_s: number,
/**
 * In the field, a higher rank takes the floor from a lower one.
 */
floor_rank: number,
/**
 * The device is to switch these off. With `camera`, the hub refuses pictures and clips too.
 */
disabled_features: Array<string>, grounds: Grounds,
/**
 * Set while the member is in distress.
 */
distress?: Lifeline,
/**
 * What a dispatcher has opened. The device must show each for as long as it is here.
 */
remote?: { [key in Remote]?: Opening }, };

export type PolicyEvent = { "type": "policy_pushed", member: MemberId, policy: Policy, } | { "type": "policy_acknowledged", member: MemberId, revision: number, } | { "type": "policy_delivered", member: MemberId, revision: number, } | { "type": "interval_changed", member: MemberId, report_interval_s: number, cause: Cause, } | { "type": "visibility_changed", member: MemberId, } | { "type": "override_changed", member: MemberId, terms: Override, };

export type Position = { lat: number, lon: number, time: Timestamp, accuracy_m?: number, speed_mps?: number,
/**
 * Clockwise from true north.
 */
heading_deg?: number,
/**
 * Too inaccurate, or too far too fast. It is drawn, but moves nobody between zones.
 */
doubtful: boolean, };

export type PositionEvent = { "type": "position_reported", member: MemberId, position: Position,
/**
 * Taken where `report_location` is denied, and so shown to nobody else.
 */
hidden?: boolean,
/**
 * The member's zones that this fix is outside of, but not clearly enough to leave.
 */
leaving?: Array<ZoneId>, } | { "type": "position_backfilled", member: MemberId, position: Position, hidden?: boolean, };

export type PositionsRequested = { asked: Array<MemberId>,
/**
 * Not asked, because `report_location` is denied them.
 */
hidden: Array<MemberId>, };

/**
 * The sender's policy rides on the answer, so a device that only reports gets it too.
 */
export type PositionsTaken = { rejected: Array<RejectedFix>,
/**
 * Rises with each change, except that of an interval which goes by distance.
 */
revision: number, capabilities: { [key in Capability]?: boolean },
/**
 * Only the causes other than the role.
 */
exceptions: { [key in Capability]?: Cause }, report_interval_s: number,
/**
 * In the field, a higher rank takes the floor from a lower one.
 */
floor_rank: number,
/**
 * The device is to switch these off. With `camera`, the hub refuses pictures and clips too.
 */
disabled_features: Array<string>, grounds: Grounds,
/**
 * Set while the member is in distress.
 */
distress?: Lifeline,
/**
 * What a dispatcher has opened. The device must show each for as long as it is here.
 */
remote?: { [key in Remote]?: Opening }, };

export type PresetEvent = { "type": "preset_saved", preset: PresetId, terms: PresetTerms, } | { "type": "preset_deleted", preset: PresetId, };

/**
 *The id of a preset.
 */
export type PresetId = string;

/**
 * As a command, it is saved, in place of any saved one of the same name.
 */
export type PresetTerms = { name: string, description: string, capabilities: { [key in Capability]?: boolean }, floor_rank: number | null, reporting: Reporting | null, disabled_features: Array<string>, };

export type Preview = {
/**
 * All whose devices would be told something new.
 */
affected: Array<MemberId>, entering: Array<MemberId>, leaving: Array<MemberId>, gain: { [key in Capability]?: Array<MemberId> }, lose: { [key in Capability]?: Array<MemberId> }, new_floor_rank: Array<MemberId>, new_interval: Array<MemberId>, new_features: Array<MemberId>, };

/**
 * An error, as RFC 9457 has it.
 */
export type Problem = { status: number, title: string,
/**
 * What programs match on. It never changes.
 */
code: string,
/**
 * What people read.
 */
detail: string,
/**
 * The path to the faulty part of the request, such as `circle.radius_m`.
 */
field?: string, };

/**
 * A welfare check or a roll call, as a rule or a dispatcher asks it.
 */
export type Question = {
/**
 * By default a roll call is of everyone, and a rule's welfare check of whoever set it off.
 * Administrators and dispatchers are asked only if they are listed by name.
 */
who?: Selector, text?: string, answer_s?: number, };

export type RadioSettings = {
/**
 * A device's id. With none it is the system's default.
 */
microphone: string | null, speaker: string | null,
/**
 * For the talkgroups that are not selected. With none they play on `speaker`.
 */
monitor_speaker: string | null,
/**
 * From -12 to 24.
 */
microphone_gain_db: number, auto_gain: boolean,
/**
 * One press of the global key starts talking, and the next stops.
 */
latch: boolean,
/**
 * A `KeyboardEvent.code` after any modifiers, as in `Control+Shift+KeyT`.
 */
global_key: string | null, };

/**
 * Gives the member's open alert, if they have one already.
 */
export type RaiseDistress = {
/**
 * Who is in distress, if not the caller. For dispatchers only.
 */
member?: MemberId, };

/**
 * The way by which a card was read.
 */
export type ReadChannel = "card" | "list" | "directory" | "export" | "stream";

export type Reading = { sensor: string, value: number,
/**
 * As people write it.
 */
unit: string, time: Timestamp, };

export type ReadingEvent = { "type": "reading_reported", member: MemberId, reading: Reading, };

export type ReceiverSource = { "kind": "serial", port: string, baud: number, } | { "kind": "gpsd", address: string, };

export type ReceiverStatus = { "state": "searching" } | { "state": "fixed", lat: number, lon: number, accuracy_m: number | null, } | { "state": "failed", cause: string, };

/**
 * Whom a message is for. Who that is, is settled when it is sent.
 */
export type Recipient = { "members": Array<MemberId> } | { "talkgroup": TalkgroupId } | { "zone": ZoneId };

/**
 * A past or running transmission, as one viewer may see it.
 */
export type Recording = { id: TransmissionId, member: MemberId,
/**
 * How it reached the viewer: always one talkgroup, or members.
 */
to: Target, talkgroups: Array<TalkgroupId>, all_call: boolean, tone: AlertTone | null,
/**
 * It came from a microphone that a dispatcher had opened.
 */
remote: boolean,
/**
 * Those who were allowed to hear any part of it.
 */
audience: Array<MemberId>, start: Timestamp,
/**
 * Of the sound that arrived.
 */
duration_ms: number,
/**
 * Where the talker was.
 */
place: Place | null,
/**
 * `null` while it runs.
 */
ended: EndReason | null,
/**
 * Whether there is sound, and the viewer may hear it.
 */
audible: boolean, };

export type Rehearsal = { rule: RuleTerms,
/**
 * Who is to set it off. By default, the first who would do so at once.
 */
subject?: MemberId,
/**
 * The rule that it would replace.
 */
replaces?: RuleId, };

/**
 * A fix that was left out of its batch.
 */
export type RejectedFix = {
/**
 * Its place in the batch, from 0.
 */
index: number, detail: string, };

export type Remote = "microphone" | "camera";

export type RemoteEvent = { "type": "remote_opened", member: MemberId, what: Remote, until: Timestamp, } | { "type": "remote_closed", member: MemberId, what: Remote, } | { "type": "device_ordered", member: MemberId, device: DeviceId, state: DeviceState, } | { "type": "device_told", member: MemberId, device: DeviceId, };

export type RemoteRequest = { what: Remote,
/**
 * 30 by default, and no longer than one transmission.
 */
seconds?: number, };

export type ReplayPosition = { transmission: TransmissionId, position_ms: number, };

export type ReportReading = {
/**
 * It ends in its unit, as `co_ppm` and `heart_rate_bpm` do.
 */
sensor: string, value: number,
/**
 * If given, it must be the unit in the name.
 */
unit?: string,
/**
 * When it was taken; by default, when it arrives.
 */
time?: Timestamp,
/**
 * Whose it is, if not the sender's. For administrators only.
 */
member?: MemberId, };

export type Reporting = { every_s: number, } | { near: Landmark, seconds_per_km: number, min_s: number, max_s: number, };

/**
 *The id of a disclosure request.
 */
export type RequestId = string;

/**
 * A request stands until the member's next fix, so a device that is offline gets it later.
 */
export type RequestPositions = { who: Selector, };

export type RequestState = "waiting" | "granted" | "refused";

/**
 * One of the field who is in the rescue talkgroup, and their way to the member in distress.
 */
export type Rescuer = { member: MemberId, callsign: string, distance_m: number | null,
/**
 * Clockwise from true north.
 */
bearing_deg: number | null, };

export type Role = "admin" | "commander" | "dispatcher" | "responder" | "guest";

export type RosterColumn = {
/**
 * From 1.
 */
number: number, header: string,
/**
 * `skip`, `callsign`, `role`, `discipline`, `first_name`, `last_name`, or a field's key after
 * `card.`, `expiry.` or `entry.`.
 */
meaning: string,
/**
 * Its first values.
 */
samples: Array<string>, };

/**
 * Nothing is imported while there is one.
 */
export type RosterFault = {
/**
 * As a spreadsheet numbers it. `null` for a fault of the whole file.
 */
row: number | null, kind: RosterFaultKind, detail: string, };

export type RosterFaultKind = "columns" | "ambiguous_date" | "duplicate_callsign" | "bad_value" | "refused";

/**
 * A row, as it was understood.
 */
export type RosterLine = { row: number, callsign: string,
/**
 * Each is a label and a value.
 */
values: Array<[string, string]>,
/**
 * `null` while the hub refuses a row.
 */
outcome: RowOutcome | null, };

/**
 * How many members.
 */
export type RosterOutcome = { added: number, changed: number, unchanged: number, };

export type RosterPreview = { columns: Array<RosterColumn>,
/**
 * The first of those that have no fault.
 */
rows: Array<RosterLine>,
/**
 * The first hundred.
 */
faults: Array<RosterFault>, fault_count: number,
/**
 * Every guess that reading took.
 */
notes: Array<string>, added: number, changed: number, unchanged: number, };

export type RowOutcome = "added" | "changed" | "unchanged";

export type Rule = { id: RuleId,
/**
 * The dispatcher in whose name it acts.
 */
author: MemberId, last_fired: Timestamp | null,
/**
 * When a timer next fires.
 */
due: Timestamp | null,
/**
 * If it is empty, the rule is named after what sets it off.
 */
name: string, when: Trigger,
/**
 * Who can set it off; `null` for anyone.
 */
who: Selector | null, then: Array<RuleAction>, paused: boolean, };

export type RuleAction = { "warn": Warn } | { "form_talkgroup": FormTalkgroup } | { "distress": Record<symbol, never> } | { "check": Question } | { "roll_call": Question };

/**
 * What is absent stays as it is.
 */
export type RuleChange = { name?: string, when?: Trigger,
/**
 * `null` lets anyone set it off.
 */
who?: Selector | null, then?: Array<RuleAction>, paused?: boolean, };

export type RuleEffect = { "effect": "warning", text: string, members: Array<MemberId>, } | { "effect": "distress", member: MemberId, } | { "effect": "talkgroup", name: string, members: Array<MemberId>, } | { "effect": "check", kind: CheckKind, members: Array<MemberId>, };

export type RuleEvent = { "type": "rule_saved", rule: RuleId, terms: RuleTerms, author: MemberId, } | { "type": "rule_deleted", rule: RuleId, name: string, } | { "type": "rule_armed", rule: RuleId, member: MemberId, since: Timestamp, } | { "type": "rule_fired", rule: RuleId, name: string, member: MemberId | null, } | { "type": "rule_reset", rule: RuleId, member: MemberId, };

/**
 *The id of a rule.
 */
export type RuleId = string;

/**
 * A rule to start from. Where it names the zone `z0`, one is yet to be chosen.
 */
export type RulePreset = { description: string, rule: RuleTerms, };

/**
 * A disclosure rule that the viewer may switch by hand.
 */
export type RuleSwitch = { rule: DisclosureId, name: string, fields: Array<string>, on: boolean, };

/**
 * What a dispatcher writes.
 */
export type RuleTerms = {
/**
 * If it is empty, the rule is named after what sets it off.
 */
name: string, when: Trigger,
/**
 * Who can set it off; `null` for anyone.
 */
who: Selector | null, then: Array<RuleAction>, paused: boolean, };

export type Safety = {
/**
 * How long an alarm waits to be acknowledged before each escalation.
 */
escalate_after_s: number,
/**
 * Devices this near to a member in distress alert too.
 */
nearby_m: number,
/**
 * How many of the nearest available members join a rescue talkgroup, unless a rule chooses.
 */
rescuers: number,
/**
 * The time to answer a check or a roll call.
 */
answer_s: number,
/**
 * From the call after a missed welfare check until distress.
 */
call_s: number, remote_microphone: boolean, remote_camera: boolean,
/**
 * `{zone}` stands for its name.
 */
evacuation_text: string, };

/**
 * What is absent stays as it is.
 */
export type SafetyChange = { escalate_after_s?: number, nearby_m?: number, rescuers?: number, answer_s?: number, call_s?: number, remote_microphone?: boolean, remote_camera?: boolean, evacuation_text?: string, };

/**
 * Text matches ignore case.
 */
export type Selector = { all: Array<Selector>, } | { any: Array<Selector>, } | { not: Selector, } | { members: Array<MemberId>, } | { role: Role, } | { discipline: Discipline, } | { card: { [key in string]: CardField }, } | { card_at_least: { [key in string]: number }, } | { in_zone: ZoneId, } | { in_talkgroup: TalkgroupId, } | { within_m: number, of: Landmark, } | { severity_at_least: number, } | { checked_in: IncidentId, } | { shares_talkgroup_with: Subject, } | { same_card: string, } | { withheld: boolean, };

export type SendMessage = { to: Recipient, text: string, };

/**
 * The one field that the caller keeps up themselves.
 */
export type SetAvailability = { availability: string, };

export type Settings = { agency: string | null,
/**
 * ISO 3166-1 alpha-2.
 */
country: string | null,
/**
 * The id of the chosen map.
 */
map: string | null,
/**
 * How often devices report their position.
 */
report_interval_s: number,
/**
 * Set for good in a demo's data folder. Every screen must say so.
 */
demo: Demo | null, safety: Safety, joining: JoinSwitch,
/**
 * Those that the agency has added.
 */
card_fields: Array<FieldSpec>, accounts: AccountSettings, };

export type SettingsEvent = { "type": "settings_changed", settings: Settings, };

export type SignInRequest = { callsign: string, password: Password, };

export type SignInTerm = { id: DeviceId, member: MemberId, expires: Timestamp, };

/**
 * From a console or device to the hub.
 */
export type Signal = { "type": "press",
/**
 * Any number; the answer repeats it.
 */
request: number, to: Target, } | { "type": "queue", request: number, to: Target, } | { "type": "release" } | { "type": "datagrams" } | { "type": "acknowledge", revision: number, } | { "type": "open_cards", cards: Array<OpenCard>, };

/**
 * The only time that the token is shown.
 */
export type SignedIn = { token: string, id: DeviceId, member: MemberId, expires: Timestamp, };

/**
 * Something in a file that does not come in.
 */
export type SkippedFeature = { name: string, reason: string, };

export type SoundDevice = { "state": "ready", name: string, } | { "state": "fallback", name: string, wanted: string, } | { "state": "missing", detail: string, };

export type SoundTest = "microphone" | "speaker" | "monitor_speaker";

/**
 * A dispatcher has the hub play a tone.
 */
export type SoundTone = { to: Target, tone: AlertTone, };

/**
 * The member whose card is read, or who set a rule off.
 */
export type Subject = "subject";

export type TalkState = { "state": "idle" } | { "state": "asking" } | { "state": "queued", position: number, } | { "state": "talking", transmission: TransmissionId, limit_ms: number, } | { "state": "refused", detail: string, } | { "state": "cut", detail: string, };

export type Talkgroup = { id: TalkgroupId, name: string, members: Array<MemberId>, patch: PatchId | null,
/**
 * Who has set the channel marker, if it is on.
 */
marker: MemberId | null,
/**
 * What chooses its members; `null` if they are listed by hand.
 */
who: Selector | null,
/**
 * Its members reach only each other and the dispatchers.
 */
closed: boolean,
/**
 * Where those whom `who` picks must be.
 */
area: Catchment | null,
/**
 * They have not answered yet.
 */
invited: Array<MemberId>,
/**
 * Its area does not invite them again until they have been away.
 */
declined: Array<MemberId>,
/**
 * They were let in by hand, and stay whatever `who` says.
 */
admitted: Array<MemberId>,
/**
 * They may invite and admit, as dispatchers do.
 */
delegates: Array<MemberId>, };

/**
 * What is absent stays as it is. `members` replaces the whole list.
 */
export type TalkgroupChange = { name?: string, members?: Array<MemberId>,
/**
 * The channel marker: a beep every ten seconds while nobody talks.
 */
marker?: boolean,
/**
 * `null` keeps those who are in it now, as a list.
 */
who?: Selector | null, closed?: boolean, area?: Catchment | null, };

export type TalkgroupEvent = { "type": "talkgroup_created", talkgroup: TalkgroupId, name: string, } | { "type": "talkgroup_renamed", talkgroup: TalkgroupId, name: string, } | { "type": "talkgroup_deleted", talkgroup: TalkgroupId, name: string, } | { "type": "talkgroup_joined", talkgroup: TalkgroupId, member: MemberId, } | { "type": "talkgroup_left", talkgroup: TalkgroupId, member: MemberId, } | { "type": "marker_changed", talkgroup: TalkgroupId, marker: MemberId | null, } | { "type": "talkgroup_terms_changed", talkgroup: TalkgroupId, who: Selector | null, closed: boolean, };

/**
 *The id of a talkgroup.
 */
export type TalkgroupId = string;

export type TalkgroupInvitation = { talkgroup: TalkgroupId, name: string,
/**
 * The inviter's callsign; `null` if it is by the area.
 */
by: string | null, };

/**
 * Whom a talker wants to reach.
 */
export type Target = { "talkgroup": TalkgroupId } | { "members": Array<MemberId> } | { "talkgroups": Array<TalkgroupId> } | { "everyone": Record<symbol, never> } | { "recorder": Record<symbol, never> } | { "open_microphone": Record<symbol, never> };

export type TileFormat = "vector" | "raster";

/**
 * What the layers and attributes of a vector map are called.
 */
export type TileSchema = "openmaptiles" | "protomaps";

/**
 * A moment, written as RFC 3339 in UTC to the millisecond.
 */
export type Timestamp = string;

/**
 * One press of the key, for as long as it lasts, as one viewer may see it.
 */
export type Transmission = { id: TransmissionId, member: MemberId,
/**
 * How it reaches the viewer: always one talkgroup, or members.
 */
to: Target,
/**
 * Every talkgroup that carries it, by multi-select, patch or all-call.
 */
talkgroups: Array<TalkgroupId>, all_call: boolean, tone: AlertTone | null,
/**
 * The recorded warning that the hub is playing. It is to be heard over other traffic.
 */
clip: ClipId | null,
/**
 * The talker is in distress. It too is to be heard over other traffic.
 */
distress: boolean,
/**
 * It comes from a microphone that a dispatcher has opened.
 */
remote: boolean,
/**
 * Those who may hear it. It reaches those of them who are connected.
 */
audience: Array<MemberId>,
/**
 * Those who are queued behind it, in order. Only dispatchers are told.
 */
waiting: Array<MemberId>, started: Timestamp, };

/**
 *The id of a transmission.
 */
export type TransmissionId = string;

export type Trigger = { entered: ZoneId, } | { left: ZoneId, } | { crossed: ZoneId, } | { nearing: ZoneId, within_m: number, } | { inside: ZoneId, for_s: number, } | { sensor: string, above?: number, below?: number,
/**
 * How long it must stay there.
 */
for_s?: number,
/**
 * How far it must come back before the rule can fire again. The default goes by the unit.
 */
margin?: number, } | { event: Mishap, } | { every_s: number, };

/**
 * A landmark that depends on where it is used.
 */
export type Understood = "centre" | "subject";

/**
 * From the hub to a console or device.
 */
export type Update = { "type": "snapshot",
/**
 * Tells this hub from every other. Ids mean something only within one hub.
 */
hub: string,
/**
 * New with each start of the hub. Sequence numbers of another epoch may have been lost.
 */
epoch: string,
/**
 * False while the journal cannot be written.
 */
recording: boolean, seq: number,
/**
 * The hub's clock, by which the age of a position is told.
 */
time: Timestamp, me: MemberId, settings: Settings, members: Array<MemberView>,
/**
 * Who is inside is told by each member's `zones`.
 */
zones: Array<Zone>, talkgroups: Array<Talkgroup>, transmissions: Array<Transmission>,
/**
 * Those that are not cleared, oldest first.
 */
alerts: Array<Alert>,
/**
 * The open ones, and the last few that closed.
 */
checks: Array<Check>, rules: Array<Rule>, markers: Array<Marker>, overlays: Array<Overlay>, agenda: Agenda, } | { "type": "changes" } & Changes | { "type": "heartbeat", time: Timestamp, } | { "type": "recording", recording: boolean, } | { "type": "policy" } & Policy | { "type": "transmission" } & Transmission | { "type": "transmission_ended", id: TransmissionId, reason: EndReason, } | { "type": "floor_granted", request: number, transmission: TransmissionId,
/**
 * The hub cuts the transmission after this long.
 */
limit_ms: number, } | { "type": "floor_refused", request: number, code: string, detail: string, } | { "type": "floor_queued", request: number,
/**
 * From 1.
 */
position: number, } | { "type": "messages", messages: Array<Message>, } | { "type": "alerts", alerts: Array<Alert>, } | { "type": "checks", checks: Array<Check>, } | { "type": "locate" } | { "type": "datagram_offer",
/**
 * The SHA-256 of the certificate that QUIC will show.
 */
fingerprint: string,
/**
 * To be sent, once, as the first unidirectional stream.
 */
ticket: string, } | { "type": "agenda" } & Agenda | { "type": "card", member: MemberId, as: MemberId | null,
/**
 * `null` if the viewer knows of no such member.
 */
view: CardView | null, };

/**
 * Longitude, then latitude. An altitude after them is dropped.
 */
export type Vertex = [number, number];

/**
 * One stay on scene.
 */
export type Visit = { member: MemberId, callsign: string, arrived: Timestamp, arrived_by: Way, left: Timestamp | null, left_by: Way | null, };

/**
 * What has become of voice packets since the hub started.
 */
export type VoiceCounters = { relayed: number, malformed: number, oversized: number,
/**
 * From a connection that did not hold the floor for them.
 */
floorless: number, too_fast: number,
/**
 * Connections closed because they had stopped reading.
 */
listeners_cut_off: number, };

export type VoiceEvent = { "type": "voice_recorded", transmission: TransmissionId,
/**
 * Of all the stretches so far.
 */
duration_ms: number, place: Place | null, };

export type VoicePath = "datagrams" | "stream";

/**
 * A warning, as a rule or a dispatcher gives it.
 */
export type Warn = {
/**
 * In a rule, `{callsign}`, `{zone}` and `{value}` stand for what set it off.
 */
text: string,
/**
 * In a rule, by default the member who set it off.
 */
to?: Selector,
/**
 * A picture, or a recording that plays over other traffic.
 */
clip?: ClipId, };

/**
 * What makes a message a warning. Its `read` mark is the acknowledgement, so a device sends that
 * only when its owner presses for it.
 */
export type Warning = { rule: RuleId | null,
/**
 * Who set it off.
 */
subject: MemberId | null, clip: ClipId | null,
/**
 * The area that somebody is in without its access level. Such a warning is the hub's own,
 * whoever it is sent as.
 */
breach?: ZoneId, };

/**
 * How somebody came to be checked in, or out.
 */
export type Way = "password" | "device" | "badge" | "dispatcher" | "staging" | "walked_off" | "closing" | "removal";

/**
 * One of the layers that a WMS offers.
 */
export type WmsLayer = {
/**
 * What goes in `layers`.
 */
name: string, title: string, };

/**
 * One with no shape has an empty `MultiPolygon` for its geometry.
 */
export type Zone = { id: ZoneId, can_undo: boolean, name: string,
/**
 * `#rrggbb`, or `null` to leave it to the console.
 */
color: string | null, capabilities: { [key in Capability]?: boolean },
/**
 * Where zones overlap the higher wins; at equal priority, deny wins.
 */
priority: number,
/**
 * How far outside a fix must be for the member to leave at once.
 */
exit_margin_m: number,
/**
 * From 0 to 9, for those inside; `null` leaves it alone.
 */
floor_rank: number | null, reporting: Reporting | null,
/**
 * What a device inside is to switch off: `camera`, or the name of an app.
 */
disabled_features: Array<string>,
/**
 * Whom it binds; `null` is whoever is inside.
 */
who: Selector | null,
/**
 * What holds for those whom `who` picks while they are not inside.
 */
outside: { [key in Capability]?: boolean }, follows: Follows | null, area_m2: number,
/**
 * A place where its outline crosses itself. The ground on both sides of it counts as inside.
 */
crosses_at?: Place, } & ({ "geometry": Geometry } | { "circle": Circle });

/**
 * What is absent stays as it is, and `null` clears. A set or a list is replaced whole.
 */
export type ZoneChange = { name?: string, color?: string, geometry?: Geometry, circle?: Circle, around?: Around,
/**
 * Whether the caller's console redraws the zone as they pan.
 */
follow_view?: boolean, who?: Selector | null, capabilities?: { [key in Capability]?: boolean }, outside?: { [key in Capability]?: boolean } | null, priority?: number, exit_margin_m?: number, floor_rank?: number | null, reporting?: Reporting | null, disabled_features?: Array<string>, };

export type ZoneEvent = { "type": "zone_created", zone: ZoneId, terms: ZoneTerms, area: Area, } | { "type": "zone_changed", zone: ZoneId, terms: ZoneTerms, } | { "type": "zone_reshaped", zone: ZoneId, area: Area, } | { "type": "zone_deleted", zone: ZoneId, name: string, } | { "type": "zone_entered", zone: ZoneId, member: MemberId, cause: Movement, } | { "type": "zone_left", zone: ZoneId, member: MemberId, cause: Movement, } | { "type": "zone_crossed", zone: ZoneId, member: MemberId, } | { "type": "zone_carried", zone: ZoneId, place: Place, } | { "type": "zone_assigned", zone: ZoneId, member: MemberId, assigned: boolean, } | { "type": "zone_kept", zone: ZoneId, } | { "type": "zone_undone", zone: ZoneId, };

/**
 *The id of a zone.
 */
export type ZoneId = string;

export type ZonePreset = {
/**
 * `null` for one that comes with Cordon or from the configuration.
 */
id: PresetId | null, name: string, description: string, capabilities: { [key in Capability]?: boolean }, floor_rank: number | null, reporting: Reporting | null, disabled_features: Array<string>, };

export type ZoneTerms = { name: string,
/**
 * `#rrggbb`, or `null` to leave it to the console.
 */
color: string | null, capabilities: { [key in Capability]?: boolean },
/**
 * Where zones overlap the higher wins; at equal priority, deny wins.
 */
priority: number,
/**
 * How far outside a fix must be for the member to leave at once.
 */
exit_margin_m: number,
/**
 * From 0 to 9, for those inside; `null` leaves it alone.
 */
floor_rank: number | null, reporting: Reporting | null,
/**
 * What a device inside is to switch off: `camera`, or the name of an app.
 */
disabled_features: Array<string>,
/**
 * Whom it binds; `null` is whoever is inside.
 */
who: Selector | null,
/**
 * What holds for those whom `who` picks while they are not inside.
 */
outside: { [key in Capability]?: boolean }, follows: Follows | null, };

export type ZoneWithMembers = { members: Array<MemberId>, id: ZoneId, can_undo: boolean, name: string,
/**
 * `#rrggbb`, or `null` to leave it to the console.
 */
color: string | null, capabilities: { [key in Capability]?: boolean },
/**
 * Where zones overlap the higher wins; at equal priority, deny wins.
 */
priority: number,
/**
 * How far outside a fix must be for the member to leave at once.
 */
exit_margin_m: number,
/**
 * From 0 to 9, for those inside; `null` leaves it alone.
 */
floor_rank: number | null, reporting: Reporting | null,
/**
 * What a device inside is to switch off: `camera`, or the name of an app.
 */
disabled_features: Array<string>,
/**
 * Whom it binds; `null` is whoever is inside.
 */
who: Selector | null,
/**
 * What holds for those whom `who` picks while they are not inside.
 */
outside: { [key in Capability]?: boolean }, follows: Follows | null, area_m2: number,
/**
 * A place where its outline crosses itself. The ground on both sides of it counts as inside.
 */
crosses_at?: Place, } & ({ "geometry": Geometry } | { "circle": Circle });
