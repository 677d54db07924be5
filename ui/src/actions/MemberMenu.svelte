<!-- What can be done about a member or a selection, from wherever it was asked for. -->
<script lang="ts">
  import Menu from "../controls/Menu.svelte";
  import { lookUp } from "../live/by-id";
  import { useDesk } from "../shell/desk.svelte";
  import { listed } from "../shell/wording";
  import { itemsFor } from "./items";

  const desk = useDesk();
  const { actions, picture } = desk;
  const members = $derived(
    lookUp(picture.members, actions.menu?.members ?? []),
  );
</script>

{#if actions.menu && members.length > 0}
  <Menu
    title={listed(members.map(({ callsign }) => callsign))}
    at={actions.menu.at}
    items={itemsFor(desk, members)}
    onclose={() => (actions.menu = null)}
  />
{/if}
