<!-- Says that sound has moved to another device, for as long as it has. -->
<script lang="ts">
  import { Unplug } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { SLOTS } from "./sound.svelte";

  const desk = useDesk();
  const { fallbacks } = $derived(desk.sound);
  const words = $derived(
    fallbacks
      .map(
        ({ slot, name, wanted }) =>
          `${SLOTS[slot]}: using ${name} until ${wanted} is back.`,
      )
      .join(" "),
  );
</script>

{#if fallbacks.length > 0}
  <div class="row warn" role="alert">
    <Icon of={Unplug} size={18} />
    <strong>Sound device lost</strong>
    <span class="clip grow" title={words}>{words}</span>
    <button class="button" onclick={() => (desk.dialog = { kind: "sound" })}>
      Choose devices
    </button>
  </div>
{/if}

<style>
  div {
    --control: 28px;

    flex: none;
    height: 40px;
    padding: 0 14px;
    background: var(--warn-wash);
  }

  strong {
    flex: none;
    text-transform: uppercase;
  }

  span,
  button {
    color: var(--text);
  }
</style>
