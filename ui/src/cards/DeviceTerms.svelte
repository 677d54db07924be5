<!-- A member's floor rank, reporting interval and disabled features, each with its cause and its override. -->
<script lang="ts">
  import { Ban, ChevronsUp, Minus, Plus, Smartphone, Timer } from "lucide";
  import { HIGHEST_RANK } from "../actions/actions.svelte";
  import type { MemberView, OverrideChange } from "../api/generated/api";
  import IconButton from "../controls/IconButton.svelte";
  import Select from "../controls/Select.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { capitalised } from "../shell/wording";
  import FeatureAdder from "../zones/FeatureAdder.svelte";
  import { causeInWords } from "./causes";
  import { dispatches } from "./disciplines";
  import WhyRow from "./WhyRow.svelte";

  interface Props {
    member: MemberView;
    override: (change: OverrideChange) => void;
  }

  let { member, override }: Props = $props();
  const { picture } = useDesk();
  const INTERVALS_S = [1, 2, 5, 10, 30, 60];
  const { grounds, disabled_features: features } = $derived(member);
  const rank = $derived(member.floor_rank ?? 0);
  const wish = $derived(member.override?.report_every_s[picture.meId ?? ""]);
  const wishes = $derived([
    { value: "", label: "As is" },
    ...(wish && !INTERVALS_S.includes(wish)
      ? [wish, ...INTERVALS_S]
      : INTERVALS_S
    ).map((seconds) => ({
      value: String(seconds),
      label: `Ask every ${seconds} s`,
    })),
  ]);
</script>

{#snippet handBack(what: string, change: OverrideChange)}
  <button
    type="button"
    class="link"
    aria-label="Hand back {what}"
    onclick={() => override(change)}
  >
    Hand back
  </button>
{/snippet}

<ul>
  <WhyRow
    icon={ChevronsUp}
    label="Floor rank"
    cause={grounds?.floor_rank}
    words={dispatches(member.role)
      ? "Above every rank in the field"
      : `${rank} of ${HIGHEST_RANK} ${causeInWords(grounds?.floor_rank, picture.zones)}`}
  >
    {#if member.override?.floor_rank != null}
      {@render handBack("the floor rank", { floor_rank: null })}
    {/if}
    {#if !dispatches(member.role)}
      <IconButton
        icon={Minus}
        label="Lower their rank"
        disabled={rank === 0}
        onclick={() => override({ floor_rank: rank - 1 })}
      />
      <IconButton
        icon={Plus}
        label="Raise their rank"
        disabled={rank === HIGHEST_RANK}
        onclick={() => override({ floor_rank: rank + 1 })}
      />
    {/if}
  </WhyRow>
  <WhyRow
    icon={Timer}
    label="Reports"
    cause={grounds?.report_interval}
    words="Every {member.report_interval_s} s {causeInWords(
      grounds?.report_interval,
      picture.zones,
      'by the settings',
    )}"
  >
    <div
      class="grow small wish"
      title="The fastest rate that any zone or dispatcher asks for wins"
    >
      <Select
        label="Ask for reports"
        options={wishes}
        bind:value={
          () => String(wish ?? ""),
          (value) => override({ report_every_s: Number(value) || null })
        }
      />
    </div>
  </WhyRow>
  {#each features as feature (feature)}
    {@const cause = grounds?.disabled_features[feature]}
    <WhyRow
      icon={Ban}
      tone="bad"
      label={capitalised(feature)}
      {cause}
      words="Disabled {causeInWords(cause, picture.zones)}"
    >
      <button
        type="button"
        class="link"
        aria-label="Enable {feature}"
        onclick={() =>
          override({
            disabled_features: features.filter((other) => other !== feature),
          })}
      >
        Enable
      </button>
    </WhyRow>
  {/each}
  {#if member.override?.disabled_features}
    <WhyRow
      icon={Smartphone}
      label="Other features"
      cause={{ kind: "override" }}
      words="Enabled by a dispatcher's override"
    >
      {@render handBack("the features", { disabled_features: null })}
    </WhyRow>
  {/if}
</ul>
<FeatureAdder
  {features}
  onset={(disabled_features) => override({ disabled_features })}
/>

<style>
  ul {
    margin-bottom: var(--space-1);
  }

  .wish {
    --control: 24px;
  }
</style>
