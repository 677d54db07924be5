<!-- Offers to import or export the roster. -->
<script lang="ts">
  import { FileSpreadsheet } from "lucide";
  import IconButton from "../controls/IconButton.svelte";
  import { below, type Spot } from "../controls/menu";
  import Menu from "../controls/Menu.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { rosterItems } from "./items";

  const desk = useDesk();
  let menu = $state.raw<Spot | null>(null);
</script>

<IconButton
  icon={FileSpreadsheet}
  label="Import or export the roster"
  aria-haspopup="menu"
  onclick={({ currentTarget }) => (menu = below(currentTarget))}
/>
{#if menu}
  <Menu
    title="Roster"
    at={menu}
    items={rosterItems(desk)}
    onclose={() => (menu = null)}
  />
{/if}
