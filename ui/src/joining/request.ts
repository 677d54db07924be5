// From what the dispatcher has chosen to the code to ask for, or to what is still missing.
import type {
  App,
  Discipline,
  JoinCodeRequest,
  Joining,
  MemberView,
  Talkgroup,
  TalkgroupId,
} from "../api/generated/api";
import { isTracker } from "./apps";

export interface JoinForm {
  app: App;
  who: "newcomer" | "member";
  callsign: string;
  role: "responder" | "guest";
  discipline: Discipline;
  /** Empty for none. */
  talkgroup: TalkgroupId;
  /** The callsign of the member who is to get another device. */
  member: string;
  host: string;
  /** Whether a tracker keeps to TLS though the plain port is open. */
  encrypted: boolean;
}

export type Wish = { request: JoinCodeRequest } | { obstacle: string };

/** The chosen address, unless the hub has lost it. */
export function hostOf(
  { host }: JoinForm,
  { hosts }: Joining,
): string | undefined {
  return hosts.includes(host) ? host : hosts[0];
}

export function isPlain(
  { app, encrypted }: JoinForm,
  { ports }: Joining,
): boolean {
  return isTracker(app) && !encrypted && ports.plain !== null;
}

/** The phone asks for the callsign, so one such code can follow another. */
export function isNameless({ newcomer }: JoinCodeRequest): boolean {
  return newcomer !== undefined && newcomer.callsign === undefined;
}

export function wishOf(
  form: JoinForm,
  joining: Joining,
  members: MemberView[],
): Wish {
  const { app, role, discipline, talkgroup } = form;
  const port = joining.ports[app === "tak" || app === "mumble" ? app : "page"];
  if (port === null)
    return {
      obstacle: joining.open
        ? "The port for this app could not be opened."
        : "Switch on “Let phones join”, and the code appears here.",
    };
  const host = hostOf(form, joining);
  if (!host)
    return {
      obstacle:
        "The hub's computer is on no network, so no phone can reach it. Connect it to the phones' Wi-Fi, or start a hotspot on it. No internet is needed.",
    };
  const way = { app, host, ...(isPlain(form, joining) && { plain: true }) };
  if (form.who === "member") {
    const wanted = form.member.trim().toLowerCase();
    const member = members.find(
      ({ callsign }) => callsign.toLowerCase() === wanted,
    );
    return member
      ? { request: { ...way, member: member.id } }
      : { obstacle: "Choose the member, and the code appears here." };
  }
  const callsign = form.callsign.trim() || undefined;
  if (!callsign && app !== "page")
    return { obstacle: "Type their callsign, and the code appears here." };
  const talkgroups = talkgroup ? [talkgroup] : [];
  return {
    request: { ...way, newcomer: { callsign, role, discipline, talkgroups } },
  };
}

/** Starts with the first of the talkgroups that takes members by hand. */
export function firstForm(
  member: MemberView | undefined,
  talkgroups: (Talkgroup | null)[],
): JoinForm {
  return {
    app: "page",
    who: member ? "member" : "newcomer",
    callsign: "",
    role: "responder",
    discipline: "fire",
    talkgroup: talkgroups.find((group) => group && !group.who)?.id ?? "",
    member: member?.callsign ?? "",
    host: "",
    encrypted: false,
  };
}
