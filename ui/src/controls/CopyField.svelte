<!-- A value to be passed on exactly, with a button that copies it. -->
<script lang="ts">
  import { Check, Copy } from "lucide";
  import Icon from "./Icon.svelte";

  let { label, value }: { label: string; value: string } = $props();
  const id = $props.id();
  let field: HTMLInputElement;
  let copied = $state(false);

  async function copy() {
    field.select();
    try {
      await navigator.clipboard.writeText(value);
      copied = true;
    } catch {
      // Pages on plain http have no clipboard API.
      copied = document.execCommand("copy");
    }
  }
</script>

<div class="field">
  <span><label for={id}>{label}</label></span>
  <div class="row">
    <input {id} class="input" readonly {value} bind:this={field} />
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
