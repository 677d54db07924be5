<!-- A value to be passed on exactly, with a button that copies it. -->
<script lang="ts">
  import { Check, Copy } from "lucide";
  import Icon from "./Icon.svelte";
  import IconButton from "./IconButton.svelte";

  interface Props {
    label: string;
    value: string;
    /** For a value that may have to be read off the screen: it wraps over this many lines. */
    rows?: number;
    /** By the button or by the keyboard. */
    oncopy?: () => void;
  }

  let { label, value, rows, oncopy }: Props = $props();
  const id = $props.id();
  let field = $state<HTMLInputElement | HTMLTextAreaElement>();
  let copied = $state(false);
  const icon = $derived(copied ? Check : Copy);
  const verb = $derived(copied ? "Copied" : "Copy");

  async function copy() {
    field?.select();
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
    {#if rows}
      <textarea
        {id}
        class="input"
        readonly
        {rows}
        {value}
        {oncopy}
        bind:this={field}></textarea>
      <IconButton {icon} label={verb} class="button square" onclick={copy} />
    {:else}
      <input {id} class="input" readonly {value} {oncopy} bind:this={field} />
      <button type="button" class="button" onclick={copy}>
        <Icon of={icon} />{verb}
      </button>
    {/if}
  </div>
</div>

<style>
  .input {
    font: var(--text-s) var(--font-mono);
  }

  textarea {
    word-break: break-all;
  }

  button {
    width: 96px;
  }
</style>
