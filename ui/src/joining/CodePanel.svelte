<!-- The QR code and its time left, or why there is none; and who has joined. -->
<script lang="ts">
  import { CircleCheck, QrCode as QrIcon, TimerOff } from "lucide";
  import { innerHeight } from "svelte/reactivity/window";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { formatLength } from "../live/time";
  import { useDesk } from "../shell/desk.svelte";
  import { APPS } from "./apps";
  import type { Arrival, Invitation } from "./invitation.svelte";
  import QrCode from "./QrCode.svelte";

  interface Props {
    invitation: Invitation;
    obstacle: string | null;
    /** Where TAK listens, for a port that takes no code. */
    takAddress: string | null;
    /** The label of the button that goes on from a used code. */
    next: string;
    onnext: () => void;
  }

  let { invitation, obstacle, takAddress, next, onnext }: Props = $props();
  const { picture } = useDesk();
  /** The height that the rest of the dialog takes, for who has joined must stay in sight. */
  const AROUND_PX = 350;
  const MOST_ARRIVALS = 2;
  const sidePx = $derived(
    Math.max(290, Math.min(400, (innerHeight.current ?? 0) - AROUND_PX)),
  );
  const { stage, arrivals } = $derived(invitation);
  const earlier = $derived(
    arrivals.filter(
      (arrival) => stage.is !== "used" || arrival !== stage.arrival,
    ),
  );

  function timeLeft(expires: string): string {
    const seconds = Math.floor((Date.parse(expires) - picture.nowMs) / 1000);
    return formatLength(Math.max(0, seconds) * 1000);
  }

  function inWords({ member, app }: Arrival): string {
    const callsign = picture.members.get(member)?.callsign ?? "Somebody";
    // TAK's code is used by the download, before the app has connected.
    return app === "tak"
      ? `${callsign} joined, and the TAK package is ready to import`
      : `${callsign} joined with ${APPS[app].inSentence}`;
  }
</script>

<section class="stack" style:width="{sidePx}px" aria-label="Join code">
  {#if stage.is === "shown"}
    {@const { link, app, expires } = stage.code}
    <QrCode
      text={link}
      label="QR code for {APPS[app].inSentence}"
      mostPx={sidePx}
    />
    <p class="small dim">
      For one device ·
      <span class="figures" role="timer">
        {timeLeft(expires)} left
      </span>
      <br />Keep it on the screen until they have joined.
    </p>
  {:else}
    <div class="stack blank" style:height="{sidePx}px" role="status">
      {#if stage.is === "used"}
        <span class="good"><Icon of={CircleCheck} size={44} /></span>
        <strong class="prose">{inWords(stage.arrival)}</strong>
        <p class="small dim">To give them another app too, choose it above.</p>
        <button type="button" class="button primary" onclick={onnext}>
          {next}
        </button>
      {:else if stage.is === "expired"}
        <span class="dim"><Icon of={TimerOff} size={44} /></span>
        <strong>This code has expired</strong>
        <button
          type="button"
          class="button primary"
          onclick={() => invitation.renew()}
        >
          New code
        </button>
      {:else if stage.is === "refused"}
        <strong>There is no code</strong>
        <ProblemNote detail={stage.problem.message} />
        {#if takAddress && stage.problem.status === 403}
          <p class="prose">
            In TAK, add a server at <strong>{takAddress}</strong>, over TCP.
          </p>
        {:else}
          <button
            type="button"
            class="button"
            onclick={() => invitation.renew()}
          >
            Try again
          </button>
        {/if}
      {:else}
        <span class="dim"><Icon of={QrIcon} size={44} /></span>
        <p>{obstacle ?? "Making the code…"}</p>
      {/if}
    </div>
  {/if}
  <ul class="small good" aria-label="Joined" aria-live="polite">
    {#each earlier.slice(0, MOST_ARRIVALS) as arrival (arrival.code)}
      <li class="row">
        <Icon of={CircleCheck} size={14} /><strong class="clip">
          {inWords(arrival)}
        </strong>
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    gap: var(--space-2);
    text-align: center;
  }

  .blank {
    align-items: center;
    justify-content: center;
    padding: var(--space-5);
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-l);
  }

  li {
    height: 22px;
    justify-content: center;
  }

  li:first-child {
    height: 30px;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    background: var(--good-wash);
    font-size: var(--text-m);
  }
</style>
