<!-- What a member's devices may do now, and why. -->
<script lang="ts">
  import { Ban, Check, ChevronsUp } from "lucide";
  import type { MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { CAPABILITIES, CAPABILITY_GROUPS } from "../zones/capabilities";
  import { causeInWords } from "./causes";
  import { dispatches } from "./disciplines";

  let { member }: { member: MemberView } = $props();
  const { picture } = useDesk();
</script>

<section class="well stack" aria-label="Capabilities">
  {#each CAPABILITY_GROUPS as { title, capabilities } (title)}
    <div>
      <h4 class="caption">{title}</h4>
      <ul>
        {#each capabilities as capability (capability)}
          {@const allowed = member.capabilities[capability]}
          {@const usual = member.causes[capability]?.kind === "role"}
          {@const tone = allowed ? "good" : usual ? "dim" : "bad"}
          <li class="row">
            <span class="row {tone}">
              <Icon of={allowed ? Check : Ban} size={14} />
            </span>
            <span>{CAPABILITIES[capability].label}</span>
            <span class={["small prose cause", usual ? "dim" : tone]}>
              {allowed ? "Allowed" : "Denied"}
              {causeInWords(member, capability, picture.zones)}
            </span>
          </li>
        {/each}
        {#if capabilities.includes("take_floor") && member.floor_rank !== null}
          <li class="row">
            <span class="row dim"><Icon of={ChevronsUp} size={14} /></span>
            <span>Floor rank</span>
            <span class="small cause dim">
              {dispatches(member.role)
                ? "Above every rank in the field"
                : `${member.floor_rank} of 9`}
            </span>
          </li>
        {/if}
      </ul>
    </div>
  {/each}
</section>

<style>
  section {
    padding: var(--space-3);
  }

  h4 {
    margin: 0 0 2px;
  }

  li {
    min-height: 25px;
  }

  li > span {
    flex: none;
  }

  li > .cause {
    flex: 1;
    text-align: right;
  }
</style>
