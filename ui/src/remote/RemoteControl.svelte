<!-- Opens a member's microphone or asks their camera, or says why that cannot be done. -->
<script lang="ts">
  import { Camera, Ear } from "lucide";
  import { modals } from "../alerts/modals.svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { MemberView } from "../api/generated/api";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import { idSet } from "../live/by-id";
  import { useDesk } from "../shell/desk.svelte";
  import { receiptOf, REMOTES, secondsLeft, whyNot } from "./openings";

  let { member }: { member: MemberView } = $props();
  const desk = useDesk();
  const { picture, hub, abilities } = desk;
  const attempt = new Attempt();
  const FACES = {
    microphone: { icon: Ear, ask: "Open microphone", open: "Microphone open" },
    camera: { icon: Camera, ask: "Ask camera", open: "Camera asked" },
  };
  const open = $derived(REMOTES.filter((what) => member.remote[what]));
  const obstacles = $derived(
    idSet(
      REMOTES.flatMap((what) => whyNot(what, member, picture, abilities) ?? []),
    ),
  );

  function seePictures() {
    modals.giveWay();
    desk.writeTo({ members: [member.id] });
  }
</script>

<div class="stack" role="group" aria-label="Remote control">
  <div class="row buttons">
    {#each REMOTES.filter((what) => !open.includes(what)) as what (what)}
      <button
        type="button"
        class="button"
        disabled={whyNot(what, member, picture, abilities) !== null}
        onclick={() =>
          attempt.run(() => hub.safety.openRemote(member.id, { what }))}
      >
        <Icon of={FACES[what].icon} size={15} />{FACES[what].ask}
      </button>
    {/each}
    {#if open.length > 0}
      <button
        type="button"
        class="button"
        onclick={() => attempt.run(() => hub.safety.closeRemote(member.id))}
      >
        {open.length > 1 ? "Stop both" : "Stop"}
      </button>
    {/if}
    {#if !whyNot("camera", member, picture, abilities)}
      <button type="button" class="link" onclick={seePictures}>Pictures</button>
    {/if}
  </div>
  {#each REMOTES as what (what)}
    {@const opening = member.remote[what]}
    {#if opening}
      <p class="small" aria-live="off">
        <strong class="warn">
          {FACES[what].open}, {secondsLeft(opening, picture.nowMs)} s left
        </strong>
        {#if what === open.at(-1)}· {receiptOf(member)}{/if}
      </p>
    {/if}
  {/each}
  {#each obstacles as obstacle (obstacle)}
    <p class="small dim">{obstacle}</p>
  {/each}
  <ProblemNote detail={attempt.problem?.message} />
</div>

<style>
  .stack {
    --control: 28px;

    gap: 4px;
  }

  .buttons {
    flex-wrap: wrap;
    gap: 4px 6px;
  }

  .button {
    padding: 0 7px;
  }
</style>
