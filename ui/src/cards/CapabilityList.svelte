<!-- What a member's devices may do now and why, with a dispatcher's override for each. -->
<script lang="ts">
  import { Ban, Check } from "lucide";
  import type { MemberView, OverrideChange } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { CAPABILITIES, CAPABILITY_GROUPS } from "../zones/capabilities";
  import SettingChoice from "../zones/SettingChoice.svelte";
  import { causeInWords } from "./causes";
  import DeviceTerms from "./DeviceTerms.svelte";
  import WhyRow from "./WhyRow.svelte";

  let { member }: { member: MemberView } = $props();
  const { picture, hub } = useDesk();
  let problem = $state<string | null>(null);

  // Not an Attempt, which would swallow the second of two quick clicks on different rows.
  function attempt(request: Promise<unknown>) {
    problem = null;
    request.catch((error) => (problem = Problem.of(error).message));
  }

  const override = (change: OverrideChange) =>
    attempt(hub.override(member.id, change));
</script>

<section class="well stack" aria-label="Capabilities">
  <div class="row">
    <h3 class="grow">What holds, and why</h3>
    {#if member.override}
      <button
        type="button"
        class="link"
        onclick={() => attempt(hub.clearOverride(member.id))}
      >
        Hand all back to the zones
      </button>
    {:else}
      <span class="small dim">An override takes effect at once</span>
    {/if}
  </div>
  <ProblemNote detail={problem} />
  {#each CAPABILITY_GROUPS as { title, capabilities } (title)}
    <div>
      <h4 class="caption">{title}</h4>
      <ul>
        {#each capabilities as name (name)}
          {@const allowed = member.capabilities[name]}
          {@const cause = member.causes[name]}
          {@const { label } = CAPABILITIES[name]}
          <WhyRow
            icon={allowed ? Check : Ban}
            {label}
            {cause}
            tone={allowed ? "good" : "bad"}
            words="{allowed ? 'Allowed' : 'Denied'} {causeInWords(
              cause,
              picture.zones,
            )}"
          >
            <SettingChoice
              label="Override: {label}"
              testid="override-{name}"
              setting={member.override?.capabilities[name] ?? null}
              onset={(setting) =>
                override({ capabilities: { [name]: setting } })}
            />
          </WhyRow>
        {/each}
      </ul>
    </div>
  {/each}
  <div>
    <h4 class="caption">Rank and device</h4>
    <DeviceTerms {member} {override} />
  </div>
</section>

<style>
  section {
    gap: 6px;
    padding: 10px var(--space-3);
  }

  h3 {
    font-size: var(--text-m);
  }

  h4 {
    margin: 0;
  }
</style>
