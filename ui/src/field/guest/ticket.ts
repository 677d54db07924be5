// What a guest holds while they wait to be admitted. It outlasts a reload, for the link may be spent.
import type { GuestTicket } from "../../api/generated/api";
import { isObject, Keepsake } from "../link/keepsake";

export const keptTicket = new Keepsake<GuestTicket>("ticket", isObject);
