<!-- Names the marker that is to go where the map was clicked. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { Place } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { figureInWords } from "./wording";

  let { place, onclose }: { place: Place; onclose: () => void } = $props();
  const { hub } = useDesk();
  const attempt = new Attempt();
  const figure = $derived({ point: place });
  let name = $state("");
  let note = $state("");

  async function save() {
    if (await attempt.run(() => hub.placeMarker({ name, note, figure })))
      onclose();
  }
</script>

<Dialog
  title="Place a marker"
  widthPx={420}
  problem={attempt.problem}
  precious={note !== ""}
  {onclose}
  onsubmit={save}
>
  <label class="field">
    <span>Name</span>
    <input
      class="input"
      required
      data-first
      placeholder="Hydrant"
      aria-invalid={attempt.blames("name")}
      bind:value={name}
    />
  </label>
  <label class="field">
    <span>Note</span>
    <textarea class="input" rows="2" placeholder="Optional" bind:value={note}
    ></textarea>
  </label>
  <p class="small dim">{figureInWords(figure)}. Everyone with a map sees it.</p>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>Place marker</button>
  {/snippet}
</Dialog>
