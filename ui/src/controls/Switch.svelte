<!-- A switch that shows what is so, and moves only when that has changed. -->
<script lang="ts">
  interface Props {
    label: string;
    on: boolean;
    onflip: (on: boolean) => void;
  }

  let { label, on, onflip }: Props = $props();
</script>

<button
  type="button"
  class="row"
  role="switch"
  aria-checked={on}
  onclick={() => onflip(!on)}
>
  <span class="track"></span>
  <strong>{label}</strong>
</button>

<style>
  button {
    flex: none;
    gap: 10px;
    border-radius: var(--radius);
  }

  .track {
    flex: none;
    width: 36px;
    height: 20px;
    padding: 3px;
    border-radius: 10px;
    background: var(--line-strong);
  }

  .track::before {
    display: block;
    width: 14px;
    height: 14px;
    border-radius: 50%;
    background: var(--text);
    content: "";
  }

  [aria-checked="true"] .track {
    background: var(--on, var(--good));
  }

  [aria-checked="true"] .track::before {
    margin-left: auto;
    background: var(--ink);
  }
</style>
