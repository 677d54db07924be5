<!-- An incident's severity, from 1 to 5. -->
<script lang="ts">
  let { severity }: { severity: number } = $props();
</script>

<span class="badge" class:slight={severity < 3} class:grave={severity > 3}>
  Severity {severity}
</span>

<style>
  .slight {
    background: var(--accent-wash);
    color: var(--accent-bright);
  }

  .grave {
    background: var(--bad-wash);
    color: var(--bad);
  }
</style>
