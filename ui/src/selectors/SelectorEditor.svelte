<!-- The one editor for "who": the conditions, and under them whom they pick now. -->
<script lang="ts">
  import type { Selector } from "../api/generated/api";
  import ConditionGroup from "./ConditionGroup.svelte";
  import { groupOf } from "./conditions";
  import Matches from "./Matches.svelte";
  import { provideScope, type Trial } from "./scope";
  import { SETTER } from "./sentence";

  interface Props {
    who: Selector;
    trial?: Trial;
    onchange: (who: Selector) => void;
  }

  let { who, trial, onchange }: Props = $props();
  provideScope({
    get hasSubject() {
      return trial !== undefined;
    },
    get called() {
      return trial?.called ?? SETTER;
    },
  });
</script>

<div class="stack editor" data-testid="selector-editor">
  <ConditionGroup
    group={groupOf(who) ?? { join: "all", parts: [who] }}
    {onchange}
  />
  <Matches {who} subject={trial?.subject} called={trial?.called} />
</div>

<style>
  /* Otherwise each answer would resize the dialog, and move its controls under the pointer. */
  .editor :global(section) {
    min-height: 156px;
  }
</style>
