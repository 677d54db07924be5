<!-- Whether a member is free, can be reached, and is where the map says. -->
<script lang="ts">
  import type { MemberView } from "../api/generated/api";
  import { contactWith } from "../joining/contact";
  import { formatAge } from "../live/time";
  import { motionOf } from "../roster/motion";
  import { waitOf } from "../roster/status";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import { availabilityTone, fieldText } from "./fields";

  let { member }: { member: MemberView } = $props();
  const { picture } = useDesk();

  const CONTACTS = {
    voice: { text: "", tone: "dim" },
    no_voice: { text: "no voice", tone: "dim" },
    offline: { text: "offline", tone: "warn" },
  };

  const facts = $derived.by(() => {
    const availability = fieldText(member.card, "availability");
    const fix = picture.fixOf(member);
    const quality = [fix?.stale && "stale", fix?.doubtful && "doubtful"]
      .filter(Boolean)
      .join(", ");
    const position = fix
      ? `${quality} fix ${formatAge(fix.ageMs)} ago`.trim()
      : "no position";
    const wait = waitOf(member, picture.nowMs);
    if (member.sensor)
      return [{ text: fix ? "fixed in place" : position, tone: "dim" }];
    return [
      { text: availability, tone: availabilityTone(availability) },
      { text: position, tone: quality ? "warn" : "dim" },
      { text: wait ? `locating, asked ${wait} ago` : "", tone: "accent" },
      CONTACTS[contactWith(member, picture.nowMs)],
      { text: fix && !fix.stale ? motionOf(fix) : "", tone: "dim" },
    ].filter(({ text }) => text);
  });
</script>

<p class="small prose">
  {#each facts as { text, tone }, index (index)}
    <span class={tone}>{index === 0 ? capitalised(text) : text}</span>
  {/each}
</p>

<style>
  span + span::before {
    color: var(--text-dim);
    content: " · ";
  }
</style>
