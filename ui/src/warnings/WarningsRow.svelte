<!-- Above the conversations: the latest warning, which belongs to none of them. -->
<script lang="ts">
  import { TriangleAlert } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { acknowledgedInWords, gistOf } from "./acknowledgement";

  const desk = useDesk();
  const [latest] = $derived(desk.mailbox.warnings);
</script>

{#if latest}
  <button class="list-row" onclick={() => desk.showSafety("warnings")}>
    <span class="row warn sign"><Icon of={TriangleAlert} size={18} /></span>
    <span class="lines grow">
      <span class="row">
        <strong class="grow warn">Warnings</strong>
        <span class="small dim figures">{acknowledgedInWords(latest)}</span>
      </span>
      <span class="clip small">{gistOf(latest)}</span>
    </span>
  </button>
{/if}

<style>
  button {
    width: 100%;
    height: 48px;
    background: var(--warn-wash);
  }

  .sign {
    width: 26px;
    justify-content: center;
  }
</style>
