<!-- The name, symbol, colour and note of a marker that has just been drawn, or of one that is there. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { Attempt } from "../api/attempt.svelte";
  import type { Figure, Marker } from "../api/generated/api";
  import ColorPicker from "../controls/ColorPicker.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { token } from "../theme/tokens";
  import { palette } from "../zones/appearance";
  import SymbolPicker from "./SymbolPicker.svelte";
  import { FIGURES, kindOf, SYMBOLS } from "./symbols";
  import { figureInWords } from "./wording";

  interface Props {
    subject: Marker | { figure: Figure; name?: string };
    onclose: () => void;
  }

  let { subject, onclose }: Props = $props();
  const { hub, marking } = useDesk();
  const attempt = new Attempt();
  const USUAL = token("marker");
  const { figure, name: firstName = "" } = untrack(() => subject);
  const old = untrack(() => ("id" in subject ? subject : null));
  let name = $state(firstName);
  let note = $state(old?.note ?? "");
  let symbol = $state(old?.symbol ?? undefined);
  let color = $state(old?.color ?? undefined);
  const usualName = $derived(
    symbol ? SYMBOLS[symbol].label : FIGURES[kindOf(figure)].label,
  );

  async function save() {
    const terms = { name: name.trim() || usualName, note, symbol, color };
    const saved = await attempt.run(() =>
      old ? marking.change(old, terms) : hub.placeMarker({ ...terms, figure }),
    );
    if (saved) onclose();
  }
</script>

<Dialog
  title={old ? "Edit the marker" : "Place a marker"}
  widthPx={420}
  problem={attempt.problem}
  precious={note !== (old?.note ?? "") || !(old || "point" in figure)}
  {onclose}
  onsubmit={save}
>
  <label class="field">
    <span>Name</span>
    <input
      class="input"
      data-first
      placeholder={usualName}
      aria-invalid={attempt.blames("name")}
      bind:value={name}
    />
  </label>
  <div class="field">
    <span>Symbol{symbol ? `: ${usualName}` : ""}</span>
    <SymbolPicker bind:value={symbol} />
  </div>
  <div class="field">
    <span>Colour</span>
    <ColorPicker
      colors={[{ name: "pink", color: USUAL }, ...palette()]}
      value={color ?? USUAL}
      onchoose={(chosen) => (color = chosen === USUAL ? undefined : chosen)}
    />
  </div>
  <label class="field">
    <span>Note</span>
    <textarea class="input" rows="2" placeholder="Optional" bind:value={note}
    ></textarea>
  </label>
  <p class="small dim">
    {figureInWords(figure)}. {old ? "" : "Everyone with a map sees it."}
  </p>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={attempt.busy}>
      {old ? "Save" : "Place marker"}
    </button>
  {/snippet}
</Dialog>
