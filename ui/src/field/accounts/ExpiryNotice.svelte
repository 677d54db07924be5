<!-- Says that this phone's sign-in is about to end, and renews it with the radio still on. -->
<script lang="ts">
  import { Clock } from "lucide";
  import { AccountRoutes } from "../../accounts/routes";
  import { endingInWords, Term } from "../../accounts/term.svelte";
  import { buzz } from "../device/buzz";
  import { useField } from "../field.svelte";
  import Notice from "../shell/Notice.svelte";
  import PasswordForm from "./PasswordForm.svelte";

  const field = useField();
  const { picture } = field;
  const routes = new AccountRoutes(field);
  const term = new Term(routes);
  const leftMs = $derived(term.leftMs(picture));
  const ending = $derived(leftMs !== null);
  const callsign = $derived(picture.me?.callsign);
  let renewing = $state(false);

  $effect(() => void (field.online && term.learn()));
  $effect(() => void (ending && buzz("heed")));

  function carryOn(token: string) {
    renewing = false;
    field.useToken(token);
  }
</script>

{#if leftMs !== null}
  <Notice
    tone="warn"
    icon={Clock}
    title={endingInWords(leftMs)}
    lines={["Then this phone cannot talk or send distress."]}
  >
    {#if renewing}<PasswordForm {callsign} {routes} ondone={carryOn} />{/if}
    {#snippet actions()}
      {#if !renewing}
        <button class="button grow" onclick={() => (renewing = true)}>
          Stay signed in
        </button>
      {/if}
    {/snippet}
  </Notice>
{/if}
