<!-- Leads the first user of an empty hub through the three things it needs. -->
<script lang="ts">
  import { QrCode, UserPlus, X } from "lucide";
  import { untrack } from "svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import AgencyName from "./AgencyName.svelte";
  import MapChooser from "./MapChooser.svelte";
  import Step from "./Step.svelte";

  const desk = useDesk();
  const { picture, preferences, zoning, incidents, intake } = desk;
  const named = $derived(picture.settings.agency !== null);
  const staffed = $derived(picture.members.size > 1);
  const mapped = $derived(picture.settings.map !== null);
  const finished = $derived(named && staffed && mapped);
  // Decided once, so that the guide does not vanish under the click that finishes it.
  const needed = untrack(
    () => !finished && !picture.settings.demo && picture.me?.role === "admin",
  );
  const displaced = $derived(zoning.open || incidents.shown || intake.job);
  const dismiss = () => (preferences.kept.guideDismissed = true);
</script>

{#if needed && !preferences.kept.guideDismissed && !displaced}
  <aside class="right-panel" aria-label="First steps">
    <header class="row">
      <h2 class="grow">Welcome to Cordon</h2>
      <IconButton icon={X} label="Skip the first steps" onclick={dismiss} />
    </header>
    <p class="dim">
      Three steps, and this console is ready for an incident. None needs the
      internet.
    </p>
    <ol class="stack">
      <Step number={1} title="Name the agency" done={named}>
        <AgencyName />
      </Step>
      <Step number={2} title="Add a member" done={staffed}>
        <p class="small dim">
          A responder scans a code with their phone. A vehicle, a radio or
          another console gets a token.
        </p>
        <button
          class="button"
          onclick={() => (desk.dialog = { kind: "join", member: null })}
        >
          <Icon of={QrCode} />Add phones
        </button>
        <button
          class="button"
          onclick={() => (desk.dialog = { kind: "member", member: null })}
        >
          <Icon of={UserPlus} />Add a member
        </button>
      </Step>
      <Step number={3} title="Choose a map" done={mapped}>
        <MapChooser />
      </Step>
    </ol>
    {#if finished}
      <p class="well good">
        Ready. Members appear on the map as soon as their devices report.
      </p>
      <button class="button primary" onclick={dismiss}>
        Start dispatching
      </button>
    {/if}
  </aside>
{/if}

<style>
  aside {
    gap: var(--space-3);
    padding: var(--space-2) 14px 14px;
    overflow: hidden auto;
  }

  header {
    margin: 0 -6px -8px 0;
  }

  ol {
    gap: var(--space-5);
    margin: var(--space-2) 0;
  }
</style>
