<!-- Who has read this member's card, what they have allowed, and the rules that they may switch. -->
<script lang="ts">
  import type { MemberId } from "../../api/generated/api";
  import Readers from "../../cards/Readers.svelte";
  import GrantRows from "../../disclosure/GrantRows.svelte";
  import SwitchRows from "../../disclosure/SwitchRows.svelte";
  import { useField } from "../field.svelte";

  let { member }: { member: MemberId } = $props();
  const { hub, picture } = useField();
</script>

<SwitchRows {hub} {picture} />
<GrantRows {hub} {picture} />
<h3 class="caption">Who has read it</h3>
<Readers {member} {hub} {picture} />
