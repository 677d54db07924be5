<!-- The whole of one alert: its reasons, every rescuer, and the member's microphone and camera. -->
<script lang="ts">
  import { X } from "lucide";
  import { untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { Alert, MemberId } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import RemoteControl from "../remote/RemoteControl.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import { candidatesFor } from "./rescue";
  import { situationOf, wayOf } from "./wording";

  let { alert }: { alert: Alert } = $props();
  const { picture, hub } = useDesk();
  const attempt = new Attempt();
  let chosen = $state("");

  const member = $derived(picture.members.get(alert.member));
  const sent = $derived(alert.rescuers.length);
  // Not sorted again as people walk: the list would shift while it is being read.
  const options = $derived.by(() => {
    void sent;
    return untrack(() => [
      { value: "", label: "Choose a rescuer, nearest first" },
      ...candidatesFor(alert, picture).map(({ id, callsign }) => ({
        value: id,
        label: callsign,
      })),
    ]);
  });

  async function add() {
    if (await attempt.run(() => hub.addToTalkgroup(alert.talkgroup, chosen)))
      chosen = "";
  }

  const remove = (rescuer: MemberId) =>
    attempt.run(() => hub.removeFromTalkgroup(alert.talkgroup, rescuer));
</script>

<div
  class="panel"
  {@attach (panel) => panel.scrollIntoView({ block: "nearest" })}
>
  <div class="stack">
    <p class="small prose" aria-live="off">
      {capitalised(situationOf(alert, picture))}
    </p>
    <ul class="chips" aria-label="Rescuers" aria-live="off">
      {#each alert.rescuers as rescuer (rescuer.member)}
        <li class="chip">
          <strong class="clip">{rescuer.callsign}</strong>
          <span class="figures">{wayOf(rescuer)}</span>
          <button
            class="row"
            aria-label="Remove {rescuer.callsign} from the rescue"
            onclick={() => remove(rescuer.member)}
          >
            <Icon of={X} size={14} />
          </button>
        </li>
      {/each}
    </ul>
    <div class="row">
      <Select label="Rescuer to add" {options} bind:value={chosen} />
      <button class="button" disabled={!chosen} onclick={add}>
        Add rescuer
      </button>
    </div>
    <ProblemNote detail={attempt.problem?.message} />
  </div>
  {#if member && member.id !== picture.meId}<RemoteControl {member} />{/if}
</div>

<style>
  .panel {
    --control: 28px;

    display: grid;
    align-items: start;
    gap: var(--space-5);
    padding: var(--space-2) 14px;
    background: var(--panel);
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  .stack {
    gap: 6px;
  }
</style>
