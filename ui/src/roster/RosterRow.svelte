<!-- One member in the roster. The list around it takes the keyboard. -->
<script lang="ts">
  import { BatteryLow, Hand, Hourglass, Mic, MicOff, WifiOff } from "lucide";
  import type { MemberView } from "../api/generated/api";
  import Emblem from "../cards/Emblem.svelte";
  import Icon from "../controls/Icon.svelte";
  import { contactWith, lowBatteryOf } from "../joining/contact";
  import { formatAge } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { statusOf } from "./status";

  interface Props {
    member: MemberView;
    onchoose: (adding: boolean) => void;
  }

  let { member, onchoose }: Props = $props();
  const desk = useDesk();
  const { picture, selection } = desk;
  const fix = $derived(picture.fixOf(member));
  const readAtMs = $derived(
    Math.max(
      ...Object.values(member.readings).map(({ time }) => Date.parse(time)),
    ),
  );
  const status = $derived(statusOf(member, picture));
  const contact = $derived(contactWith(member, picture.nowMs));
  const battery = $derived(lowBatteryOf(member));
</script>

<button
  id="unit-{member.id}"
  class="list-row"
  role="option"
  tabindex="-1"
  aria-selected={selection.ids.has(member.id)}
  data-testid="unit-{member.id}"
  onclick={(event) => {
    event.currentTarget.closest<HTMLElement>("[role=listbox]")?.focus();
    onchoose(event.shiftKey || event.ctrlKey || event.metaKey);
  }}
  oncontextmenu={({ clientX: x, clientY: y }) =>
    desk.actions.offer(member.id, selection.ids, { x, y })}
  ondblclick={() => (desk.dialog = { kind: "card", member: member.id })}
>
  <Emblem
    discipline={member.discipline}
    stale={fix?.stale}
    sensor={member.sensor}
    distress={picture.distressed.has(member.id)}
  />
  <span class="lines grow">
    <strong class="clip">{member.callsign}</strong>
    <span class="clip small {status.tone}">{status.text}</span>
  </span>
  {#if member.override}
    <span
      class="row warn"
      role="img"
      aria-label="Overridden"
      title="Overridden by a dispatcher"
    >
      <Icon of={Hand} size={14} />
    </span>
  {/if}
  {#if battery !== null}
    <span
      class="row warn"
      role="img"
      aria-label="Battery {battery}%"
      title="Battery {battery}%"
    >
      <Icon of={BatteryLow} size={15} />
    </span>
  {/if}
  {#if picture.talking.has(member.id)}
    <span class="row good"><Icon of={Mic} size={14} /></span>
  {:else if picture.queued.has(member.id)}
    <span class="row warn"><Icon of={Hourglass} size={14} /></span>
  {:else if contact === "no_voice" && !member.sensor}
    <span
      class="row dim"
      role="img"
      aria-label="No voice"
      title="No voice: their app reports, but cannot hear a call"
    >
      <Icon of={MicOff} size={13} />
    </span>
  {:else if contact === "offline" && !member.sensor}
    <span class="row dim" role="img" aria-label="Offline" title="Offline">
      <Icon of={WifiOff} size={13} />
    </span>
  {/if}
  {#if member.sensor}
    {#if readAtMs > 0}
      <span class="small figures dim" title="Age of the reading">
        {formatAge(picture.nowMs - readAtMs)}
      </span>
    {/if}
  {:else if fix}
    <span
      class={["small figures", fix.stale ? "warn" : "dim"]}
      title="Age of the position"
    >
      {formatAge(fix.ageMs)}
    </span>
  {/if}
</button>
