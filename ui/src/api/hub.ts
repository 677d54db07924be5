// The hub's routes, typed.
import type { Backend } from "../backend/backend";
import { CardRoutes } from "./cards";
import { DoorRoutes } from "./doors";
import { FileRoutes } from "./files";
import { FindingRoutes } from "./finding";
import { MapRoutes } from "../maps/routes";
import type * as Api from "./generated/api";
import { IncidentRoutes } from "./incidents";
import { JoiningRoutes } from "./joining";
import { at, query, Routes } from "./routes";
import { SafetyRoutes } from "./safety";

export class Hub extends Routes {
  readonly cards: CardRoutes;
  readonly incidents: IncidentRoutes;
  readonly doors: DoorRoutes;
  readonly safety: SafetyRoutes;
  readonly joining: JoiningRoutes;
  readonly files: FileRoutes;
  readonly finding: FindingRoutes;
  readonly maps: MapRoutes;

  constructor(backend: Pick<Backend, "request">) {
    super(backend);
    this.cards = new CardRoutes(backend);
    this.incidents = new IncidentRoutes(backend);
    this.doors = new DoorRoutes(backend);
    this.safety = new SafetyRoutes(backend);
    this.joining = new JoiningRoutes(backend);
    this.files = new FileRoutes(backend);
    this.finding = new FindingRoutes(backend);
    this.maps = new MapRoutes(backend);
  }

  addMember(member: Api.AddMember) {
    return this.json<Api.AddedMember>("POST", "/members", member);
  }

  changeMember(id: Api.MemberId, change: Api.MemberChange) {
    return this.send("PATCH", at`/members/${id}`, change);
  }

  removeMember(id: Api.MemberId) {
    return this.send("DELETE", at`/members/${id}`);
  }

  addDevice(id: Api.MemberId) {
    return this.json<Api.EnrolledDevice>(
      "POST",
      at`/members/${id}/devices`,
      {},
    );
  }

  async photo(id: Api.MemberId) {
    return new Blob([await this.send("GET", at`/members/${id}/photo`)]);
  }

  setPhoto(id: Api.MemberId, photo: Blob) {
    return this.send("PUT", at`/members/${id}/photo`, photo);
  }

  override(id: Api.MemberId, change: Api.OverrideChange) {
    return this.send("PATCH", at`/members/${id}/override`, change);
  }

  clearOverride(id: Api.MemberId) {
    return this.send("DELETE", at`/members/${id}/override`);
  }

  trail(id: Api.MemberId) {
    return this.list<Api.Position>(at`/members/${id}/trail?limit=3600`);
  }

  reportPosition(place: Api.Place) {
    return this.json<Api.PositionsTaken>("POST", "/positions", [place]);
  }

  requestPositions(who: Api.Selector) {
    return this.json<Api.PositionsRequested>("POST", "/position-requests", {
      who,
    });
  }

  addZone(zone: Api.NewZone) {
    return this.json<Api.Zone>("POST", "/zones", zone);
  }

  changeZone(id: Api.ZoneId, change: Api.ZoneChange) {
    return this.json<Api.Zone>("PATCH", at`/zones/${id}`, change);
  }

  previewZone(id: Api.ZoneId, change: Api.ZoneChange) {
    return this.json<Api.Preview>("POST", at`/zones/${id}/preview`, change);
  }

  undoZone(id: Api.ZoneId) {
    return this.send("POST", at`/zones/${id}/undo`);
  }

  removeZone(id: Api.ZoneId) {
    return this.send("DELETE", at`/zones/${id}`);
  }

  placeMarker(marker: Api.MarkerTerms) {
    return this.json<Api.Marker>("POST", "/markers", marker);
  }

  replaceMarker(id: Api.MarkerId, marker: Api.MarkerTerms) {
    return this.send("PUT", at`/markers/${id}`, marker);
  }

