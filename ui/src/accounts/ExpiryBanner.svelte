<!-- Says that this console's sign-in is about to end, and renews it without leaving the console. -->
<script lang="ts">
  import { Clock } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { endingInWords } from "./term.svelte";

  const desk = useDesk();
  const leftMs = $derived(desk.term.leftMs(desk.picture));
</script>

{#if leftMs !== null}
  <div class="row warn" role="alert">
    <Icon of={Clock} size={18} />
    <strong>{endingInWords(leftMs)}</strong>
    <span class="clip grow">Then this console stops, and hears no alarm.</span>
    <button class="button" onclick={() => (desk.dialog = { kind: "renew" })}>
      Stay signed in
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

  span,
  button {
    color: var(--text);
  }
</style>
