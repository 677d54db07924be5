<!-- Names the agency that this hub belongs to. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";

  const { picture, hub } = useDesk();
  const attempt = new Attempt();
  const saved = $derived(picture.settings.agency ?? "");
  const mayRename = $derived(picture.me?.role === "admin");
  let name = $derived(saved);

  function save() {
    if (name.trim() !== saved)
      void attempt.run(() => hub.changeSettings({ agency: name.trim() }));
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key === "Enter") save();
  }
</script>

<div class="row">
  <input
    class="input"
    aria-label="Agency name"
    placeholder="Harbour Rescue"
    aria-invalid={attempt.blames("agency")}
    readonly={!mayRename}
    bind:value={name}
    {onkeydown}
  />
  <button
    type="button"
    class="button primary"
    disabled={name.trim() === saved}
    onclick={save}
  >
    Save
  </button>
</div>
{#if !mayRename}
  <p class="small dim">Only an administrator can name the agency.</p>
{/if}
<ProblemNote detail={attempt.problem?.message} />
