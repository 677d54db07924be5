<!-- What an open card has just gained or lost, and the way to ask for more of it. -->
<script lang="ts">
  import { Eye, EyeOff, LockKeyhole } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { Hub } from "../api/hub";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { fieldsInWords } from "../disclosure/wording";
  import type { Picture } from "../live/picture.svelte";
  import type { OpenCard } from "./open-cards.svelte";

  let { open, hub, picture }: { open: OpenCard; hub: Hub; picture: Picture } =
    $props();
  const asking = new Attempt();
  const words = (fields: string[]) => fieldsInWords(fields, picture.ownFields);
  const mayAsk = $derived(open.view?.may_ask ?? []);
  const unmet = $derived(
    picture.agenda.requests.filter(
      ({ viewer, member, state }) =>
        viewer === (open.as ?? picture.meId) &&
        member === open.member &&
        state !== "granted",
    ),
  );
</script>

{#if open.change}
  {@const { gained, lost } = open.change}
  {#if gained.length > 0}
    <p class="row well small accent" role="status">
      <Icon of={Eye} size={14} />Now shown: {words(gained)}
    </p>
  {/if}
  {#if lost.length > 0}
    <p class="row well small warn" role="status">
      <Icon of={EyeOff} size={14} />No longer shown: {words(lost)}
    </p>
  {/if}
{/if}
{#each unmet as { id, state, fields } (id)}
  <p class="row well small" class:warn={state === "refused"} role="status">
    <Icon of={LockKeyhole} size={14} />
    {state === "refused" ? "Refused" : "Waiting for an answer"}: {words(fields)}
  </p>
{/each}
{#if mayAsk.length > 0}
  <div class="row well small">
    <Icon of={LockKeyhole} size={14} />
    <span class="grow prose">On request: {words(mayAsk)}</span>
    {#if open.as}
      <span class="dim">They may ask</span>
    {:else}
      <button
        type="button"
        class="button"
        onclick={() => asking.run(() => hub.cards.askToSee(open.member))}
      >
        Ask to see
      </button>
    {/if}
  </div>
  <ProblemNote detail={asking.problem?.message} />
{/if}
