<!-- Opens the join screen, and shows whether phones may join. -->
<script lang="ts">
  import { QrCode } from "lucide";
  import { dispatches } from "../cards/disciplines";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";

  const desk = useDesk();
  const { picture } = desk;
  const { open, plain } = $derived(picture.joining);
  const title = $derived(
    open
      ? `Phones may join${plain ? ", and trackers unencrypted" : ""}`
      : "Phones may not join yet",
  );
</script>

{#if picture.me && dispatches(picture.me.role)}
  <button
    class="button"
    {title}
    aria-label="Add phones{open ? ', open' : ''}"
    data-testid="add-phones"
    onclick={() => (desk.dialog = { kind: "join", member: null })}
  >
    <Icon of={QrCode} size={15} /><span class="words">Add phones</span>
    {#if open}<span class="badge" class:encrypted={!plain}>Open</span>{/if}
  </button>
{/if}

<style>
  .badge {
    margin-right: -5px;
  }

  .encrypted {
    background: var(--good-wash);
    color: var(--good);
  }

  /* The warnings beside it need the room more. */
  @media (max-width: 1200px) {
    .words {
      display: none;
    }
  }
</style>
