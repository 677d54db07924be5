// The thirteen capabilities, as the console names and groups them.
import type { Capability } from "../api/generated/api";

const GROUPS = ["Voice", "Media", "Location and feeds"] as const;

interface Naming {
  group: (typeof GROUPS)[number];
  label: string;
  /** Follows "No", as in "No group calls". */
  thing: string;
}

export const CAPABILITIES: Record<Capability, Naming> = {
  call_dispatcher: {
    group: "Voice",
    label: "Call dispatcher",
    thing: "calls to dispatch",
  },
  call_group: { group: "Voice", label: "Call group", thing: "group calls" },
  call_individual: {
    group: "Voice",
    label: "Call a member",
    thing: "calls to members",
  },
  listen: { group: "Voice", label: "Listen", thing: "listening" },
  take_floor: { group: "Voice", label: "Take the floor", thing: "talking" },
  share_dispatcher: {
    group: "Media",
    label: "Send to dispatcher",
    thing: "media to dispatch",
  },
  share_group: {
    group: "Media",
    label: "Send to group",
    thing: "media to groups",
  },
  share_individual: {
    group: "Media",
    label: "Send to a member",
    thing: "media to members",
  },
  receive_media: { group: "Media", label: "Receive", thing: "incoming media" },
  report_location: {
    group: "Location and feeds",
    label: "Share position",
    thing: "position sharing",
  },
  see_team: {
    group: "Location and feeds",
    label: "See the team",
    thing: "team positions",
  },
  follow_feeds: {
    group: "Location and feeds",
    label: "Follow feeds",
    thing: "following feeds",
  },
  post_feeds: {
    group: "Location and feeds",
    label: "Post to feeds",
    thing: "posting to feeds",
  },
};

export const ALL_CAPABILITIES = Object.keys(CAPABILITIES) as Capability[];

export const CAPABILITY_GROUPS = GROUPS.map((title) => ({
  title,
  capabilities: ALL_CAPABILITIES.filter(
    (name) => CAPABILITIES[name].group === title,
  ),
}));
