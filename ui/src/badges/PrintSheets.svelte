<!-- What the printer gets in place of the console: badges, eight to a sheet of A4 or Letter. -->
<script lang="ts" generics="Item">
  import type { Snippet } from "svelte";

  let { items, face }: { items: Item[]; face: Snippet<[Item]> } = $props();
  const PER_SHEET = 8;
  const sheets = $derived(
    Array.from({ length: Math.ceil(items.length / PER_SHEET) }, (_, sheet) =>
      items.slice(sheet * PER_SHEET, (sheet + 1) * PER_SHEET),
    ),
  );
</script>

<!-- The sheets are cut here, for WebKit does not keep the cells of a grid whole across pages. -->
<div class="badge-sheets">
  {#each sheets as sheet, number (number)}
    <div class="sheet">
      <div class="badges">
        {#each sheet as item, index (index)}{@render face(item)}{/each}
      </div>
    </div>
  {/each}
</div>

<style>
  .badge-sheets {
    display: none;
  }

  .sheet {
    padding-top: 4mm;
  }

  .sheet + .sheet {
    break-before: page;
  }

  .badges {
    display: grid;
    justify-content: center;
    gap: 4mm;
    grid-template-columns: repeat(2, 85.6mm);
  }

  @media print {
    .badge-sheets {
      display: block;
    }

    :global(html:has(.badge-sheets)),
    :global(body:has(.badge-sheets)) {
      height: auto;
      overflow: visible;
      background: var(--qr-paper);
      color-scheme: light;
    }

    :global(body:has(.badge-sheets) > :not(.badge-sheets)) {
      display: none !important;
    }
  }
</style>