  removeMarker(id: Api.MarkerId) {
    return this.send("DELETE", at`/markers/${id}`);
  }

  presets() {
    return this.list<Api.ZonePreset>("/presets");
  }

  savePreset(preset: Api.PresetTerms) {
    return this.send("POST", "/presets", preset);
  }

  removePreset(id: Api.PresetId) {
    return this.send("DELETE", at`/presets/${id}`);
  }

  async selection(who: Api.Selector, subject?: Api.MemberId) {
    return (
      await this.json<Api.Page<Api.MemberId>>("POST", "/selections", {
        who,
        subject,
      })
    ).items;
  }

  addTalkgroup(talkgroup: Api.CreateTalkgroup) {
    return this.json<Api.Talkgroup>("POST", "/talkgroups", talkgroup);
  }

  changeTalkgroup(id: Api.TalkgroupId, change: Api.TalkgroupChange) {
    return this.send("PATCH", at`/talkgroups/${id}`, change);
  }

  removeTalkgroup(id: Api.TalkgroupId) {
    return this.send("DELETE", at`/talkgroups/${id}`);
  }

  addToTalkgroup(id: Api.TalkgroupId, member: Api.MemberId) {
    return this.send("PUT", at`/talkgroups/${id}/members/${member}`);
  }

  removeFromTalkgroup(id: Api.TalkgroupId, member: Api.MemberId) {
    return this.send("DELETE", at`/talkgroups/${id}/members/${member}`);
  }

  dropFromCall(members: Api.MemberId[]) {
    return this.send("POST", "/call-drops", { members });
  }

  makePatch(talkgroups: Api.TalkgroupId[]) {
    return this.json<Api.Patch>("POST", "/patches", { talkgroups });
  }

  clearPatch(id: Api.PatchId) {
    return this.send("DELETE", at`/patches/${id}`);
  }

  soundTone(tone: Api.SoundTone) {
    return this.send("POST", "/tones", tone);
  }

  cut(id: Api.TransmissionId) {
    return this.send("POST", at`/transmissions/${id}/cut`);
  }

  recordings(limit: number, talkgroup: Api.TalkgroupId | null) {
    return this.json<Api.Page<Api.Recording>>(
      "GET",
      `/transmissions?${query({ order: "newest", limit, talkgroup })}`,
    );
  }

  recordingsHeardBy(heard_by: Api.MemberId, since: Api.Timestamp) {
    return this.list<Api.Recording>(
      `/transmissions?${query({ order: "newest", heard_by, since })}`,
    );
  }

  audio(id: Api.TransmissionId) {
    return this.send("GET", at`/transmissions/${id}/audio`);
  }

  voiceCounters() {
    return this.json<Api.VoiceCounters>("GET", "/voice/counters");
  }

  messages(limit: number, after: string | null) {
    return this.json<Api.Page<Api.Message>>(
      "GET",
      `/messages?${query({ order: "newest", limit, after })}`,
    );
  }

  sendMessage(message: Api.SendMessage) {
    return this.json<Api.Message>("POST", "/messages", message);
  }

  sendFile(to: Api.Recipient, text: string, file: File) {
    return this.json<Api.Message>(
      "POST",
      `/attachments?${query({ filename: file.name, text, ...to })}`,
      file,
    );
  }

  file(path: string) {
    return this.send("GET", path);
  }

  attachment(id: Api.MessageId) {
    return this.send("GET", at`/messages/${id}/attachment`);
  }

  mark(marks: Api.MarkMessages) {
    return this.send("POST", "/me/marks", marks);
  }

  identity() {
    return this.json<Api.Identity>("GET", "/identity");
  }

  newestEvents(types: readonly string[], limit: number) {
    return this.list<Api.EventRecord>(
      at`/events?order=newest&limit=${limit}&type=${types.join()}`,
    );
  }

  changeSettings(change: Api.ChangeSettings) {
    return this.send("PATCH", "/settings", change);
  }
}
