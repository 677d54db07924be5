<!-- A picture that a tap makes as large as the page, and another makes small again. -->
<script lang="ts">
  let {
    url,
    name,
    onerror,
  }: { url: string; name: string; onerror: () => void } = $props();
  let enlarged = $state(false);
</script>

<!-- It grows in place, for nothing may cover a warning or the distress button. -->
<button aria-expanded={enlarged} onclick={() => (enlarged = !enlarged)}>
  <img class:enlarged src={url} alt={name} {onerror} />
</button>

<style>
  img {
    display: block;
    max-width: 100%;
    max-height: var(--preview-height);
    border-radius: var(--radius-s);
  }

  .enlarged {
    width: 100vw;
    max-height: none;
  }
</style>
