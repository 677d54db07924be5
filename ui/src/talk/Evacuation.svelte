<!-- The evacuation signal: two clicks in two places, so that neither a slip nor a double click sends it. -->
<script lang="ts">
  import { Siren, Square, X } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { targetName } from "./reach";

  const { talk, signals, picture } = useDesk();
  const running = $derived(signals.sounding("evacuation"));
  const to = $derived(talk.aim);
</script>

<div class="row grow anchor">
  {#if running}
    <button
      class="button grow alarm"
      aria-label="Stop the evacuation signal"
      onclick={() => signals.cut(running)}
    >
      <Icon of={Square} size={13} />Stop signal
    </button>
  {:else}
    <button
      class="button grow danger"
      aria-expanded={signals.armed}
      onclick={() => signals.arm(!signals.armed)}
    >
      <Icon of={Siren} size={15} />Evacuate
    </button>
  {/if}
  {#if signals.armed}
    <section class="floating stack" aria-label="Evacuation signal">
      <header class="row">
        <h2 class="grow bad">Sound the evacuation signal?</h2>
        <IconButton
          icon={X}
          label="Cancel"
          onclick={() => signals.arm(false)}
        />
      </header>
      <p class="dim">
        Ten seconds, over all other traffic. Hold the talk key during it to
        speak right after.
      </p>
      {#if to && !("everyone" in to)}
        <button
          class="button alarm"
          onclick={() => signals.sound("evacuation", to)}
        >
          <span class="clip">Evacuate {targetName(to, picture)}</span>
        </button>
      {/if}
      <button
        class={["button", to && !("everyone" in to) ? "danger" : "alarm"]}
        onclick={() => signals.sound("evacuation", { everyone: {} })}
      >
        Evacuate everyone
      </button>
    </section>
  {/if}
</div>

<style>
  .anchor {
    position: relative;
  }

  section {
    --control: 36px;

    position: absolute;
    z-index: var(--above-map);
    right: 0;
    /* Clear of the talk key, which is needed next. */
    bottom: calc(100% + var(--tile-height) + var(--space-5));
    width: calc(var(--zone-panel) - 29px);
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3) var(--space-3);
    border-color: var(--bad);
  }

  header {
    margin: 0 -6px -6px 0;
  }

  section .button {
    font-size: var(--text-m);
  }

  .button.alarm:enabled {
    border-color: transparent;
    background: var(--bad);
    color: var(--ink);
    font-weight: 700;
  }
</style>
