<!-- Every disclosure rule as a sentence, with its switch. -->
<script lang="ts">
  import { Pencil } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { DisclosureRule } from "../api/generated/api";
  import { Inquiry } from "../api/inquiry.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Switch from "../controls/Switch.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { disclosureInWords } from "./sentence";

  const desk = useDesk();
  const { hub, picture } = desk;
  const rules = new Inquiry<DisclosureRule[]>();
  const switching = new Attempt();
  let flips = $state(0);

  $effect(() => {
    void flips;
    return rules.keepAsking(() => hub.cards.rules());
  });

  async function flip({ id }: DisclosureRule, on: boolean) {
    if (await switching.run(() => hub.cards.switchRule(id, on))) flips++;
  }
</script>

<ProblemNote detail={(switching.problem ?? rules.problem)?.message} />
{#if rules.answer?.length === 0}
  <p class="warn">
    There is no rule, so even dispatchers see only the short card.
  </p>
{/if}
<ul aria-label="Disclosure rules">
  {#each rules.answer ?? [] as rule (rule.id)}
    <li class="row">
      <div class="lines grow">
        <Switch
          label={rule.name}
          on={rule.on === true}
          onflip={(on) => flip(rule, on)}
        />
        <span class="prose words" class:dim={!rule.on}>
          {disclosureInWords(rule, picture)}
        </span>
      </div>
      <IconButton
        icon={Pencil}
        label="Edit {rule.name}"
        onclick={() => desk.visit({ kind: "disclosure-rule", rule })}
      />
    </li>
  {/each}
</ul>

<style>
  li {
    padding: 10px 0;
    border-top: 1px solid var(--line);
  }

  .lines {
    align-items: flex-start;
    gap: 2px;
  }

  .words {
    padding-left: 46px;
  }
</style>
