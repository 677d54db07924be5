<!-- Every overlay, with the switch that hides it on this console. -->
<script lang="ts">
  import { Eye, EyeOff, FileUp, Layers } from "lucide";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ListHeader from "../controls/ListHeader.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { count } from "../shell/wording";
  import { colorOf } from "./features";

  const desk = useDesk();
  const { picture, overlays, intake } = desk;
</script>

<ListHeader>
  <button class="button grow" onclick={() => intake.browse()}>
    <Icon of={FileUp} />Import a file
  </button>
</ListHeader>
{#if picture.overlays.size === 0}
  <EmptyNote icon={Layers}>
    An overlay shows a file's tracks, lines, points or areas under the zones. It
    binds nobody, and only dispatchers see it.
  </EmptyNote>
{/if}
<ul class="scrolling" aria-label="Overlays">
  {#each picture.overlays.values() as overlay (overlay.id)}
    {@const hidden = overlays.isHidden(overlay)}
    <li class="list-row" aria-current={overlay.id === overlays.openId}>
      <button class="row grow" onclick={() => desk.visitOverlay(overlay)}>
        <span class="swatch" style:background={colorOf(overlay)}></span>
        <span class="lines grow">
          <strong class="clip" class:dim={hidden}>{overlay.name}</strong>
          {#if overlays.problemOf(overlay)}
            <span class="clip small warn">Not loaded</span>
          {:else}
            <span class="clip small dim">
              {overlays.isLoading(overlay)
                ? "Loading…"
                : count(overlay.features, "feature")}
            </span>
          {/if}
        </span>
      </button>
      <IconButton
        icon={hidden ? EyeOff : Eye}
        label="{hidden ? 'Show' : 'Hide'} {overlay.name} on this console"
        onclick={() => overlays.setHidden(overlay, !hidden)}
      />
    </li>
  {/each}
</ul>

<style>
  ul {
    margin-top: var(--space-2);
  }

  .row {
    height: 46px;
    gap: 9px;
  }
</style>
