<!-- Confirms the order to leave a zone, in words that can be changed. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { ZoneId } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { evacuationOf } from "./board";

  let { zone, onclose }: { zone: ZoneId; onclose: () => void } = $props();
  const desk = useDesk();
  const { picture, hub } = desk;
  const attempt = new Attempt();
  const name = $derived(picture.zoneName(zone));
  let text = $state(
    untrack(
      () =>
        evacuationOf(zone, picture)?.text ??
        picture.safety?.evacuation_text.split("{zone}").join(name) ??
        "",
    ),
  );

  async function evacuate() {
    const check = await hub.safety.evacuate(zone, { text });
    desk.showSafety("checks", check.id);
    onclose();
  }
</script>

<Dialog
  title="Evacuate {name}?"
  problem={attempt.problem}
  {onclose}
  onsubmit={() => attempt.run(evacuate)}
>
  <p class="prose">
    Everyone inside hears the evacuation signal, gets this order and is asked to
    answer. So is anyone who enters, until you close the evacuation.
  </p>
  <label class="field">
    <span>Order</span>
    <input
      class="input"
      required
      aria-invalid={attempt.blames("text")}
      bind:value={text}
    />
  </label>
  {#snippet actions()}
    <button type="button" class="button" data-first onclick={onclose}>
      Cancel
    </button>
    <button class="button urgent" disabled={attempt.busy}>Evacuate now</button>
  {/snippet}
</Dialog>
