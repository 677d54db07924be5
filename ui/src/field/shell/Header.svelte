<!-- Who this phone is, and whether the hub has it. -->
<script lang="ts">
  import Emblem from "../../cards/Emblem.svelte";
  import { useField } from "../field.svelte";
  import { statusOf } from "../link/status";

  const field = useField();
  const { picture, tracker, distress } = field;
  const status = $derived(
    statusOf(field.link, tracker.reception, field.policy),
  );
</script>

<header class="row">
  <Emblem
    discipline={picture.me?.discipline ?? "other"}
    stale={!field.online}
    distress={distress.stage !== "none"}
    size={38}
  />
  <div class="lines grow">
    <h1 class="clip">{picture.me?.callsign ?? "Cordon"}</h1>
    <p class="clip small {status.tone}" role="status" aria-label="Connection">
      {status.text}
    </p>
  </div>
  {#if picture.settings.demo}<span class="badge">DEMO</span>{/if}
</header>

<style>
  header {
    flex: none;
    padding: 18px var(--space-4) 14px;
    line-height: 1.25;
  }

  span {
    background: var(--demo-wash);
    color: var(--demo);
  }

  @media (max-height: 600px) {
    header {
      padding-block: 6px;
    }
  }
</style>
