<!-- All that stands above the page, the most pressing first. -->
<script lang="ts">
  import { ChevronDown } from "lucide";
  import Icon from "../../controls/Icon.svelte";
  import AgendaNotices from "../agenda/AgendaNotices.svelte";
  import DeviceNotices from "../device/DeviceNotices.svelte";
  import { useField } from "../field.svelte";
  import LinkNotices from "../link/LinkNotices.svelte";
  import BarredNotice from "../safety/BarredNotice.svelte";
  import CheckNotice from "../safety/CheckNotice.svelte";
  import MateNotice from "../safety/MateNotice.svelte";
  import OpeningNotice from "../safety/OpeningNotice.svelte";
  import OwnDistress from "../safety/OwnDistress.svelte";
  import WarningNotice from "../safety/WarningNotice.svelte";
  import ZoneNotice from "../zone/ZoneNotice.svelte";
  import { watchOverflow } from "./overflow";

  const field = useField();
  const { duties, distress, openings } = field;
  let scroller: HTMLElement;
  let more = $state(false);
  const signedIn = $derived(
    field.picture.me?.devices.some(({ expires }) => expires),
  );
  const ringing = $derived(
    duties.matesInDistress.filter(({ ringing }) => ringing),
  );
  const quiet = $derived(
    duties.matesInDistress.filter(({ ringing }) => !ringing),
  );
  const pressing = $derived(
    [...duties.checks, ...duties.warnings, ...duties.matesInDistress]
      .map(({ id }) => id)
      .concat(
        field.checkIns.asked,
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

<div class="frame">
  <div
    class="scroller"
    bind:this={scroller}
    {@attach watchOverflow((hidden) => (more = hidden))}
  >
    <div class="list">
      {#if field.link === "disabled"}
        <OwnDistress />
      {:else}
        <OpeningNotice />
        <OwnDistress />
        {#each ringing as alert (alert.id)}<MateNotice {alert} />{/each}
        {#each duties.warnings as warning (warning.id)}<WarningNotice
            {warning}
          />{/each}
        {#each duties.checks as check (check.id)}<CheckNotice {check} />{/each}
        {#each quiet as alert (alert.id)}<MateNotice {alert} />{/each}
        <BarredNotice />
        <AgendaNotices />
        <LinkNotices />
        {#if signedIn}
          {#await import("../accounts/ExpiryNotice.svelte") then { default: ExpiryNotice }}
            <ExpiryNotice />
          {:catch}
            <p class="small warn">
              Reload the page, to be told before your sign-in ends.
            </p>
          {/await}
        {/if}
        {#if field.tab === "talk"}<ZoneNotice />{/if}
        <DeviceNotices />
      {/if}
    </div>
  </div>
  {#if more}
    <button
      class="row small"
      onclick={() =>
        scroller.scrollBy({
          top: scroller.clientHeight * 0.7,
          behavior: "smooth",
        })}
    >
      <Icon of={ChevronDown} />More below
    </button>
  {/if}
</div>

<style>
  .frame {
    position: relative;
    display: flex;
    min-height: 0;
    flex-direction: column;
  }

  .frame:not(:has(:global(section))) {
    display: none;
  }

  .scroller {
    overflow: hidden auto;
    overflow-anchor: none;
  }

  .list {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
  }

  button {
    position: absolute;
    bottom: -8px;
    align-self: center;
    gap: var(--space-1);
    padding: var(--space-1) var(--space-3);
    border-radius: var(--space-4);
    background: var(--text);
    color: var(--ink);
    font-weight: 600;
  }

  @media (orientation: landscape) and (max-height: 500px) {
    .frame {
      flex: 1;
    }
  }
</style>
