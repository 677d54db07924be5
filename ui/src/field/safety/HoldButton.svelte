<!-- A button that acts only after a steady hold, so that a pocket or a slip cannot press it. -->
<script lang="ts">
  import type { IconNode } from "lucide";
  import Icon from "../../controls/Icon.svelte";
  import { buzz } from "../device/buzz";
  import { hold } from "../talk/hold";

  interface Props {
    label: string;
    icon?: IconNode;
    urgent?: boolean;
    onheld: () => void;
  }

  const HOLD_MS = 1200;
  const HINT_MS = 2000;
  let { label, icon, urgent = false, onheld }: Props = $props();
  let phase = $state<"idle" | "holding" | "short">("idle");
  let timer: ReturnType<typeof setTimeout> | undefined;

  function down() {
    clearTimeout(timer);
    phase = "holding";
    buzz("tick");
    timer = setTimeout(() => {
      phase = "idle";
      onheld();
    }, HOLD_MS);
  }

  function up() {
    if (phase !== "holding") return;
    clearTimeout(timer);
    phase = "short";
    timer = setTimeout(() => (phase = "idle"), HINT_MS);
  }
</script>

<button
  class="button"
  class:solid={urgent}
  class:holding={phase === "holding"}
  style:--hold="{HOLD_MS}ms"
  aria-label={label}
  {@attach hold(down, up)}
>
  {#if icon}<Icon of={icon} size={18} />{/if}
  {{ idle: label, holding: "Keep holding…", short: "Not done: hold it longer" }[
    phase
  ]}
</button>

<style>
  button {
    position: relative;
    width: 100%;
    overflow: hidden;
    touch-action: none;
  }

  .solid,
  button.solid:hover:enabled {
    height: calc(var(--control) + 6px);
    border: 0;
    background: var(--distress-solid);
    font-weight: 650;
  }

  button::after {
    position: absolute;
    inset: 0;
    background: var(--text);
    content: "";
    opacity: 0.3;
    transform: scaleX(0);
    transform-origin: left;
  }

  .holding::after {
    transform: none;
    transition: transform var(--hold) linear;
  }
</style>
