<!-- How far a message has got: in sum, and on a click for each recipient. -->
<script lang="ts">
  import {
    Check,
    CheckCheck,
    ChevronDown,
    ChevronUp,
    CirclePause,
    Eye,
  } from "lucide";
  import type { Mark, Message } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { MARKS, tally } from "./marks";

  const LOOKS = {
    held: { icon: CirclePause, tone: "warn" },
    sent: { icon: Check, tone: "dim" },
    delivered: { icon: CheckCheck, tone: "accent" },
    read: { icon: Eye, tone: "good" },
  };
  let { message }: { message: Message } = $props();
  const { picture } = useDesk();
  let open = $state(false);
  const marks = $derived(Object.entries(message.marks));
</script>

{#snippet badge(mark: Mark, text: string)}
  <span class="row mark {LOOKS[mark].tone}" title={MARKS[mark].meaning}>
    <Icon of={LOOKS[mark].icon} size={13} />{text}
  </span>
{/snippet}

{#snippet sum()}
  {#each tally(message) as { mark, text } (mark)}
    {@render badge(mark, text)}
  {/each}
{/snippet}

{#if marks.length > 1}
  <button
    class="row small dim sum"
    aria-expanded={open}
    onclick={() => (open = !open)}
  >
    {@render sum()}
    <Icon of={open ? ChevronUp : ChevronDown} size={13} />
  </button>
{:else}
  <p class="row small">{@render sum()}</p>
{/if}
{#if open}
  <dl class="well small">
    {#each marks as [member, mark] (member)}
      <div class="row">
        <dt class="grow clip">{picture.callsignOf(member)}</dt>
        <dd>{@render badge(mark, MARKS[mark].word)}</dd>
      </div>
    {/each}
  </dl>
{/if}

<style>
  .mark {
    gap: 3px;
    white-space: nowrap;
  }

  .sum {
    flex-wrap: wrap;
    justify-content: flex-end;
    row-gap: 0;
  }

  dl {
    width: 100%;
    max-height: 180px;
    overflow-y: auto;
    line-height: 1.6;
  }
</style>
