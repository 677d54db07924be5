<!-- Whom a rule brings together, and in which talkgroup. -->
<script lang="ts">
  import type { FormTalkgroup } from "../api/generated/api";
  import OptionalNumber from "../controls/OptionalNumber.svelte";
  import AudienceField from "../selectors/AudienceField.svelte";
  import type { Trial } from "../selectors/scope";

  let {
    form = $bindable(),
    trial,
    blames,
  }: {
    form: FormTalkgroup;
    trial?: Trial;
    blames: (field: string) => boolean;
  } = $props();
</script>

<AudienceField
  label="Bring in"
  who={form.who}
  {trial}
  onchange={(who) => (form.who = who ?? form.who)}
/>
<div class="row">
  <label class="field grow">
    <span>Talkgroup</span>
    <input
      class="input"
      placeholder={trial
        ? "In distress the rescue talkgroup, or else the rule's name"
        : "The rule's name"}
      aria-invalid={blames("name")}
      bind:value={
        () => form.name ?? "", (name) => (form.name = name || undefined)
      }
    />
  </label>
  {#if trial}
    <OptionalNumber
      label="Only the nearest"
      placeholder="All"
      whole
      invalid={blames("nearest")}
      bind:value={form.nearest}
    />
  {/if}
</div>
