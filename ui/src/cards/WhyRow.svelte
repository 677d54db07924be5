<!-- One thing that holds for a member, its cause, and the control that overrides it. -->
<script lang="ts">
  import type { IconNode } from "lucide";
  import type { Snippet } from "svelte";
  import type { Cause } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";

  interface Props {
    icon: IconNode;
    label: string;
    words: string;
    cause: Cause | undefined;
    tone?: string;
    children: Snippet;
  }

  let {
    icon,
    label,
    words,
    cause,
    tone = "accent",
    children,
  }: Props = $props();
  const usual = $derived(!cause || cause.kind === "role");
  const shade = $derived(cause?.kind === "override" ? "warn" : tone);
</script>

<li>
  <span class={["row", usual && tone !== "good" ? "dim" : tone]}>
    <Icon of={icon} size={14} />
  </span>
  <span class="clip" title={label}>{label}</span>
  <span class={["small prose", usual ? "dim" : shade]}>{words}</span>
  <div class="row">{@render children()}</div>
</li>

<style>
  li {
    display: grid;
    min-height: 25px;
    align-items: center;
    gap: var(--space-2);
    grid-template-columns: 14px 124px minmax(0, 1fr) 146px;
  }

  div {
    justify-content: flex-end;
    gap: 2px;
  }

  div :global(.icon-button) {
    height: 24px;
  }
</style>
