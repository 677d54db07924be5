<!-- The strip along the bottom: the talkgroups, and the talk key. -->
<script lang="ts">
  import { Plus } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import TalkButton from "./TalkButton.svelte";
  import TalkgroupTile from "./TalkgroupTile.svelte";

  const desk = useDesk();
  const talkgroups = $derived([...desk.picture.talkgroups.values()]);
</script>

<footer>
  <div class="talkgroups" role="group" aria-label="Talkgroups">
    {#each talkgroups as talkgroup (talkgroup.id)}
      <TalkgroupTile {talkgroup} />
    {/each}
  </div>
  <button
    class="row dim add"
    aria-label="Add a talkgroup"
    title="Add a talkgroup"
    onclick={() => (desk.dialog = { kind: "talkgroup", talkgroup: null })}
  >
    <Icon of={Plus} />
    {#if talkgroups.length === 0}Add a talkgroup{/if}
  </button>
  <TalkButton />
</footer>

<style>
  footer {
    display: flex;
    flex: none;
    height: 84px;
    padding: 10px 14px;
    border-top: 1px solid var(--line);
  }

  .talkgroups {
    display: grid;
    margin-bottom: -10px;
    overflow: auto hidden;
    grid-auto-columns: minmax(212px, 320px);
    grid-auto-flow: column;
    grid-template-rows: 63px;
  }

  .add {
    flex: none;
    margin-right: auto;
    padding: 0 10px;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-l);
  }

  .add:hover {
    background: var(--raised);
    color: var(--text);
  }
</style>
