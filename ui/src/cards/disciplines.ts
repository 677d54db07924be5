// How each discipline and role is named and pictured. A discipline's colour is the token of the same name.
import {
  Biohazard,
  Cross,
  Flag,
  Flame,
  Gauge,
  LifeBuoy,
  Shield,
  User,
  type IconNode,
} from "lucide";
import type { Discipline, Role } from "../api/generated/api";

export const DISCIPLINES: Record<
  Discipline,
  { label: string; icon: IconNode }
> = {
  fire: { label: "Fire", icon: Flame },
  medical: { label: "Medical", icon: Cross },
  police: { label: "Police", icon: Shield },
  hazmat: { label: "Hazmat", icon: Biohazard },
  rescue: { label: "Rescue", icon: LifeBuoy },
  command: { label: "Command", icon: Flag },
  other: { label: "Other", icon: User },
};

/** An instrument looks the same whichever service it belongs to. */
export const SENSOR = { label: "Sensor", icon: Gauge };

export const ROLES: Record<Role, string> = {
  responder: "Responder",
  guest: "Guest",
  dispatcher: "Dispatcher",
  commander: "Commander",
  admin: "Administrator",
};

/** Whether the role works at a console rather than in the field. */
export function dispatches(role: Role): boolean {
  return role !== "responder" && role !== "guest";
}

/** Mirrors the hub's rule, only so that no control is offered that it would refuse. */
export function mayManage(actor: Role, subject: Role): boolean {
  return actor === "admin" || (dispatches(actor) && !dispatches(subject));
}
