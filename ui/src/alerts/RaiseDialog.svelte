<!-- Asks before distress is raised, for it sounds an alarm at every console. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import { firstClick } from "../controls/first-click";
  import { useDesk } from "../shell/desk.svelte";

  const desk = useDesk();
  const { picture, hub } = desk;
  const attempt = new Attempt();
  const member = $derived(picture.members.get(desk.actions.raisingFor ?? ""));

  function onclose() {
    desk.actions.raisingFor = attempt.problem = null;
  }

  async function raise() {
    const id = member?.id;
    if (id && (await attempt.run(() => hub.safety.raiseDistress(id))))
      onclose();
  }
</script>

{#if member}
  <Dialog
    title="Raise distress for {member.id === picture.meId
      ? 'yourself'
      : member.callsign}?"
    widthPx={420}
    problem={attempt.problem}
    {onclose}
  >
    <p class="prose">
      Every console sounds the alarm, those nearby are alerted, and a rescue
      talkgroup forms.
    </p>
    {#snippet actions()}
      <button type="button" class="button" onclick={onclose}>Cancel</button>
      <button
        type="button"
        class="button danger"
        data-first
        onclick={firstClick(raise)}
      >
        Raise distress
      </button>
    {/snippet}
  </Dialog>
{/if}
