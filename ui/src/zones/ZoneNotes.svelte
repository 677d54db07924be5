<!-- What must not be overlooked: a refused shape, rules left in a closed panel, or a zone that silences this console. -->
<script lang="ts">
  import { CircleAlert, MicOff, PencilLine } from "lucide";
  import { restrictions } from "../cards/causes";
  import Callout from "../controls/Callout.svelte";
  import { lookUp } from "../live/by-id";
  import { useDesk } from "../shell/desk.svelte";
  import { VITAL } from "./preview";

  const desk = useDesk();
  const { zoning, picture } = desk;
  const silenced = $derived(
    picture.me ? restrictions(picture.me, picture.zones, VITAL) : [],
  );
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
{#if picture.me && silenced.length > 0}
  {@const member = picture.me.id}
  <Callout
    icon={MicOff}
    tone="warn"
    title="This console is restricted"
    details={silenced.map(({ loss, why }) => `${loss} ${why}`)}
  >
    <button
      class="button"
      onclick={() => (desk.dialog = { kind: "card", member })}
    >
      Override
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
