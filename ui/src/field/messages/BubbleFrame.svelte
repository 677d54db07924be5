<!-- The shape of one message, sent or not. Its text is only ever text. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { HTMLLiAttributes } from "svelte/elements";

  interface Props extends HTMLLiAttributes {
    mine: boolean;
    text: string;
    above?: Snippet;
    file?: Snippet;
    below?: Snippet;
  }

  let { mine, text, above, file, below, ...rest }: Props = $props();
</script>

<li class="lines" class:mine {...rest}>
  {@render above?.()}
  <div class="well stack">
    {@render file?.()}
    {#if text}<p class="prose" dir="auto">{text}</p>{/if}
  </div>
  {@render below?.()}
</li>

<style>
  li {
    align-items: flex-start;
    gap: 3px;
    margin-right: var(--space-5);
  }

  li > :global(*) {
    max-width: 100%;
  }

  .mine {
    align-items: flex-end;
    margin: 0 0 0 var(--space-5);
  }

  div {
    gap: 6px;
    background: var(--hover);
  }

  .mine > div {
    background: var(--accent-wash);
  }

  p {
    white-space: pre-wrap;
  }
</style>
