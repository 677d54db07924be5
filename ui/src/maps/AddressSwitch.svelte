<!-- Switches the address search on or off, and says what that sends where. -->
<script lang="ts">
  import { onMount } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { AddressSearch } from "../api/generated/api";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Switch from "../controls/Switch.svelte";
  import { useDesk } from "../shell/desk.svelte";

  const { hub } = useDesk();
  const attempt = new Attempt();
  let search = $state.raw<AddressSearch | null>(null);

  function learn(ask: () => Promise<AddressSearch>) {
    void attempt.run(async () => (search = await ask()));
  }

  onMount(() => learn(() => hub.finding.addressSettings()));
</script>

{#if search}
  <Switch
    label="Look up addresses on the internet"
    on={search.enabled}
    onflip={(on) => learn(() => hub.maps.switchAddressSearch(on))}
  />
  <p class="small dim prose">
    When you ask for it in the search box, the words and the rough area in view
    go to
    {search.server}. Streets and places in offline maps are found without it.
  </p>
{/if}
<ProblemNote detail={attempt.problem?.message} />
