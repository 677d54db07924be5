<!-- A callsign, and one thing to do to that member. -->
<script lang="ts">
  import { Attempt } from "../api/attempt.svelte";
  import type { MemberId, MemberView } from "../api/generated/api";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import MemberField from "../roster/MemberField.svelte";

  interface Props {
    label: string;
    verb: string;
    among: MemberView[];
    act: (member: MemberId) => Promise<unknown>;
  }

  let { label, verb, among, act }: Props = $props();
  const attempt = new Attempt();
  let member = $state<MemberId | null>(null);
  let done = $state(0);

  async function go() {
    const chosen = member;
    if (!chosen || !(await attempt.run(() => act(chosen)))) return;
    member = null;
    done++;
  }
</script>

<div class="row">
  {#key done}<MemberField {label} {among} bind:member />{/key}
  <button type="button" class="button" disabled={!member} onclick={go}>
    {verb}
  </button>
</div>
<ProblemNote detail={attempt.problem?.message} />
