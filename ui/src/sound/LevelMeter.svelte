<!-- How loud the microphone is. -->
<script lang="ts">
  let { level, testid }: { level: number; testid: string } = $props();
  const percent = $derived(Math.round(level * 100));
</script>

<div
  class="track"
  role="meter"
  aria-label="Microphone level"
  aria-valuemin="0"
  aria-valuemax="100"
  aria-valuenow={percent}
  data-testid={testid}
>
  <div style:width="{percent}%"></div>
</div>

<style>
  .track {
    height: 5px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--track, var(--line-strong));
  }

  .track div {
    height: 100%;
    background: var(--bar, var(--good));
  }
</style>
