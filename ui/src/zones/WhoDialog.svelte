<!-- Chooses whom a zone binds, or with no zone makes one that is only a selector. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { Selector, ZoneId } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import { IN_THE_FIELD } from "../selectors/conditions";
  import SelectorEditor from "../selectors/SelectorEditor.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { nextName } from "./appearance";

  let props: { zone: ZoneId | null; onclose: () => void } = $props();
  const { picture, zoning } = useDesk();
  const { zone: id, onclose } = untrack(() => ({ ...props }));
  const opened = picture.zones.get(id ?? "");
  const first: Selector =
    (opened && zoning.rulesOf(opened).who) ?? IN_THE_FIELD;
  const attempt = new Attempt();
  let who = $state.raw(first);
  let name = $state(nextName([...picture.zones.values()]));

  async function save() {
    const zone = picture.zones.get(id ?? "");
    if (zone) zoning.want(zone, { who });
    else if (id) throw new Error("The zone has been deleted.");
    else await zoning.create({ name, who });
    onclose();
  }
</script>

<Dialog
  title={opened ? `Whom ${opened.name} binds` : "A zone with no shape"}
  widthPx={700}
  problem={attempt.problem}
  precious={who !== first}
  {onclose}
  onsubmit={() => attempt.run(save)}
>
  {#if !id}
    <label class="field">
      <span>Name</span>
      <input
        class="input"
        required
        data-first
        aria-invalid={attempt.blames("name")}
        bind:value={name}
      />
    </label>
  {/if}
  <SelectorEditor {who} onchange={(next) => (who = next)} />
  {#snippet actions()}
    <span class="grow small dim">
      {id
        ? "Nothing changes until you push."
        : "Its rules will hold for these members wherever they are."}
    </span>
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>
      {id ? "Done" : "Add zone"}
    </button>
  {/snippet}
</Dialog>
