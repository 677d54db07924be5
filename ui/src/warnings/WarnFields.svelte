<!-- What a warning says, with which clip, and to whom. -->
<script lang="ts">
  import { Play } from "lucide";
  import type { Warn } from "../api/generated/api";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import AudienceField from "../selectors/AudienceField.svelte";
  import type { Trial } from "../selectors/scope";
  import { useDesk } from "../shell/desk.svelte";

  interface Props {
    warn: Warn;
    placeholders?: string[];
    otherwise?: string;
    trial?: Trial;
    blames: (field: string) => boolean;
  }

  let {
    warn = $bindable(),
    placeholders = [],
    otherwise,
    trial,
    blames,
  }: Props = $props();
  const { clips } = useDesk();
  let field: HTMLTextAreaElement;
  const clip = $derived(clips.all.find(({ id }) => id === warn.clip));
  const options = $derived([
    { value: "", label: "No picture or voice clip" },
    ...clips.all.map(({ id, name, kind }) => ({
      value: id,
      label: `${name} (${kind})`,
    })),
    ...(warn.clip && !clip
      ? [{ value: warn.clip, label: "A clip that is not in the list" }]
      : []),
  ]);
  void clips.refresh();

  function insert(placeholder: string) {
    field.setRangeText(
      placeholder,
      field.selectionStart,
      field.selectionEnd,
      "end",
    );
    warn.text = field.value;
    field.focus();
  }
</script>

<div class="field">
  <span>Text</span>
  <textarea
    class="input"
    rows="2"
    aria-label="Text"
    aria-invalid={blames("text")}
    data-first
    bind:this={field}
    bind:value={warn.text}></textarea>
  {#if placeholders.length > 0}
    <div class="row small dim">
      Insert
      {#each placeholders as placeholder (placeholder)}
        <button type="button" class="link" onclick={() => insert(placeholder)}>
          {placeholder}
        </button>
      {/each}
    </div>
  {/if}
</div>
<div class="row">
  <Select
    label="Clip"
    {options}
    bind:value={() => warn.clip ?? "", (id) => (warn.clip = id || undefined)}
  />
  {#if clip?.kind === "voice"}
    <IconButton
      icon={Play}
      label="Listen"
      class="button square"
      onclick={() => clips.audition(clip.id)}
    />
  {/if}
  <button type="button" class="button" onclick={() => (clips.managing = true)}>
    Clips…
  </button>
</div>
{#if !clips.managing}<ProblemNote detail={clips.problem?.message} />{/if}
<AudienceField
  label="Send to"
  who={warn.to}
  {otherwise}
  {trial}
  onchange={(to) => (warn.to = to)}
/>
