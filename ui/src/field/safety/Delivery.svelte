<!-- Stands in for a button that has been pressed, until the hub has the press. -->
<script lang="ts">
  let { standing }: { standing: "sending" | "delayed" } = $props();
</script>

<p>
  <strong>
    {standing === "sending"
      ? "Sending your answer…"
      : "Your answer has not reached the hub. This phone keeps trying."}
  </strong>
</p>
