<!-- Who sees what of the cards: the rules for an administrator, and for others the switches that are theirs. -->
<script lang="ts">
  import { Plus } from "lucide";
  import Dialog from "../controls/Dialog.svelte";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import GrantRows from "./GrantRows.svelte";
  import RuleRows from "./RuleRows.svelte";
  import SwitchRows from "./SwitchRows.svelte";

  let { onclose }: { onclose: () => void } = $props();
  const desk = useDesk();
  const { hub, picture } = desk;
  const admin = $derived(picture.me?.role === "admin");
</script>

{#snippet add()}
  <button
    type="button"
    class="button primary"
    onclick={() => desk.visit({ kind: "disclosure-rule", rule: null })}
  >
    <Icon of={Plus} />New rule…
  </button>
{/snippet}

<Dialog
  title="Disclosure"
  widthPx={720}
  actions={admin ? add : undefined}
  {onclose}
  ongiveway={() => (desk.dialog = null)}
>
  <p class="dim">
    Whoever sees a member sees their callsign, name, photo, agency, role and
    availability. The rest is for the member and administrators, and for those
    whom a rule admits at that moment.
  </p>
  {#if admin}
    <RuleRows />
  {:else if picture.agenda.switches.length > 0}
    <SwitchRows {hub} {picture} />
  {:else}
    <p>Administrators write the rules. None is yours to switch.</p>
  {/if}
  <GrantRows {hub} {picture} />
</Dialog>
