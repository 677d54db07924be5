<!-- A QR code, as large as fits with every module on whole pixels. -->
<script lang="ts">
  import { qrOf } from "./qr";

  let { text, label, mostPx }: { text: string; label: string; mostPx: number } =
    $props();
  const { modules, path } = $derived(qrOf(text));
  const sidePx = $derived(modules * Math.max(1, Math.floor(mostPx / modules)));
</script>

<div
  style:width="{mostPx}px"
  style:height="{mostPx}px"
  role="img"
  aria-label={label}
>
  <svg
    width={sidePx}
    height={sidePx}
    viewBox="0 0 {modules} {modules}"
    shape-rendering="crispEdges"
  >
    <path d={path} />
  </svg>
</div>

<style>
  div {
    display: grid;
    border-radius: var(--radius-l);
    background: var(--qr-paper);
    fill: var(--qr-ink);
    place-items: center;
  }
</style>
