<!-- The one big button. It talks for as long as it is held. -->
<script lang="ts">
  import { Mic, MicOff } from "lucide";
  import Icon from "../../controls/Icon.svelte";
  import { useField } from "../field.svelte";
  import { faceOf, isAttended } from "./face";
  import { hold } from "./hold";

  const field = useField();
  const { handset, dial, picture } = field;
  const talk = $derived(
    handset.held ? handset.talk : ({ state: "idle" } as const),
  );
  const face = $derived(
    faceOf({
      talk,
      channel: dial.current,
      online: field.online,
      muted: handset.muted,
      hasMicrophone: !handset.trouble,
      barred: dial.whyNot(dial.current) !== null,
      answering: dial.isAnswering,
      attended: isAttended(dial.current, picture),
    }),
  );
</script>

<div class="room">
  <button
    aria-label="Hold to talk"
    aria-describedby="key-face"
    data-state={talk.state}
    data-look={face.look}
    style:--level={face.look === "talking" ? handset.level : 0}
    {@attach hold(
      () => field.pressKey(),
      () => field.releaseKey(),
    )}
  >
    <Icon of={face.look === "dead" || face.look === "refused" ? MicOff : Mic} />
    <span id="key-face">
      <strong>{face.headline}</strong>
      <span class="detail">{face.detail}</span>
    </span>
  </button>
  {#if handset.refusal}
    <p class="well bad" role="alert">{handset.refusal}</p>
  {/if}
</div>

<style>
  .room {
    position: relative;
    display: grid;
    flex: 1;
    min-height: 0;
    container-type: size;
    place-items: center;
  }

  button {
    --face: var(--accent);
    --size: min(100cqmin - 24px, 270px);

    display: flex;
    width: var(--size);
    height: var(--size);
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: calc(var(--size) / 40);
    border-radius: 50%;
    background: var(--face);
    box-shadow: 0 0 0 calc(12px + var(--level) * 14px)
      color-mix(in srgb, var(--face) 14%, transparent);
    color: var(--ink);
    outline-offset: 4px;
    touch-action: none;
  }

  [data-look="waiting"] {
    --face: var(--warn);
  }

  [data-look="talking"] {
    --face: var(--good);
  }

  [data-look="refused"] {
    --face: var(--bad);
  }

  button[data-look="dead"] {
    --face: var(--pressed);

    color: var(--text-soft);
  }

  button :global(svg) {
    width: 27%;
    height: 27%;
  }

  #key-face {
    display: grid;
    width: 80%;
    gap: calc(var(--size) / 40);
    line-height: 1.25;
  }

  strong {
    font-size: clamp(15px, var(--size) / 12, var(--text-xl));
    font-weight: 650;
  }

  .detail {
    max-height: 2.5em;
    overflow: hidden;
    font-size: clamp(12px, var(--size) / 16, var(--text-m));
    overflow-wrap: anywhere;
  }

  /* Above the key, where the thumb that holds it hides nothing. */
  p {
    position: absolute;
    inset: 0 0 auto;
    border: 1px solid var(--bad);
    background: var(--bad-wash);
    font-size: 14.5px;
    pointer-events: none;
    text-align: center;
  }

  /* With notices above it, a circle would be too small for a glove. */
  @container (max-height: 200px) {
    button {
      width: 100%;
      height: 100cqh;
      border-radius: var(--space-5);
      box-shadow: none;
    }

    button :global(svg) {
      height: 24cqh;
    }
  }

  @media (orientation: landscape) and (max-height: 500px) {
    .room {
      grid-area: 1 / 2 / 3;
    }
  }
</style>
