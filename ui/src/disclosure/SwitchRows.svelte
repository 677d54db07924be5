<!-- The rules that this member may switch by hand. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { Hub } from "../api/hub";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Switch from "../controls/Switch.svelte";
  import type { Picture } from "../live/picture.svelte";
  import { fieldsInWords } from "./wording";

  let { hub, picture }: { hub: Hub; picture: Picture } = $props();
  const attempt = new Attempt();
</script>

{#each picture.agenda.switches as { rule, name, fields, on } (rule)}
  <div class="lines">
    <Switch
      label={name}
      {on}
      onflip={(next) => attempt.run(() => hub.cards.switchRule(rule, next))}
    />
    <span class="small dim prose">
      Discloses {fieldsInWords(fields, picture.ownFields)}
    </span>
  </div>
{/each}
<ProblemNote detail={attempt.problem?.message} />

<style>
  span {
    padding-left: 46px;
  }
</style>
