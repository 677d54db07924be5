<!-- Instant recall at the foot of the side panel, where it hides none of the map. -->
<script lang="ts">
  import { X } from "lucide";
  import { untrack } from "svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import CallList from "./CallList.svelte";
  import Player from "./Player.svelte";

  const desk = useDesk();
  const { recall, picture } = desk;
  const filters = $derived([
    { value: "", label: "All calls" },
    ...[...picture.talkgroups.values()].map(({ id, name }) => ({
      value: id,
      label: name,
    })),
  ]);
  const onAir = $derived([...picture.transmissions.keys()].join());

  // The stream does not carry recordings, but each begins and ends with a transmission.
  $effect(() => {
    void onAir;
    if (desk.link.state === "online") untrack(() => void recall.refresh());
  });
</script>

<section class:listed={recall.listed} aria-label="Instant recall">
  <header class="row">
    <h2 class="caption grow">Recall</h2>
    {#if recall.listed}
      <div class="row small filter">
        <Select
          label="Calls on"
          options={filters}
          bind:value={
            () => recall.talkgroup ?? "", (id) => void recall.filter(id || null)
          }
        />
      </div>
    {/if}
    <IconButton icon={X} label="Close recall" onclick={() => recall.close()} />
  </header>
  {#if recall.listed}<CallList />{/if}
  {#if recall.problem}
    <div class="problem"><ProblemNote detail={recall.problem} /></div>
  {/if}
  {#if recall.current}<Player call={recall.current} />{/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    border-top: 1px solid var(--line-strong);
    background: var(--ground);
  }

  .listed {
    height: 58%;
  }

  header {
    gap: var(--space-1);
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
  }

  h2 {
    font-size: var(--text-xs);
  }

  .filter {
    --control: 28px;

    width: 160px;
  }

  .problem {
    padding: 0 var(--space-3) var(--space-2);
  }
</style>
