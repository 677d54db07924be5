<!-- Says that this console's sign-in is about to end, and renews it without leaving the console. -->
<script lang="ts">
  import { Clock } from "lucide";
  import Banner from "../controls/Banner.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { endingInWords } from "./term.svelte";

  const desk = useDesk();
  const leftMs = $derived(desk.term.leftMs(desk.picture));
</script>

{#if leftMs !== null}
  <Banner
    icon={Clock}
    headline={endingInWords(leftMs)}
    words="Then this console stops, and hears no alarm."
    remedy="Stay signed in"
    onremedy={() => (desk.dialog = { kind: "renew" })}
  />
{/if}
