<!-- Each column of the file, with its first values and the field that it fills. -->
<script lang="ts">
  import type { RosterColumn } from "../api/generated/api";
  import Select from "../controls/Select.svelte";
  import type { RosterJob } from "./job.svelte";
  import { meaningsFor } from "./wording";

  let { job, columns }: { job: RosterJob; columns: RosterColumn[] } = $props();
</script>

<ul class="stack" aria-label="Columns">
  {#each columns as column (column.number)}
    {@const title = column.header || `Column ${column.number}`}
    <li>
      <span class="lines" class:dim={column.meaning === "skip"}>
        <strong class="clip" {title}>{title}</strong>
        <span class="small dim clip">
          {column.samples.join(" · ") || "Empty"}
        </span>
      </span>
      <Select
        label={title}
        options={meaningsFor(column, job.fields)}
        bind:value={
          () => column.meaning, (meaning) => job.match(column.number, meaning)
        }
      />
    </li>
  {/each}
</ul>

<style>
  ul {
    --control: 30px;

    gap: var(--space-2);
  }

  li {
    display: grid;
    align-items: center;
    gap: var(--space-3);
    grid-template-columns: minmax(0, 1fr) 200px;
  }
</style>
