<!-- Offers to raise distress for a member who is not in it. -->
<script lang="ts">
  import { Siren } from "lucide";
  import type { MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let { member }: { member: MemberView } = $props();
  const desk = useDesk();
  const { picture } = desk;
</script>

{#if !member.sensor && !picture.distressed.has(member.id)}
  <button
    type="button"
    class="button danger"
    onclick={() => (desk.actions.raisingFor = member.id)}
  >
    <Icon of={Siren} size={15} />
    {member.id === picture.meId ? "I am in distress…" : "Heard a mayday…"}
  </button>
{/if}
