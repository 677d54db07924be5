<!-- Says on a card that its member is in distress. -->
<script lang="ts">
  import { Siren } from "lucide";
  import type { MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { situationOf } from "./wording";

  let { member }: { member: MemberView } = $props();
  const { picture } = useDesk();
  const alert = $derived(
    [...picture.alerts.values()].find((open) => open.member === member.id),
  );
</script>

{#if alert}
  <p class="well row small prose">
    <Icon of={Siren} />
    <span><strong>Distress</strong> {situationOf(alert, picture)}</span>
  </p>
{/if}

<style>
  p {
    background: var(--alarm);
  }
</style>
