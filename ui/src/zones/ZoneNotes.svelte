<!-- Work on zones that has not reached the hub: a refused shape, or rules left in a closed panel. -->
<script lang="ts">
  import { CircleAlert, PencilLine } from "lucide";
  import Callout from "../controls/Callout.svelte";
  import { lookUp } from "../live/by-id";
  import { useDesk } from "../shell/desk.svelte";

  const { zoning, picture } = useDesk();
  const left = $derived(
    lookUp(picture.zones, Object.keys(zoning.drafts)).find(
      ({ id }) => id !== zoning.openId,
    ),
  );
</script>

{#if zoning.unsaved}
  {@const { zone, shape, detail } = zoning.unsaved}
  <Callout
    icon={CircleAlert}
    tone="bad"
    title="This shape is not saved"
    details={[detail]}
  >
    <button class="button" onclick={() => zoning.saveShape(zone, shape)}>
      Try again
    </button>
    <button class="button" onclick={() => (zoning.unsaved = null)}>
      Discard
    </button>
  </Callout>
{/if}
{#if left}
  <Callout
    icon={PencilLine}
    tone="warn"
    title="Changes to {left.name} are not pushed"
  >
    <button class="button" onclick={() => (zoning.openId = left.id)}>
      Review
    </button>
    <button class="button" onclick={() => zoning.discardDraft(left)}>
      Discard
    </button>
  </Callout>
{/if}
