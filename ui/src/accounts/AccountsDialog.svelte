<!-- The agency's policy for signing in, and everyone who has. Each change is saved as it is made. -->
<script lang="ts">
  import type {
    AccountSettings,
    AccountSettingsChange,
  } from "../api/generated/api";
  import { Problem } from "../api/problem";
  import Dialog from "../controls/Dialog.svelte";
  import NumberField from "../controls/NumberField.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import SignInList from "./SignInList.svelte";

  let {
    settings,
    onclose,
  }: { settings: AccountSettings; onclose: () => void } = $props();
  const desk = useDesk();
  const { picture, hub } = desk;
  const HOUR_S = 3600;
  const LASTS = "A new sign-in lasts";
  const mayChange = $derived(picture.me?.role === "admin");
  let texts = $state<boolean | null>(null);
  let problem = $state<string | null>(null);
  let refusals = $state(0);

  const fail = (error: unknown) => (problem = Problem.of(error).message);
  hub.doors.couriers().then(({ sms }) => (texts = sms), fail);

  async function save(change: AccountSettingsChange) {
    problem = null;
    try {
      await hub.changeSettings({ accounts: change });
    } catch (error) {
      fail(error);
      refusals++;
    }
  }
</script>

<Dialog
  title="Sign-ins"
  widthPx={500}
  {onclose}
  ongiveway={() => (desk.dialog = null)}
>
  <!-- Made anew after a refusal, so that no field shows what does not hold. -->
  {#key refusals}
    <fieldset class="stack" disabled={!mayChange}>
      <div class="row">
        <span class="grow">{LASTS}</span>
        <NumberField
          label={LASTS}
          unit="h"
          min={0.25}
          max={90 * 24}
          value={Number((settings.sign_in_s / HOUR_S).toFixed(2))}
          onset={(hours) => save({ sign_in_s: Math.round(hours * HOUR_S) })}
        />
      </div>
      <label class="row">
        <input
          type="checkbox"
          checked={settings.console_pin}
          disabled={!texts && !settings.console_pin}
          onchange={({ currentTarget }) =>
            save({ console_pin: currentTarget.checked })}
        />
        Ask for a PIN by SMS at a console
      </label>
      <p
        class={[
          "small",
          texts === false && settings.console_pin ? "warn" : "dim",
        ]}
      >
        {#if texts === false}
          This hub sends no SMS{settings.console_pin
            ? ", so no dispatcher can sign in by password"
            : ""}. That takes an [sms] section in its configuration.
        {:else}
          It goes to the phone on the card of each dispatcher, commander or
          administrator who signs in by password. With no number there, they
          cannot.
        {/if}
      </p>
      {#if !mayChange}<p class="small dim">
          Only an administrator can change these.
        </p>{/if}
    </fieldset>
  {/key}
  <ProblemNote detail={problem} />
  <h3 class="caption">Signed in by password</h3>
  <SignInList members={picture.roster} />
</Dialog>

<style>
  fieldset {
    --control: 28px;

    gap: 6px;
  }
</style>
