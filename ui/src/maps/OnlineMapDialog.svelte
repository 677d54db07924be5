<!-- Adds a tile server, a WMS or a remote PMTiles archive. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { WmsLayer } from "../api/generated/api";
  import Choices from "../controls/Choices.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { USUAL_PERCENT } from "./OverlayRow.svelte";

  type Kind = "xyz" | "wms" | "archive";

  const KINDS = {
    xyz: {
      label: "Tile server",
      example: "https://tiles.example/{z}/{x}/{y}.png",
      note: "What has been seen stays in the hub's cache when the network goes.",
    },
    wms: {
      label: "WMS",
      example: "https://gis.example/wms",
      note: "It is laid over the map, and asked again every two minutes.",
    },
    archive: {
      label: "PMTiles archive",
      example: "https://maps.example/country.pmtiles",
      note: "Whole areas of it can be kept offline.",
    },
  };
  const CHOICES = (["xyz", "wms", "archive"] as const).map((value) => ({
    value,
    label: KINDS[value].label,
  }));

  let {
    usualKind = "xyz",
    onclose,
  }: { usualKind?: Kind; onclose: () => void } = $props();
  const { hub, atlas, steering } = useDesk();
  const attempt = new Attempt();
  let kind = $derived(usualKind);
  let url = $state("");
  let name = $state("");
  let attribution = $state("");
  let offered = $state.raw<WmsLayer[]>([]);
  let layer = $state("");
  const needsLayers = $derived(
    kind === "wms" && offered.length === 0 && !/[?&]layers=[^&]/i.test(url),
  );
  const usualName = $derived(
    offered.find((one) => one.name === layer)?.title ||
      layer ||
      KINDS[kind].label,
  );

  function forgetLayers() {
    offered = [];
    layer = "";
  }

  async function listLayers() {
    offered = await hub.maps.wmsLayers(url);
    layer = offered[0]?.name ?? "";
    if (!layer) throw new Error("This WMS offers no layers.");
  }

  async function add() {
    const map = await hub.maps.addOnline({
      url,
      name: name.trim() || usualName,
      near: { lat: steering.centre.lat, lon: steering.centre.lon },
      layers: layer || undefined,
      attribution: attribution.trim() || undefined,
    });
    onclose();
    if (map.source === "wms")
      await atlas.change(map, { overlay_percent: USUAL_PERCENT });
    else await atlas.adopt(map);
  }
</script>

<Dialog
  title="Add an online map"
  problem={attempt.problem}
  precious={url !== ""}
  {onclose}
  onsubmit={() => attempt.run(needsLayers ? listLayers : add)}
>
  <Choices
    wide
    label="Kind"
    value={kind}
    choices={CHOICES}
    onchoose={(chosen) => {
      kind = chosen;
      forgetLayers();
    }}
  />
  <label class="field">
    <span>Address</span>
    <input
      class="input"
      data-first
      required
      autocomplete="off"
      spellcheck="false"
      placeholder={KINDS[kind].example}
      aria-invalid={attempt.blames("url")}
      bind:value={url}
      oninput={forgetLayers}
    />
  </label>
  <p class="small dim prose">
    {KINDS[kind].note} Only the hub talks to the server, so a key in the address reaches
    no phone.
  </p>
  {#if offered.length > 0}
    <div class="field">
      <span>Layer</span>
      <Select
        label="Layer"
        bind:value={layer}
        options={[...new Map(offered.map((one) => [one.name, one.title]))].map(
          ([value, title]) => ({ value, label: title || value }),
        )}
      />
    </div>
  {/if}
  <label class="field">
    <span>Name</span>
    <input
      class="input"
      placeholder={usualName}
      aria-invalid={attempt.blames("name")}
      bind:value={name}
    />
  </label>
  <label class="field">
    <span>Credit, as the server's terms ask</span>
    <input
      class="input"
      aria-invalid={attempt.blames("attribution")}
      bind:value={attribution}
    />
  </label>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>
      {#if attempt.busy}Asking the server…{:else if needsLayers}List its layers{:else}Add{/if}
    </button>
  {/snippet}
</Dialog>
