<!-- A member's devices, and the orders for one that is lost. -->
<script lang="ts">
  import { Smartphone } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { DeviceId, MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { deviceStanding } from "./openings";

  interface Props {
    member: MemberView;
    manageable: boolean;
    /** The card asks first, for a form cannot hold another. */
    onwipe: (device: DeviceId) => void;
  }

  let { member, manageable, onwipe }: Props = $props();
  const { hub } = useDesk();
  const attempt = new Attempt();
  const WHEN = new Intl.DateTimeFormat("en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
</script>

<ul class="stack" aria-label="Devices">
  {#each member.devices as device, index (device.id)}
    {@const { id, state, enrolled } = device}
    <li class="row">
      <Icon of={Smartphone} />
      <span class="lines grow">
        <span class="clip">
          Device {index + 1}
          <span class="small dim">
            added {WHEN.format(Date.parse(enrolled))}
          </span>
        </span>
        <span class={["small", state === "enabled" ? "dim" : "warn"]}>
          {deviceStanding(device)}
        </span>
      </span>
      {#if manageable && state !== "wiped"}
        {@const order = state === "enabled" ? "disable" : "enable"}
        <button
          type="button"
          class="button"
          onclick={() => attempt.run(() => hub.safety.orderDevice(id, order))}
        >
          {order === "disable" ? "Disable" : "Enable"}
        </button>
        <button type="button" class="button danger" onclick={() => onwipe(id)}>
          Wipe
        </button>
      {/if}
    </li>
  {/each}
</ul>
<ProblemNote detail={attempt.problem?.message} />

<style>
  ul {
    --control: 28px;

    gap: 6px;
  }
</style>
