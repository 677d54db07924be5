<!-- The requests that have been allowed, and that this member may take back. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { Hub } from "../api/hub";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import type { Picture } from "../live/picture.svelte";
  import { fieldsInWords } from "./wording";

  let { hub, picture }: { hub: Hub; picture: Picture } = $props();
  const attempt = new Attempt();
  const granted = $derived(
    picture.agenda.requests.filter(
      ({ state, mine_to_answer }) => mine_to_answer && state === "granted",
    ),
  );
</script>

{#if granted.length > 0}
  <h3 class="caption">Allowed on request</h3>
  <ul class="stack" aria-label="Allowed on request">
    {#each granted as { id, viewer_callsign, member_callsign, fields } (id)}
      <li class="row">
        <span class="grow prose">
          <strong>{viewer_callsign}</strong> sees
          {fieldsInWords(fields, picture.ownFields)} of {member_callsign}
        </span>
        <button
          type="button"
          class="button"
          onclick={() => attempt.run(() => hub.cards.answerRequest(id, false))}
        >
          Take back
        </button>
      </li>
    {/each}
  </ul>
  <ProblemNote detail={attempt.problem?.message} />
{/if}
