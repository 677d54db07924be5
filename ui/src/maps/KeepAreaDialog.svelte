<!-- Sizes the area in view in a remote archive, and begins to download it. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { AreaSize, MapArea } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import Dialog from "../controls/Dialog.svelte";
  import Select from "../controls/Select.svelte";
  import { formatSize } from "../messages/media";
  import { useDesk } from "../shell/desk.svelte";
  import OnlineMapDialog from "./OnlineMapDialog.svelte";
  import { detailAt, isOnline } from "./wording";

  const MOST_CHOICES = 4;

  let { onclose }: { onclose: () => void } = $props();
  const { hub, atlas, steering } = useDesk();
  const { west = 0, south = 0, east = 0, north = 0 } = steering.bounds ?? {};
  const bounds: MapArea["bounds"] = [west, south, east, north];
  const attempt = new Attempt();
  const archives = $derived(
    atlas.maps?.filter(({ source }) => source === "remote_archive") ?? [],
  );
  const usualId = $derived(
    (archives.find((map) => map === atlas.chosen) ?? archives[0])?.id ?? "",
  );
  let archiveId = $derived(usualId);
  const archive = $derived(archives.find(({ id }) => id === archiveId));
  /** The most detailed first. Null until the hub has answered. */
  let sizes = $state.raw<AreaSize[] | null>(null);
  let size = $derived(sizes?.[0]);
  let name = $state("");
  let adding = $state(false);

  $effect(() => {
    if (!archiveId) return;
    let isWanted = true;
    sizes = attempt.problem = null;
    hub.maps.estimate(archiveId, { bounds }).then(
      (all) => {
        // A zoom that adds nothing lies beyond where the archive has data.
        const useful = all.filter(
          ({ tiles }, at) => tiles > (all[at - 1]?.tiles ?? 0),
        );
        if (isWanted) sizes = useful.slice(-MOST_CHOICES).reverse();
      },
      (error) => isWanted && (attempt.problem = Problem.of(error)),
    );
    return () => (isWanted = false);
  });

  async function download() {
    const area = {
      bounds,
      max_zoom: size?.max_zoom,
      name: name.trim() || undefined,
    };
    if (
      size &&
      (await attempt.run(() => atlas.downloads.begin(archiveId, area)))
    )
      onclose();
  }
</script>

<Dialog
  title="Keep this area offline"
  problem={attempt.problem}
  {onclose}
  onsubmit={download}
>
  {#if atlas.chosen && isOnline(atlas.chosen) && !archives.includes(atlas.chosen)}
    <p class="well small prose">
      {atlas.chosen.name} comes from a tile server. Most of those forbid downloading
      areas, so Cordon never does; what has been seen of it stays in the hub's cache.
    </p>
  {/if}
  {#if !archive}
    <p class="prose">
      An area is cut out of a PMTiles archive on a web server, and this hub
      knows of none yet.
    </p>
  {:else}
    <div class="field">
      <span>From</span>
      <Select
        label="From"
        bind:value={archiveId}
        options={archives.map(({ id, name }) => ({ value: id, label: name }))}
      />
    </div>
    <div class="field" role="radiogroup" aria-label="Detail">
      <span>Detail</span>
      {#each sizes ?? [] as one (one.max_zoom)}
        <label class="row well">
          <input
            type="radio"
            name="detail"
            checked={one === size}
            onchange={() => (size = one)}
          />
          To zoom {one.max_zoom}
          <span class="grow clip dim">
            {archive.schema && detailAt(one.max_zoom)}
          </span>
          <strong class="figures">{formatSize(one.bytes)}</strong>
        </label>
      {/each}
      {#if !sizes}
        {#if !attempt.problem}<p class="dim" role="status">
            Sizing the area in view…
          </p>{/if}
      {:else if !sizes[0]}
        <p class="warn">The archive has nothing here.</p>
      {:else if sizes[0].max_zoom < archive.max_zoom}
        <p class="small warn prose">
          The archive goes to zoom {archive.max_zoom}, but not for all of this
          area at once. Zoom in to keep a smaller one in more detail.
        </p>
      {/if}
    </div>
    <label class="field">
      <span>Name</span>
      <input
        class="input"
        placeholder="Part of {archive.name}"
        bind:value={name}
      />
    </label>
  {/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    {#if archive}
      <button class="button primary" disabled={!size || attempt.busy}>
        Download {size && formatSize(size.bytes)}
      </button>
    {:else}
      <button
        type="button"
        class="button primary"
        onclick={() => (adding = true)}
      >
        Add an archive
      </button>
    {/if}
  {/snippet}
</Dialog>
{#if adding}<OnlineMapDialog
    usualKind="archive"
    onclose={() => (adding = false)}
  />{/if}

<style>
  input[type="radio"] {
    accent-color: var(--accent);
  }
</style>
