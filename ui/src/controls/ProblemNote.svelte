<!-- Why the last attempt failed, beside the form that made it. -->
<script lang="ts">
  import { CircleAlert } from "lucide";
  import { capitalised } from "../shell/wording";
  import Icon from "./Icon.svelte";

  let { detail }: { detail: string | null | undefined } = $props();
</script>

{#if detail}
  <p class="row well bad small prose" role="alert">
    <Icon of={CircleAlert} />{capitalised(detail)}
  </p>
{/if}

<style>
  p {
    background: var(--bad-wash);
    text-align: left;
  }
</style>
