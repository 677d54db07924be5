<!-- The joined phone. Whatever the tab, notices stay above it and the distress button below. -->
<script lang="ts">
  import { Ban, WifiOff } from "lucide";
  import { untrack } from "svelte";
  import CardPage from "../card/CardPage.svelte";
  import EmptyNote from "../../controls/EmptyNote.svelte";
  import { provideField, type Field } from "../field.svelte";
  import MapPage from "../map/MapPage.svelte";
  import MessagesPage from "../messages/MessagesPage.svelte";
  import DistressButton from "../safety/DistressButton.svelte";
  import OnAir from "../talk/OnAir.svelte";
  import TalkPage from "../talk/TalkPage.svelte";
  import Header from "./Header.svelte";
  import Later from "./Later.svelte";
  import Notices from "./Notices.svelte";
  import TabBar from "./TabBar.svelte";

  let { field }: { field: Field } = $props();
  const { picture } = provideField(untrack(() => field));
  const works = $derived(field.link !== "disabled" && picture.me);
</script>

<Header />
<main>
  <Notices />
  <div class="page work">
    {#if field.link === "disabled"}
      <div class="page aside" role="alert">
        <EmptyNote icon={Ban}>
          <h2 class="bad">A dispatcher has disabled this phone</h2>
          Distress still works. The rest comes back by itself when they enable it.
        </EmptyNote>
      </div>
    {:else if !picture.me}
      <div class="page aside">
        {#if field.link === "offline"}
          <EmptyNote icon={WifiOff}>
            Check that this phone is on the command post's network.
          </EmptyNote>
        {/if}
      </div>
    {:else if field.tab === "talk"}
      <TalkPage />
    {:else}
      <OnAir />
      {#if field.tab === "map"}
        <MapPage />
      {:else if field.tab === "messages"}
        <MessagesPage />
      {:else if field.tab === "people"}
        <div class="page">
          <Later module={import("../people/PeoplePage.svelte")}>
            {#snippet children({ default: PeoplePage })}<PeoplePage />{/snippet}
          </Later>
        </div>
      {:else}
        <CardPage me={picture.me} />
      {/if}
    {/if}
    <DistressButton />
  </div>
</main>
{#if works}<TabBar />{/if}

<style>
  main {
    display: flex;
    flex: 1;
    min-height: 0;
    flex-direction: column;
    gap: var(--space-3);
    padding: 0 var(--space-4) 14px;
  }

  /* Notices scroll before the key and the distress button give up their room. */
  .work {
    min-height: min(330px, 66%);
  }

  .aside {
    justify-content: center;
  }

  @media (orientation: landscape) and (max-height: 500px) {
    main {
      flex-direction: row;
      padding-bottom: var(--space-2);
    }

    .work {
      flex: 2;
      min-width: 0;
      gap: var(--space-2);
    }
  }
</style>
