<!-- A number among a zone's rules, stepped up and down. -->
<script lang="ts">
  import { Minus, Plus } from "lucide";
  import IconButton from "../controls/IconButton.svelte";

  interface Props {
    label: string;
    hint: string;
    explanation: string;
    value: string | number;
    /** Each is null at its end of the range. */
    onlower: (() => void) | null;
    onraise: (() => void) | null;
  }

  let { label, hint, explanation, value, onlower, onraise }: Props = $props();
</script>

<div class="row" title={explanation}>
  <span class="grow clip">{label} <span class="small dim">{hint}</span></span>
  <IconButton
    icon={Minus}
    label="Lower the {label.toLowerCase()}"
    disabled={!onlower}
    onclick={onlower}
  />
  <output class="figures" aria-label={label}>{value}</output>
  <IconButton
    icon={Plus}
    label="Raise the {label.toLowerCase()}"
    disabled={!onraise}
    onclick={onraise}
  />
</div>

<style>
  div {
    height: var(--setting-row);
    gap: 2px;
  }

  output {
    min-width: 34px;
    font-weight: 600;
    text-align: center;
  }
</style>
