// Each capability as its owner is told of it. A phrase is followed by where or why it holds.
import type { Capability } from "../../api/generated/api";

export interface Phrase {
  off: string;
  /** Only for what a responder does not usually have: the rest is no news when it is on. */
  on?: string;
}

/** The most pressing first. */
export const PHRASES: Record<Capability, Phrase> = {
  take_floor: { off: "Talking is off" },
  call_group: { off: "Group calls are off" },
  call_dispatcher: { off: "Calls to the dispatcher are off" },
  listen: { off: "Listening is off" },
  call_individual: {
    off: "Calls to other members are off",
    on: "You can call other members",
  },
  share_group: { off: "Group messages are off" },
  share_dispatcher: { off: "Messages to the dispatcher are off" },
  share_individual: {
    off: "Messages to other members are off",
    on: "You can write to other members",
  },
  receive_media: { off: "Messages to you are held back" },
  report_location: { off: "Your position is hidden" },
  see_team: {
    off: "Your team is hidden",
    on: "You can see your team on the map",
  },
  follow_feeds: { off: "Feeds are off", on: "You can follow feeds" },
  post_feeds: { off: "Posting to feeds is off", on: "You can post to feeds" },
};
