<!-- What a zone does to each capability, with a dot on whatever is not pushed. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { CAPABILITIES, CAPABILITY_GROUPS } from "./capabilities";
  import { withSettings, type Capabilities } from "./draft";
  import SettingChoice from "./SettingChoice.svelte";

  interface Props {
    testid: string;
    pushed: Capabilities;
    wanted: Capabilities;
    onset: (capabilities: Capabilities) => void;
    afterVoice?: Snippet;
  }

  let { testid, pushed, wanted, onset, afterVoice }: Props = $props();
</script>

<div>
  {#each CAPABILITY_GROUPS as { title, capabilities } (title)}
    <h3 class="caption">{title}</h3>
    {#each capabilities as name (name)}
      {@const { label } = CAPABILITIES[name]}
      <div class="row">
        <span class="clip">{label}</span>
        {#if pushed[name] !== wanted[name]}
          <span
            class="unpushed"
            role="img"
            aria-label="Not pushed"
            title="Not pushed"
          ></span>
        {/if}
        <span class="grow"></span>
        <SettingChoice
          {label}
          testid="{testid}-{name}"
          setting={wanted[name] ?? null}
          onset={(setting) => onset(withSettings(wanted, { [name]: setting }))}
        />
      </div>
    {/each}
    {#if title === "Voice"}{@render afterVoice?.()}{/if}
  {/each}
</div>

<style>
  h3:not(:first-child) {
    margin-top: calc(var(--setting-row) - 18px);
  }

  .row {
    height: var(--setting-row);
  }
</style>
