<!-- One device: its app, when it was heard, its battery, and what it cannot obey. -->
<script lang="ts">
  import { KeyRound } from "lucide";
  import type { Snippet } from "svelte";
  import type { Device, MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { APPS } from "../joining/apps";
  import { isLow } from "../joining/contact";
  import { useDesk } from "../shell/desk.svelte";
  import {
    batteryOf,
    deviceStanding,
    lacksInBrief,
    lastHeard,
    unobeyed,
  } from "./devices";

  interface Props {
    member: MemberView;
    device: Device;
    number: number;
    /** Its buttons. */
    children: Snippet;
  }

  let { member, device, number, children }: Props = $props();
  const { picture, abilities } = useDesk();
  const WHEN = new Intl.DateTimeFormat("en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const { name, icon } = $derived(
    device.app
      ? APPS[device.app]
      : { name: `Device ${number}`, icon: KeyRound },
  );
  const enabled = $derived(device.state === "enabled");
  const lacked = $derived(enabled ? abilities.lackedBy(device) : []);
  const ignored = $derived(unobeyed(member, lacked));
  const lacks = $derived(lacksInBrief(lacked));
  const battery = $derived(batteryOf(device));
  const standing = $derived(deviceStanding(device));
</script>

<li aria-label={name}>
  <Icon of={icon} />
  <div class="row">
    <span class="lines grow">
      <span
        class="clip"
        title="Added {WHEN.format(Date.parse(device.enrolled))}"
      >
        {name}
      </span>
      <span class="small dim">
        <span class:good={device.online}>
          {lastHeard(device, picture.nowMs)}
        </span>
        {#if battery}· <span class:warn={isLow(device)}>{battery}</span>{/if}
      </span>
    </span>
    {@render children()}
  </div>
  {#if standing}<p class={["small", enabled ? "dim" : "warn"]}>
      {standing}
    </p>{/if}
  {#if ignored.length > 0}<p class="small warn prose">
      Cannot obey: {ignored.join(", ")}
    </p>{/if}
  {#if lacks}<p class="small dim">{lacks}</p>{/if}
</li>

<style>
  li {
    display: grid;
    align-items: center;
    column-gap: var(--space-2);
    grid-template-columns: auto minmax(0, 1fr);
  }

  p {
    grid-column: 2;
  }
</style>
