<!-- Chooses the map that every console of this hub shows, or adds one from a file. -->
<script lang="ts">
  import {
    Check,
    Earth,
    FileUp,
    Globe,
    Layers,
    Map as MapIcon,
    Trash2,
  } from "lucide";
  import type { Snippet } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { MapEntry } from "../api/generated/api";
  import { asDropped } from "../backend/backend";
  import FileButton from "../controls/FileButton.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { isOnline, summary } from "../maps/wording";
  import { useDesk } from "../shell/desk.svelte";

  interface Props {
    offerNone?: boolean;
    onremove?: (map: MapEntry) => void;
    /** More ways to add a map. Without them, a button leads to the dialog that has them. */
    children?: Snippet;
  }

  let { offerNone = false, onremove, children }: Props = $props();
  const desk = useDesk();
  const { atlas, picture, hub, backend } = desk;
  const choosing = new Attempt();
  const adding = new Attempt();
  const choices = $derived([
    ...(atlas.maps ?? []),
    ...(offerNone ? [null] : []),
  ]);

  async function add(picked: File) {
    for (const file of asDropped([picked], backend))
      await atlas.adopt(await hub.files.addMap(file));
  }
</script>

<div class="stack choices" role="group" aria-label="Maps">
  {#each choices as map (map?.id)}
    {@const chosen = (map?.id ?? null) === picture.settings.map}
    <div class="row">
      <button
        type="button"
        class="button choice"
        aria-pressed={chosen}
        onclick={() => choosing.run(() => atlas.choose(map))}
      >
        <Icon of={map ? (isOnline(map) ? Globe : MapIcon) : Earth} />
        <span class="clip">{map?.name ?? "World outlines"}</span>
        <span class="grow clip small dim">{map ? summary(map) : "no map"}</span>
        {#if chosen}<Icon of={Check} />{/if}
      </button>
      {#if onremove && map && map.source !== "built_in"}
        <IconButton
          icon={Trash2}
          label="Remove {map.name}"
          onclick={() => onremove(map)}
        />
      {/if}
    </div>
  {/each}
  <div class="row ways">
    <FileButton
      title="PMTiles or MBTiles. It can also be dropped on the window."
      disabled={adding.busy}
      onpick={(file) => adding.run(() => add(file))}
    >
      <Icon of={FileUp} />{adding.busy ? "Adding the map…" : "Add a map file"}
    </FileButton>
    {#if children}
      {@render children()}
    {:else}
      <button
        type="button"
        class="button"
        onclick={() => (desk.dialog = { kind: "maps" })}
      >
        <Icon of={Layers} />Online maps and layers
      </button>
    {/if}
  </div>
  <ProblemNote detail={(adding.problem ?? choosing.problem)?.message} />
</div>

<style>
  .choices,
  .row {
    gap: 6px;
  }

  .choice {
    min-width: 0;
    height: 36px;
    flex: 1;
    gap: var(--space-2);
    text-align: left;
  }

  .button.choice[aria-pressed="true"] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }

  .ways {
    flex-wrap: wrap;
  }

  .ways :global(.button) {
    flex: auto;
  }
</style>
