<!-- A value to be passed on exactly, with a button that copies it. -->
<script lang="ts">
  import { Check, Copy } from "lucide";
  import Icon from "./Icon.svelte";

  interface Props {
    label: string;
    value: string;
    /** By the button or by the keyboard. */
    oncopy?: () => void;
  }

  let { label, value, oncopy }: Props = $props();
  const id = $props.id();
  let field: HTMLInputElement;
  let copied = $state(false);

  async function copy() {
    field.select();
    try {
      await navigator.clipboard.writeText(value);
      copied = true;
      oncopy?.();
    } catch {
      // Pages on plain http have no clipboard API.
      copied = document.execCommand("copy");
    }
  }
</script>

<div class="field">
  <span><label for={id}>{label}</label></span>
  <div class="row">
    <input {id} class="input" readonly {value} {oncopy} bind:this={field} />
    <button type="button" class="button" onclick={copy}>
      <Icon of={copied ? Check : Copy} />{copied ? "Copied" : "Copy"}
    </button>
  </div>
</div>

<style>
  input {
    font: var(--text-s) var(--font-mono);
  }

  button {
    width: 96px;
  }
</style>
