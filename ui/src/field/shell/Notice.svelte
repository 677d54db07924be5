<!-- Something that the responder must know, and what they can do about it. -->
<script lang="ts">
  import { X, type IconNode } from "lucide";
  import type { Snippet } from "svelte";
  import Icon from "../../controls/Icon.svelte";

  interface Props {
    tone: "alarm" | "bad" | "warn" | "good" | "accent";
    title: string;
    icon?: IconNode;
    lines?: string[];
    ondismiss?: () => void;
    children?: Snippet;
    actions?: Snippet;
  }

  let {
    tone,
    title,
    icon,
    lines = [],
    ondismiss,
    children,
    actions,
  }: Props = $props();
</script>

<section
  data-tone={tone}
  role={tone === "alarm" ? "alert" : "status"}
  aria-label={title}
>
  <div class="row head">
    {#if icon}<Icon of={icon} size={20} />{/if}
    <h2 class="grow" dir="auto">{title}</h2>
    {#if ondismiss}
      <button class="dismiss" aria-label="Dismiss" onclick={ondismiss}>
        <Icon of={X} size={20} />
      </button>
    {/if}
  </div>
  {#each lines as line, index (index)}<p dir="auto">{line}</p>{/each}
  {@render children?.()}
  {#if actions}<div class="row actions">{@render actions()}</div>{/if}
</section>

<style>
  section {
    flex: none;
    padding: 11px 13px 12px;
    border: 1px solid color-mix(in srgb, var(--tone) 50%, var(--ground));
    border-radius: var(--radius-l);
    background: color-mix(in srgb, var(--tone) 11%, var(--ground));
    font-size: 14.5px;
    overflow-wrap: anywhere;
  }

  [data-tone="bad"] {
    --tone: var(--bad);
  }

  [data-tone="warn"] {
    --tone: var(--warn);
  }

  [data-tone="good"] {
    --tone: var(--good);
  }

  [data-tone="accent"] {
    --tone: var(--accent);
  }

  section[data-tone="alarm"] {
    --tone: var(--text);
    --raised: var(--alarm-raised);
    --hover: var(--alarm-raised);
    --line: var(--alarm-line);

    border-color: var(--distress);
    background: var(--alarm);
  }

  .head {
    color: var(--tone);
  }

  h2 {
    font-size: var(--text-m);
    font-weight: 600;
  }

  .dismiss {
    display: grid;
    width: 44px;
    height: 44px;
    margin: -12px;
    margin-left: 0;
    color: var(--text-soft);
    place-items: center;
  }

  .actions {
    margin-top: var(--space-2);
    font-size: var(--text-m);
  }

  .actions:not(:has(:global(*))) {
    display: none;
  }
</style>
