<!-- The foot of a zone's panel: what a push would do or has done, and the buttons that act on the zone. -->
<script lang="ts">
  import { LocateFixed, MessageSquare, Trash } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Preview, Zone, ZoneChange } from "../api/generated/api";
  import { Inquiry } from "../api/inquiry.svelte";
  import EvacuationNote from "../checks/EvacuationNote.svelte";
  import Confirmation from "../controls/Confirmation.svelte";
  import { firstClick } from "../controls/first-click";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import Acknowledgements from "./Acknowledgements.svelte";
  import { changeCount, changeOf } from "./draft";
  import PushPreview from "./PushPreview.svelte";

  let { zone }: { zone: Zone } = $props();
  const desk = useDesk();
  const { picture, zoning, hub, actions, toasts } = desk;
  const attempt = new Attempt();
  const preview = new Inquiry<Preview>();
  let deleting = $state(false);

  const id = $derived(zone.id);
  const draft = $derived(zoning.drafts[id]);
  const bound = $derived(picture.boundBy(id));
  // As text, so that a zone that only moves does not ask again and again.
  const question = $derived(draft && JSON.stringify(changeOf(zone, draft)));
  const affected = $derived(
    preview.outdated ? 0 : (preview.answer?.affected.length ?? 0),
  );

  $effect(() => {
    attempt.problem = null;
    if (!question) return void (preview.answer = null);
    const change: ZoneChange = JSON.parse(question);
    return preview.keepAsking(() => hub.previewZone(id, change));
  });

  async function undo() {
    const { name } = zone;
    await hub.undoZone(id);
    toasts.say("good", `The last change to ${name} is undone`);
  }
</script>

<footer class="stack">
  <EvacuationNote zone={id} />
  {#if draft}
    <PushPreview {preview} changes={changeCount(draft)} />
  {:else}
    <Acknowledgements members={bound} />
  {/if}
  <ProblemNote detail={attempt.problem?.message} />
  <div class="row">
    <button
      class="button primary grow"
      data-testid="push"
      disabled={!draft || attempt.busy}
      onclick={() => attempt.run(() => zoning.push(zone))}
    >
      {affected > 0 ? `Push to ${count(affected, "member")}` : "Push"}
    </button>
    {#if draft}
      <button class="button" onclick={() => zoning.discardDraft(zone)}>
        Discard
      </button>
    {:else}
      <button
        class="button"
        title="Take back the last change to this zone"
        disabled={!zone.can_undo || attempt.busy}
        onclick={firstClick(() => attempt.run(undo))}
      >
        Undo
      </button>
    {/if}
    {#if !draft}
      <IconButton
        icon={MessageSquare}
        label="Message those inside"
        class="button square"
        onclick={() => desk.writeTo({ zone: id })}
      />
      <IconButton
        icon={LocateFixed}
        label="Ask those inside for positions"
        class="button square"
        onclick={() => actions.askPositions({ in_zone: id })}
      />
      <IconButton
        icon={Trash}
        label="Delete"
        class="button square danger"
        onclick={() => (deleting = true)}
      />
    {/if}
    <button
      class="button danger"
      aria-label="Evacuate {zone.name}"
      onclick={() => (desk.dialog = { kind: "evacuate", zone: id })}
    >
      Evacuate
    </button>
  </div>
</footer>

{#if deleting}
  <Confirmation
    question="Delete {zone.name}?"
    consequence="Its rules stop holding at once{bound.length > 0
      ? ` for ${count(bound.length, 'member')}`
      : ''}."
    verb="Delete zone"
    act={() => zoning.remove(zone)}
    onclose={() => (deleting = false)}
  />
{/if}

<style>
  footer {
    gap: var(--space-2);
    padding: var(--space-2) 14px 10px;
    border-top: 1px solid var(--line);
  }

  .row {
    gap: var(--space-1);
  }

  .button {
    padding: 0 var(--space-2);
  }
</style>
