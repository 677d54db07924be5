<!-- What is amiss with the map, its downloads, and the credit for what is shown. Its parts wrap in the row of the map's footer. -->
<script lang="ts">
  import { CloudDownload, CloudOff, Map as MapIcon } from "lucide";
  import { untrack } from "svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { closestZoomOf, covers, extentOfMap } from "../map/extent";
  import { useDesk } from "../shell/desk.svelte";
  import DownloadNote from "./DownloadNote.svelte";
  import LookButton from "./LookButton.svelte";
  import { troubleOf } from "./wording";

  const desk = useDesk();
  const { steering, atlas } = desk;
  const away = $derived(
    atlas.chosen && steering.view && !covers(atlas.chosen, steering.view)
      ? atlas.chosen
      : null,
  );
  const troubled = $derived(atlas.shown.filter(({ trouble }) => trouble));
  const linked = $derived(desk.link.state === "online");
  const openMaps = () => (desk.dialog = { kind: "maps" });

  $effect(() => {
    if (linked) untrack(() => void atlas.downloads.refresh());
  });
</script>

{#if atlas.absence}
  <p class="floating row small note">
    <span class="clip">{atlas.absence}</span>
    <button class="accent" onclick={openMaps}>Choose a map</button>
  </p>
{:else if away}
  <p class="floating row small note">
    <span class="clip">No map here.</span>
    <button class="accent" onclick={() => steering.visit(extentOfMap(away))}>
      Go to {away.name}
    </button>
  </p>
{:else if atlas.chosen && (steering.view?.zoom ?? 0) > closestZoomOf(atlas.chosen)}
  <p class="floating row small note">
    {atlas.chosen.name} has no detail this close.
  </p>
{/if}
<div class="stack corner">
  {#each troubled as map (map.id)}
    <p class="floating row small warn trouble" role="status">
      <Icon of={CloudOff} size={14} />{troubleOf(map)}
    </p>
  {/each}
  {#each atlas.downloads.all as download (download.id)}
    <DownloadNote {download} />
  {/each}
  <div class="row strip">
    <p class="dim">{atlas.credit}</p>
    {#if atlas.chosen?.source === "remote_archive"}
      <IconButton
        icon={CloudDownload}
        label="Keep this area offline"
        onclick={() => (desk.dialog = { kind: "keep-area" })}
      />
    {/if}
    <LookButton class="icon-button" />
    <IconButton icon={MapIcon} label="Maps and layers" onclick={openMaps} />
  </div>
</div>

<style>
  .note,
  .trouble {
    padding: 3px 9px;
    border-radius: var(--radius);
    box-shadow: none;
  }

  .note {
    margin: var(--space-2) var(--space-3) 10px;
  }

  .note button {
    flex: none;
    font-weight: 600;
    pointer-events: auto;
  }

  .corner {
    min-width: 0;
    align-items: flex-end;
    margin-left: auto;
    gap: var(--space-1);
  }

  .corner > :global(.floating) {
    max-width: 420px;
    margin-right: var(--space-2);
  }

  .strip {
    gap: 0;
    padding: 0 2px 0 var(--space-2);
    border-top-left-radius: var(--radius-s);
    background: var(--panel);
    font-size: var(--text-xs);
  }

  .strip p:not(:empty) {
    margin-right: var(--space-1);
    overflow-wrap: anywhere;
  }

  .strip :global(.icon-button) {
    width: 26px;
    height: 24px;
    pointer-events: auto;
  }
</style>
