<!-- All that stands above the page, the most pressing first. -->
<script lang="ts">
  import DeviceNotices from "../device/DeviceNotices.svelte";
  import { useField } from "../field.svelte";
  import LinkNotices from "../link/LinkNotices.svelte";
  import CheckNotice from "../safety/CheckNotice.svelte";
  import MateNotice from "../safety/MateNotice.svelte";
  import OpeningNotice from "../safety/OpeningNotice.svelte";
  import OwnDistress from "../safety/OwnDistress.svelte";
  import WarningNotice from "../safety/WarningNotice.svelte";
  import ZoneNotice from "../zone/ZoneNotice.svelte";

  const field = useField();
  const { duties, distress, openings } = field;
  let scroller: HTMLElement;
  const pressing = $derived(
    [...duties.checks, ...duties.warnings, ...duties.matesInDistress]
      .map(({ id }) => id)
      .concat(
        distress.stage,
        openings.of("microphone")?.until ?? "",
        openings.of("camera")?.until ?? "",
      )
      .join(),
  );

  // What is new must not arrive out of sight.
  $effect(() => {
    if (pressing) scroller.scrollTo({ top: 0 });
  });
</script>

<div bind:this={scroller}>
  {#if field.link === "disabled"}
    <OwnDistress />
  {:else}
    <OpeningNotice />
    <OwnDistress />
    {#each duties.checks as check (check.id)}<CheckNotice {check} />{/each}
    {#each duties.warnings as warning (warning.id)}<WarningNotice
        {warning}
      />{/each}
    {#each duties.matesInDistress as alert (alert.id)}<MateNotice
        {alert}
      />{/each}
    <LinkNotices />
    {#if field.tab === "talk"}<ZoneNotice />{/if}
    <DeviceNotices />
  {/if}
</div>

<style>
  div {
    display: flex;
    min-height: 0;
    flex-direction: column;
    gap: var(--space-2);
    overflow: hidden auto;
    overflow-anchor: none;
  }

  div:not(:has(:global(*))) {
    display: none;
  }

  @media (orientation: landscape) and (max-height: 500px) {
    div {
      flex: 1;
    }
  }
</style>
