<!-- Takes a token, or a link that holds one. -->
<script lang="ts">
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";

  const desk = useDesk();
  let token = $state("");

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    desk.backend.signIn(token.trim());
  }
</script>

<form class="stack" {onsubmit}>
  <label class="field">
    <span>Token or link</span>
    <input
      class="input"
      required
      autocomplete="off"
      spellcheck="false"
      bind:value={token}
      {@attach (input) => input.focus()}
    />
  </label>
  <ProblemNote detail={desk.link.detail} />
  <button class="button primary">Sign in</button>
</form>
