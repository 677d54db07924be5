<!-- A member's devices, and the orders for one that is lost. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { Device, MemberView } from "../api/generated/api";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import DeviceRow from "./DeviceRow.svelte";
  import { riddanceOf } from "./devices";

  interface Props {
    member: MemberView;
    manageable: boolean;
    /** The card asks first, for a form cannot hold another. */
    onwipe: (device: Device) => void;
  }

  let { member, manageable, onwipe }: Props = $props();
  const { hub } = useDesk();
  const attempt = new Attempt();
</script>

<ul class="stack" aria-label="Devices">
  {#each member.devices as device, index (device.id)}
    {@const { id, state } = device}
    <DeviceRow {member} {device} number={index + 1}>
      {#if manageable && state !== "wiped"}
        {@const order = state === "enabled" ? "disable" : "enable"}
        <button
          type="button"
          class="button"
          onclick={() => attempt.run(() => hub.safety.orderDevice(id, order))}
        >
          {order === "disable" ? "Disable" : "Enable"}
        </button>
        <button
          type="button"
          class="button danger"
          onclick={() => onwipe(device)}
        >
          {riddanceOf(device).verb}
        </button>
      {/if}
    </DeviceRow>
  {/each}
</ul>
<ProblemNote detail={attempt.problem?.message} />

<style>
  ul {
    --control: 28px;

    gap: 10px;
  }
</style>
