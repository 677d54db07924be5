<!-- The patches that are running, and making another. -->
<script lang="ts">
  import { SvelteSet } from "svelte/reactivity";
  import { Attempt } from "../api/attempt.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { count, listed } from "../shell/wording";
  import { patchesOf } from "./patches";

  let { onclose }: { onclose: () => void } = $props();
  const { hub, picture, channels } = useDesk();
  const attempt = new Attempt();
  const ticked = new SvelteSet(channels.selectedIds);

  const patches = $derived(patchesOf(picture.talkgroups.values()));
  const free = $derived(
    [...picture.talkgroups.values()].filter(({ patch }) => !patch),
  );
  const chosen = $derived(free.filter(({ id }) => ticked.has(id)));

  async function make() {
    await hub.makePatch(chosen.map(({ id }) => id));
    channels.setMultiSelect(false);
    onclose();
  }
</script>

<Dialog
  title="Patches"
  problem={attempt.problem}
  {onclose}
  onsubmit={() => attempt.run(make)}
>
  <p class="dim">
    Patched talkgroups hear each other and share one floor, until the patch is
    cleared.
  </p>
  {#if patches.length > 0}
    <ul class="stack" aria-label="Patches">
      {#each patches as { id, label, talkgroups } (id)}
        <li class="row well">
          <span class="badge patch">{label}</span>
          <span class="grow prose">
            {listed(
              talkgroups.map(({ name }) => name),
              Infinity,
            )}
          </span>
          <button
            type="button"
            class="button danger"
            aria-label="Clear {label}"
            onclick={() => attempt.run(() => hub.clearPatch(id))}
          >
            Clear
          </button>
        </li>
      {/each}
    </ul>
  {/if}
  <fieldset>
    <legend class="caption">New patch</legend>
    {#if free.length < 2}
      <p class="dim">
        A talkgroup can be in one patch only, and fewer than two are free.
      </p>
    {:else}
      {#each free as { id, name, members } (id)}
        <label class="row">
          <input
            type="checkbox"
            bind:checked={
              () => ticked.has(id),
              (on) => (on ? ticked.add(id) : ticked.delete(id))
            }
          />
          <span class="grow clip">{name}</span>
          <span class="small dim">{count(members.length, "member")}</span>
        </label>
      {/each}
    {/if}
  </fieldset>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Done</button>
    <button class="button primary" disabled={chosen.length < 2 || attempt.busy}>
      {chosen.length < 2
        ? "Tick two or more"
        : `Patch ${chosen.length} talkgroups`}
    </button>
  {/snippet}
</Dialog>

<style>
  ul {
    gap: var(--space-2);
  }

  legend {
    padding: 0 0 var(--space-1);
  }

  label {
    height: var(--control);
    cursor: pointer;
  }
</style>
