<!-- Who is inside the zone, and whether each one's device has taken what was last pushed. -->
<script lang="ts">
  import { Check, Clock, WifiOff } from "lucide";
  import type { MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import { acknowledgementOf } from "./draft";

  interface Props {
    members: MemberView[];
    unpushed: number;
  }

  let { members, unpushed }: Props = $props();
  const { selection } = useDesk();

  /** Those who have not answered come first, so that a long list never hides them. */
  const STATES = [
    { state: "pending", icon: Clock, tone: "warn" },
    { state: "offline", icon: WifiOff, tone: "bad" },
    { state: "acknowledged", icon: Check, tone: "good" },
  ];
  const MOST_NAMED = 200;

  const groups = $derived(
    STATES.map((kind) => ({
      ...kind,
      members: members.filter(
        (member) => acknowledgementOf(member) === kind.state,
      ),
    })).filter((group) => group.members.length > 0),
  );
  const named = $derived(
    groups
      .flatMap((group) => group.members.map((member) => ({ ...group, member })))
      .slice(0, MOST_NAMED),
  );
</script>

<section class="well stack small" aria-label="Inside the zone">
  <p class="row" role="status">
    {#if unpushed > 0}
      <strong class="warn grow">{count(unpushed, "change")} not pushed</strong>
    {:else if members.length === 0}
      <span class="dim"> Nobody is inside. </span>
    {:else}
      <span class="grow clip">Inside</span>
      {#each groups as group (group.state)}
        <span class="figures {group.tone}">
          {group.members.length}
          {group.state}
        </span>
      {/each}
    {/if}
  </p>
  {#if members.length > 0}
    <ul class="chips">
      {#each named as { member, state, icon, tone } (member.id)}
        <li>
          <button
            class="chip"
            title="{member.callsign}: {state}"
            aria-label="{member.callsign}: {state}"
            data-testid="ack-{member.id}"
            data-state={state}
            onclick={(event) => selection.click(member.id, event.shiftKey)}
          >
            <span class={["row", unpushed > 0 ? "dim" : tone]}>
              <Icon of={icon} size={12} />
            </span>
            <span class="clip">{member.callsign}</span>
          </button>
        </li>
      {/each}
      {#if members.length > MOST_NAMED}
        <li class="chip dim">and {members.length - MOST_NAMED} more</li>
      {/if}
    </ul>
  {/if}
</section>

<style>
  section {
    gap: 6px;
  }

  ul {
    max-height: max(45px, 100vh - 830px);
    overflow-y: auto;
  }

  button:hover {
    background: var(--pressed);
  }

  .chip > .row {
    flex: none;
  }
</style>
