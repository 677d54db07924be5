<!-- The strip along the bottom: the talkgroups, and the talk key. With many talkgroups it opens out into rows. -->
<script lang="ts">
  import { ChevronsDown, ChevronsUp, Plus } from "lucide";
  import { rescuesFirst } from "../alerts/rescue";
  import FilterField from "../controls/FilterField.svelte";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import TalkButton from "./TalkButton.svelte";
  import TalkgroupTile from "./TalkgroupTile.svelte";

  const TILE_PX = 214;
  const GAP_PX = 8;
  const desk = useDesk();
  let roomPx = $state(Infinity);
  let wantsRows = $state(false);
  let query = $state("");

  const talkgroups = $derived(rescuesFirst(desk.picture));
  const overflows = $derived(
    talkgroups.length * (TILE_PX + GAP_PX) - GAP_PX > roomPx,
  );
  const inRows = $derived(wantsRows && overflows);
  const shown = $derived(
    talkgroups.filter(
      ({ name }) =>
        !inRows || name.toLowerCase().includes(query.trim().toLowerCase()),
    ),
  );

  const add = () => (desk.dialog = { kind: "talkgroup", talkgroup: null });

  function chooseFirst() {
    if (!shown[0]) return;
    desk.switchboard.choose(shown[0].id);
    wantsRows = false;
    query = "";
  }

  function onwheel(event: WheelEvent & { currentTarget: HTMLElement }) {
    if (!inRows) event.currentTarget.scrollLeft += event.deltaY;
  }
</script>

<div class="strip" style:--tile="{TILE_PX}px">
  <div class="room" bind:clientWidth={roomPx}>
    <div
      class="talkgroups"
      class:inRows
      role="group"
      aria-label="Talkgroups"
      {onwheel}
    >
      {#each shown as talkgroup (talkgroup.id)}
        <TalkgroupTile {talkgroup} />
      {:else}
        {#if inRows}
          <p class="row dim">No talkgroup has that name.</p>
        {:else}
          <button class="dim outline" onclick={add}>
            <Icon of={Plus} />Add a talkgroup
          </button>
        {/if}
      {/each}
    </div>
  </div>
  <div class="tools">
    {#if overflows}
      <button
        class="dim outline"
        aria-label="Show all {talkgroups.length} talkgroups"
        title="Show all {talkgroups.length} talkgroups"
        aria-expanded={inRows}
        onclick={() => (wantsRows = !inRows)}
      >
        <Icon of={inRows ? ChevronsDown : ChevronsUp} size={14} />
        <span class="small figures">{talkgroups.length}</span>
      </button>
    {/if}
    {#if talkgroups.length > 0}<button
        class="dim outline"
        aria-label="Add a talkgroup"
        title="Add a talkgroup"
        onclick={add}
      >
        <Icon of={Plus} />
      </button>{/if}
  </div>
  <div class="key">
    {#if inRows}
      <div class="row">
        <FilterField
          label="Find a talkgroup"
          bind:value={query}
          onenter={chooseFirst}
        />
      </div>
    {/if}
    <TalkButton />
  </div>
</div>

<style>
  .strip {
    display: flex;
    flex: none;
    padding: var(--space-2) 14px 0;
    border-top: 1px solid var(--line);
  }

  .room {
    flex: 1;
    min-width: 0;
    margin-right: var(--space-2);
  }

  .talkgroups {
    display: grid;
    height: calc(var(--tile-height) + var(--space-2));
    gap: var(--space-2);
    overflow: auto hidden;
    grid-auto-columns: minmax(var(--tile), 380px);
    grid-auto-flow: column;
    grid-auto-rows: var(--tile-height);
  }

  .inRows {
    height: calc(3 * (var(--tile-height) + var(--space-2)));
    overflow: hidden auto;
    grid-auto-flow: row;
    grid-template-columns: repeat(auto-fill, minmax(var(--tile), 1fr));
  }

  .tools,
  .key {
    display: flex;
    flex: none;
    flex-direction: column;
    margin-bottom: var(--space-2);
  }

  .tools {
    width: 40px;
    height: var(--tile-height);
    align-self: flex-end;
    gap: var(--space-1);
  }

  .outline {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 2px;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius);
  }

  .outline:hover {
    background: var(--raised);
    color: var(--text);
  }

  .key {
    width: calc(var(--zone-panel) - 29px);
    justify-content: space-between;
    margin-left: var(--space-2);
  }
</style>
