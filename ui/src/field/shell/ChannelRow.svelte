<!-- Whom to talk or write to, as a row of buttons. -->
<script lang="ts" generics="Choice extends Channel">
  import type { Snippet } from "svelte";
  import type { Channel } from "../talk/channels";

  interface Props {
    label: string;
    channels: Choice[];
    current: string;
    isBarred?: (channel: Choice) => boolean;
    onchoose: (channel: Choice) => void;
    children: Snippet<[Choice]>;
  }

  let { label, channels, current, isBarred, onchoose, children }: Props =
    $props();
  let row: HTMLElement;

  $effect(() => {
    if (current)
      row
        .querySelector("[aria-checked=true]")
        ?.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
</script>

<div class="row" role="radiogroup" aria-label={label} bind:this={row}>
  {#each channels as channel (channel.key)}
    <button
      class="button"
      class:dim={isBarred?.(channel)}
      role="radio"
      aria-checked={channel.key === current}
      onclick={() => onchoose(channel)}
    >
      {@render children(channel)}
    </button>
  {/each}
</div>

<style>
  div {
    flex: none;
    overflow-x: auto;
    scrollbar-width: none;
  }

  button:first-child:nth-last-child(2),
  button:first-child:nth-last-child(2) + button {
    flex-basis: 0;
  }

  /* Of more than two, the last is cut by the edge, which shows that the row scrolls. */
  button {
    flex: 1 0 auto;
    min-width: 40%;
    max-width: 100%;
    height: calc(var(--control) + 2px);
    font-weight: 400;
    outline-offset: -3px;
  }

  button[aria-checked="true"],
  button[aria-checked="true"]:hover:enabled {
    border-color: var(--accent);
    color: var(--accent-bright);
    font-weight: 600;
  }
</style>
