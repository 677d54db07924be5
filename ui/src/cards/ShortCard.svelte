<!-- The short ID card: who this is, and what a zone has taken from them. -->
<script lang="ts">
  import DistressNote from "../alerts/DistressNote.svelte";
  import type { MemberView } from "../api/generated/api";
  import BreachNote from "../incidents/BreachNote.svelte";
  import LatestReadings from "../readings/LatestReadings.svelte";
  import { hasGrounds } from "../remote/openings";
  import RemoteControl from "../remote/RemoteControl.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { overrideInBrief, restrictions } from "./causes";
  import { ROLES, SENSOR } from "./disciplines";
  import { fieldText } from "./fields";
  import MapCard from "./MapCard.svelte";
  import Portrait from "./Portrait.svelte";
  import Presence from "./Presence.svelte";
  import UnverifiedNote from "./UnverifiedNote.svelte";

  let { member }: { member: MemberView } = $props();
  const desk = useDesk();
  const { picture } = desk;
  // There is no room here to say why not: the full card does that.
  const remotable = $derived(
    (picture.safety?.remote_microphone || picture.safety?.remote_camera) &&
      member.id !== picture.meId &&
      hasGrounds(member, picture),
  );
  const name = $derived(fieldText(member.card, "name"));
  const post = $derived(
    [
      fieldText(member.card, "title") ||
        (member.sensor ? SENSOR.label : ROLES[member.role]),
      fieldText(member.card, "agency"),
    ]
      .filter(Boolean)
      .join(" · "),
  );
</script>

<MapCard label="Short card" testid="short-card">
  {#snippet header()}
    <Portrait {member} widthPx={56} />
    <div class="lines grow">
      <h2 class="clip">{member.callsign}</h2>
      {#if name !== member.callsign}<span class="clip">{name}</span>{/if}
      <span class="small dim prose">{post}</span>
      <Presence {member} />
    </div>
  {/snippet}
  {#if remotable}<RemoteControl {member} />{/if}
  <DistressNote {member} />
  <BreachNote {member} />
  <UnverifiedNote {member} />
  <LatestReadings {member} />
  {#each restrictions(member, picture.zones) as { loss, why } (why)}
    <p class="well small prose">{loss} <span class="dim">{why}</span></p>
  {/each}
  {#if member.override}
    <p class="well row small">
      <span class="grow warn prose">
        Overridden: {overrideInBrief(member.override)}
      </span>
      <button class="link" onclick={() => desk.actions.handBack([member])}>
        Hand back
      </button>
    </p>
  {/if}
  {#snippet actions()}
    <button
      class="button grow"
      data-testid="open-full-card"
      onclick={() => (desk.dialog = { kind: "card", member: member.id })}
    >
      Full card
    </button>
  {/snippet}
</MapCard>
