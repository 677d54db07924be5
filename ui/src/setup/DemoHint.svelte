<!-- What to try first in the demo. -->
<script lang="ts">
  import { Lasso, Mic, Pentagon, RotateCcw, X } from "lucide";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";

  const { picture, preferences } = useDesk();
</script>

{#if picture.settings.demo && !preferences.kept.guideDismissed}
  <section class="floating stack small" aria-label="Things to try">
    <header class="row">
      <h2 class="caption grow">Things to try</h2>
      <IconButton
        icon={X}
        label="Dismiss the hints"
        onclick={() => (preferences.kept.guideDismissed = true)}
      />
    </header>
    <p>
      <Icon of={Mic} /><span>
        Click a unit, hold <kbd>Space</kbd> and speak. It plays back what it heard.
      </span>
    </p>
    <p>
      <Icon of={Pentagon} /><span>
        Click a zone or draw one, deny something, and push it.
      </span>
    </p>
    <p>
      <Icon of={Lasso} /><span>
        Lasso or shift-click several units to talk to just those.
      </span>
    </p>
    <p>
      <Icon of={RotateCcw} /><span>
        Missed what was said? <kbd>R</kbd> plays the last call again.
      </span>
    </p>
  </section>
{/if}

<style>
  section {
    flex: none;
    width: 256px;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-3) var(--space-3);
  }

  header {
    margin: 0 -8px -4px 0;
  }

  h2,
  p > :global(svg) {
    color: var(--demo);
  }

  p {
    display: flex;
    gap: 10px;
  }
</style>
