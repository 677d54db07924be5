<!-- A button that opens the system's file chooser. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { HTMLButtonAttributes } from "svelte/elements";

  interface Props extends HTMLButtonAttributes {
    accept?: string;
    /** On a phone, opens the camera instead. */
    capture?: "environment";
    onpick: (file: File) => void;
    children: Snippet;
  }

  let { accept, capture, onpick, children, ...rest }: Props = $props();
  let chooser: HTMLInputElement;

  function picked() {
    const file = chooser.files?.[0];
    // Otherwise picking the same file again, once it is mended, would be no change.
    chooser.value = "";
    if (file) onpick(file);
  }
</script>

<button type="button" class="button" onclick={() => chooser.click()} {...rest}>
  {@render children()}
</button>
<input
  type="file"
  hidden
  {accept}
  {capture}
  bind:this={chooser}
  onchange={picked}
/>
