<!-- The zone that the member is in, and what it has changed. -->
<script lang="ts">
  import { useField } from "../field.svelte";
  import Notice from "../shell/Notice.svelte";
  import { situationOf } from "./situation";

  const field = useField();
  const situation = $derived(
    field.policy && situationOf(field.policy, field.picture),
  );
</script>

{#if situation}
  {@const { title, sentences, restricted } = situation}
  <Notice
    tone={restricted ? "bad" : "accent"}
    {title}
    lines={sentences.length > 0 ? [sentences.join(" ")] : []}
  />
{/if}
