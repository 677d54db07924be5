<!-- Opens a member's microphone or asks their camera, or says why that cannot be done. -->
<script lang="ts">
  import { Camera, Ear } from "lucide";
  import { modals } from "../alerts/modals.svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { receiptOf, REMOTES, secondsLeft, whyNot } from "./openings";

  let { member }: { member: MemberView } = $props();
  const desk = useDesk();
  const { picture, hub } = desk;
  const attempt = new Attempt();
  const FACES = {
    microphone: { icon: Ear, ask: "Open microphone", open: "Microphone open" },
    camera: { icon: Camera, ask: "Ask camera", open: "Camera asked" },
  };
  const open = $derived(REMOTES.filter((what) => member.remote[what]));

  function seePictures() {
    modals.giveWay();
    desk.writeTo({ members: [member.id] });
  }
</script>

<div class="stack" role="group" aria-label="Remote control">
  {#each REMOTES as what (what)}
    {@const opening = member.remote[what]}
    {@const obstacle = whyNot(what, member, picture)}
    <div class="row line">
      {#if opening}
        <span class="row warn sign">
          <Icon of={FACES[what].icon} size={15} />
        </span>
        <p class="grow small" aria-live="off">
          <strong class="warn">
            {FACES[what].open}, {secondsLeft(opening, picture.nowMs)} s left
          </strong>
          · {receiptOf(member)}
        </p>
        <button
          type="button"
          class="button"
          onclick={() => attempt.run(() => hub.safety.closeRemote(member.id))}
        >
          {open.length > 1 ? "Stop both" : "Stop"}
        </button>
      {:else}
        <button
          type="button"
          class="button"
          disabled={obstacle !== null}
          onclick={() =>
            attempt.run(() => hub.safety.openRemote(member.id, { what }))}
        >
          <Icon of={FACES[what].icon} size={15} />{FACES[what].ask}
        </button>
        {#if obstacle}<span class="grow small dim">{obstacle}</span>{/if}
      {/if}
      {#if what === "camera" && !obstacle}
        <button type="button" class="link" onclick={seePictures}>
          Pictures
        </button>
      {/if}
    </div>
  {/each}
  <ProblemNote detail={attempt.problem?.message} />
</div>

<style>
  .stack {
    --control: 28px;

    gap: 6px;
  }

  .line {
    min-height: var(--control);
  }

  .sign {
    flex: none;
  }
</style>
