<!-- What kind of conversation this is: with a member, several, a talkgroup or a zone. -->
<script lang="ts">
  import { Pentagon, Radio, User, Users } from "lucide";
  import type { Recipient } from "../api/generated/api";
  import Emblem from "../cards/Emblem.svelte";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";

  let { to }: { to: Recipient } = $props();
  const { picture } = useDesk();
  const [first = "", second] = $derived("members" in to ? to.members : []);
  const member = $derived(second ? undefined : picture.members.get(first));
  const icon = $derived.by(() => {
    if ("members" in to) return second ? Users : User;
    return "zone" in to ? Pentagon : Radio;
  });
</script>

{#if member}
  <Emblem discipline={member.discipline} size={26} />
{:else}
  <span><Icon of={icon} size={15} /></span>
{/if}

<style>
  span {
    display: grid;
    flex: none;
    width: 26px;
    height: 26px;
    border-radius: 50%;
    background: var(--pressed);
    color: var(--text-soft);
    place-items: center;
  }
</style>
