<!-- Who is talking now. While nobody is, it gives way to its children. -->
<script lang="ts">
  import { Volume2 } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "../../controls/Icon.svelte";
  import { sourceOf } from "../../live/calls";
  import { prevails } from "../../voice/mix";
  import { useField } from "../field.svelte";
  import { heardHow } from "./face";

  let { children }: { children?: Snippet } = $props();
  const { picture } = useField();
  const calls = $derived(
    [...picture.transmissions.values()].filter(({ audience }) =>
      audience.includes(picture.meId ?? ""),
    ),
  );
  const call = $derived(calls.find(prevails) ?? calls.at(-1));
</script>

{#if call}
  <p
    class="row well"
    class:urgent={prevails(call)}
    role="status"
    aria-label="On the air"
  >
    <Icon of={Volume2} size={20} />
    <span class="clip grow">
      <strong>{sourceOf(call, picture)}</strong>
      {heardHow(call, picture)}
    </span>
    {#if calls.length > 1}<span class="small">+{calls.length - 1}</span>{/if}
  </p>
{:else}
  {@render children?.()}
{/if}

<style>
  p {
    flex: none;
    height: calc(var(--control) - 2px);
    padding-inline: 13px;
    border: 1px solid;
    background: var(--good-wash);
    color: var(--good);
  }

  .urgent {
    background: var(--bad-wash);
    color: var(--bad);
  }
</style>
