<!-- Everyone, grouped by zone, and narrowed as the user types. -->
<script lang="ts">
  import { BookUser, Ellipsis, SearchX, UserPlus } from "lucide";
  import { untrack } from "svelte";
  import type { MemberView } from "../api/generated/api";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import FilterField from "../controls/FilterField.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ListHeader from "../controls/ListHeader.svelte";
  import { beside } from "../controls/menu";
  import VirtualList from "../controls/VirtualList.svelte";
  import { wishFor } from "../directory/wish";
  import RosterButton from "../roster-files/RosterButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { rosterRows, type Row } from "./grouping";
  import RosterRow from "./RosterRow.svelte";
  import { search } from "./search";

  const HEADING_PX = 28;
  const MEMBER_PX = 43;
  const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

  const desk = useDesk();
  const { picture, selection, steering } = desk;
  let query = $state("");
  let list: VirtualList<Row>;

  const rows = $derived(
    rosterRows(
      search(picture.roster, query),
      picture.zones,
      picture.distressed,
    ),
  );
  const shown = $derived(
    rows.flatMap((row) => ("member" in row ? [row.member] : [])),
  );
  const active = $derived(selection.members.at(-1)?.id);

  $effect(() => {
    const id = active;
    if (id) untrack(() => list.reveal(id));
  });

  function choose(member: MemberView, adding: boolean) {
    selection.click(member.id, adding);
    if (!adding) steering.revealPoint(picture.fixOf(member));
  }

  /** Also leaves the field, so that the next Space talks to whoever was found. */
  function chooseFirst() {
    if (!shown[0]) return;
    choose(shown[0], false);
    document.getElementById("roster")?.focus();
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key === "Enter" && active)
      desk.dialog = { kind: "card", member: active };
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const index = shown.findIndex(({ id }) => id === active);
    const next = shown[index < 0 ? 0 : index + step];
    if (next) choose(next, event.shiftKey);
  }
</script>

<ListHeader>
  <FilterField
    label="Filter by name or skill"
    placeholder="Name or skill"
    data-testid="roster-filter"
    bind:value={query}
    onenter={chooseFirst}
  />
  <IconButton
    icon={BookUser}
    label="Directory"
    onclick={() => (desk.dialog = { kind: "directory", wish: wishFor(query) })}
  />
  <RosterButton />
  <IconButton
    icon={UserPlus}
    label="Add a member"
    onclick={() => (desk.dialog = { kind: "member", member: null })}
  />
</ListHeader>
{#if rows.length === 0}
  <EmptyNote icon={SearchX}>Nobody matches “{query}”.</EmptyNote>
{/if}
<VirtualList
  bind:this={list}
  id="roster"
  items={rows}
  heightOf={(row) => ("member" in row ? MEMBER_PX : HEADING_PX)}
  role="listbox"
  aria-label="Units"
  aria-multiselectable="true"
  aria-activedescendant={active && `unit-${active}`}
  tabindex={0}
  {onkeydown}
>
  {#snippet row(row)}
    {#if "member" in row}
      {@const { member } = row}
      <div class="member" role="presentation">
        <RosterRow {member} onchoose={(adding) => choose(member, adding)} />
        <!-- For the pointer only: a list box may hold nothing but options, and the keyboard has its own key. -->
        <IconButton
          icon={Ellipsis}
          label="Actions"
          tabindex={-1}
          aria-hidden="true"
          data-testid="actions-{member.id}"
          onclick={({ currentTarget }) =>
            desk.actions.offer(member.id, selection.ids, beside(currentTarget))}
        />
      </div>
    {:else}
      <div class="caption heading" role="presentation">
        <span class="clip">{row.heading}</span>&nbsp;·&nbsp;{row.size}
      </div>
    {/if}
  {/snippet}
</VirtualList>

<style>
  /* With someone selected, their row shows where the keyboard is. */
  :global(#roster[aria-activedescendant]) {
    outline: none;
  }

  .member {
    position: relative;
    display: grid;
  }

  .member :global(.icon-button) {
    position: absolute;
    top: 7px;
    right: var(--space-2);
    background: var(--hover);
    opacity: 0;
  }

  .member:hover :global(.icon-button) {
    opacity: 1;
  }

  .heading {
    display: flex;
    align-items: flex-end;
    padding: 0 var(--space-3) var(--space-1);
  }
</style>
