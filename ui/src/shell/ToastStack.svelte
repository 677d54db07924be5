<!-- The toasts that are showing, and under them the warnings. -->
<script lang="ts">
  import {
    CircleAlert,
    CircleCheck,
    Hourglass,
    TriangleAlert,
    X,
  } from "lucide";
  import Callout from "../controls/Callout.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import WarningNotices from "../warnings/WarningNotices.svelte";
  import { useDesk } from "./desk.svelte";

  const ICONS = {
    busy: Hourglass,
    good: CircleCheck,
    warn: TriangleAlert,
    bad: CircleAlert,
  };
  const { toasts } = useDesk();
</script>

{#each toasts.shown as { id, tone, text, details, action } (id)}
  <Callout
    icon={ICONS[tone]}
    tone={tone === "busy" ? "accent" : tone}
    title={text}
    {details}
  >
    {#if action}
      <button
        class="button"
        onclick={() => {
          action.act();
          toasts.dismiss(id);
        }}
      >
        {action.label}
      </button>
    {/if}
    <IconButton icon={X} label="Dismiss" onclick={() => toasts.dismiss(id)} />
  </Callout>
{/each}
<WarningNotices />
