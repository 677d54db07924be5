<!-- A zone's priority, which decides between zones that disagree about a member. -->
<script lang="ts">
  import { Minus, Plus } from "lucide";
  import IconButton from "../controls/IconButton.svelte";

  interface Props {
    priority: number;
    onset: (priority: number) => void;
  }

  let { priority, onset }: Props = $props();
</script>

<div
  class="row"
  title="The higher priority wins. At equal priority, deny wins."
>
  <span class="grow">
    Priority <span class="small dim">where zones overlap</span>
  </span>
  <IconButton
    icon={Minus}
    label="Lower the priority"
    onclick={() => onset(priority - 1)}
  />
  <output class="figures" aria-label="Priority">{priority}</output>
  <IconButton
    icon={Plus}
    label="Raise the priority"
    onclick={() => onset(priority + 1)}
  />
</div>

<style>
  div {
    gap: var(--space-1);
    margin-top: calc(var(--setting-row) - 22px);
  }

  output {
    min-width: 24px;
    font-weight: 600;
    text-align: center;
  }
</style>
