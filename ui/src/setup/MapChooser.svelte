<!-- Chooses the map that every console of this hub shows, or adds one from a file. -->
<script lang="ts">
  import { Check, FileUp, Map as MapIcon, Square } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import FileButton from "../controls/FileButton.svelte";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let { offerNone = false }: { offerNone?: boolean } = $props();
  const { atlas, picture } = useDesk();
  const choosing = new Attempt();
  const adding = new Attempt();
  const choices = $derived([
    ...(atlas.maps ?? []),
    ...(offerNone ? [null] : []),
  ]);
</script>

<div class="stack choices" role="group" aria-label="Maps">
  {#each choices as map (map?.id)}
    {@const chosen = (map?.id ?? null) === picture.settings.map}
    <button
      type="button"
      class="button choice"
      aria-pressed={chosen}
      onclick={() => choosing.run(() => atlas.choose(map))}
    >
      <Icon of={map ? MapIcon : Square} />
      <span class="clip">{map?.name ?? "Plain ground"}</span>
      <span class="grow clip small dim">
        {map ? `${map.format}, to zoom ${map.max_zoom}` : "no map"}
      </span>
      {#if chosen}<Icon of={Check} />{/if}
    </button>
  {/each}
  <FileButton
    accept=".mbtiles"
    disabled={adding.busy}
    onpick={(file) => adding.run(() => atlas.add(file.name, file))}
  >
    <Icon of={FileUp} />{adding.busy
      ? "Adding the map…"
      : "Add an MBTiles file"}
  </FileButton>
  <ProblemNote detail={(adding.problem ?? choosing.problem)?.message} />
</div>

<style>
  .choices {
    gap: 6px;
  }

  .choice {
    height: 36px;
    gap: var(--space-2);
    text-align: left;
  }

  .button.choice[aria-pressed="true"] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
</style>
