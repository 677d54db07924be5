<!-- Whom a zone binds, and what holds for them while they are outside it. -->
<script lang="ts">
  import type { Zone } from "../api/generated/api";
  import Choices from "../controls/Choices.svelte";
  import { same } from "../live/same";
  import Matches from "../selectors/Matches.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import CapabilityTable from "./CapabilityTable.svelte";
  import { LISTEN_ONLY } from "./draft";
  import { hasShape } from "./shape";

  let { zone }: { zone: Zone } = $props();
  const desk = useDesk();
  const { zoning } = desk;
  const { who, outside } = $derived(zoning.rulesOf(zone));
  let detailed = $state(false);
  const kind = $derived.by(() => {
    if (detailed) return "custom";
    if (same(outside, {})) return "asis";
    return same(outside, LISTEN_ONLY) ? "listen" : "custom";
  });

  function choose(next: string) {
    detailed = next === "custom";
    if (!detailed)
      zoning.want(zone, { outside: next === "listen" ? LISTEN_ONLY : {} });
  }
</script>

<div class="row">
  <h3 class="caption grow">It binds</h3>
  {#if who && hasShape(zone)}
    <button
      class="link"
      onclick={() => zoning.want(zone, { who: null, outside: {} })}
    >
      Bind anyone inside
    </button>
  {/if}
  {#if who}
    <button
      class="link"
      onclick={() => (desk.dialog = { kind: "who", zone: zone.id })}
    >
      Edit who
    </button>
  {/if}
</div>
{#if !who}
  <p class="well">Anyone who is inside, dispatchers included.</p>
  <button
    class="button"
    onclick={() => (desk.dialog = { kind: "who", zone: zone.id })}
  >
    Choose who…
  </button>
  <p class="small dim">
    Narrow the zone to one agency, skill or talkgroup. It can then also set what
    holds for them outside it.
  </p>
{:else}
  <Matches {who} mostNamed={7} />
  {#if hasShape(zone)}
    <h3 class="caption">While they are outside</h3>
    <Choices
      wide
      label="While they are outside"
      value={kind}
      choices={[
        { value: "asis", label: "No rules" },
        { value: "listen", label: "Listen only" },
        { value: "custom", label: "Custom" },
      ]}
      onchoose={choose}
    />
    {#if kind === "listen"}
      <p class="small dim">
        They hear their talkgroups, but cannot call or send to a group or a
        member. Reaching dispatch is left as it is.
      </p>
    {:else if kind === "custom"}
      <CapabilityTable
        testid="outside"
        pushed={zone.outside}
        wanted={outside}
        onset={(outside) => zoning.want(zone, { outside })}
      />
    {/if}
  {:else}
    <p class="small dim">With no shape, the rules hold wherever they are.</p>
  {/if}
{/if}
