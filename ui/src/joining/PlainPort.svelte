<!-- The unencrypted port for trackers, and what it risks. -->
<script lang="ts">
  import { TriangleAlert } from "lucide";
  import type { Joining } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import Switch from "../controls/Switch.svelte";
  import { isTracker } from "./apps";
  import type { JoinForm } from "./request";

  interface Props {
    form: JoinForm;
    joining: Joining;
    onflip: (plain: boolean) => void;
  }

  let { form = $bindable(), joining, onflip }: Props = $props();
</script>

{#if isTracker(form.app)}
  <section class="well stack" aria-label="Unencrypted port">
    <Switch label="Let trackers join unencrypted" on={joining.plain} {onflip} />
    <p class="row small warn">
      <Icon of={TriangleAlert} />
      Anybody on the network can then read a tracker's positions, and send false ones
      or an SOS in its name. Its token is good for nothing else.
    </p>
    {#if joining.ports.plain !== null}
      <label class="row small">
        <input type="checkbox" bind:checked={form.encrypted} />
        Keep this code encrypted: the app trusts the hub
      </label>
    {/if}
  </section>
{/if}

<style>
  section {
    --on: var(--warn);

    gap: var(--space-2);
    padding: 10px;
  }

  p {
    align-items: flex-start;
  }
</style>
