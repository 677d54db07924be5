<!-- Finds people by anything on their cards that the viewer may see. -->
<script lang="ts">
  import { IdCard, ListPlus, LockKeyhole, SearchX } from "lucide";
  import { untrack } from "svelte";
  import type { MemberView } from "../api/generated/api";
  import Dialog from "../controls/Dialog.svelte";
  import EmptyNote from "../controls/EmptyNote.svelte";
  import FilterField from "../controls/FilterField.svelte";
  import Icon from "../controls/Icon.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import MemberField from "../roster/MemberField.svelte";
  import { useDesk, type OpenDialog } from "../shell/desk.svelte";
  import { optionsOf } from "../shell/tables";
  import { count } from "../shell/wording";
  import { Listings } from "./listings.svelte";
  import ListingTable from "./ListingTable.svelte";
  import { orderOf, ORDERS, originOf, type Wish } from "./wish";

  let props: { wish: Wish; onclose: () => void } = $props();
  const desk = useDesk();
  const { hub, picture, steering, selection } = desk;
  const wish = $state(untrack(() => props.wish));
  const listings = new Listings(hub);
  const { found } = listings;
  const admin = $derived(picture.me?.role === "admin");
  const items = $derived(found.answer?.items ?? []);
  const badged = $derived(
    wish.ticked.length > 0
      ? wish.ticked
      : items.flatMap(({ member }) => (member.sensor ? [] : [member.id])),
  );

  $effect(() => {
    const asked = { ...wish };
    return listings.keepSearching(asked.text.trim(), () => ({
      as: asked.as,
      near: originOf(asked, picture, steering.centre),
    }));
  });

  function visit(dialog: OpenDialog) {
    desk.visit(dialog, { kind: "directory", wish: $state.snapshot(wish) });
  }

  function locate(member: MemberView) {
    desk.dialog = null;
    selection.pick([member.id]);
    steering.revealPoint(picture.fixOf(member));
  }
</script>

<Dialog
  title="Directory"
  widthPx={1040}
  testid="directory"
  onclose={props.onclose}
>
  <div class="row asking">
    <FilterField
      label="Search the cards"
      placeholder="Such as: nearest available hazmat technician, or rank:captain"
      data-first
      bind:value={wish.text}
    />
    <div class="order">
      <Select
        label="Order"
        options={optionsOf(ORDERS)}
        bind:value={
          () => orderOf(wish, picture), (order) => (wish.order = order)
        }
      />
    </div>
    {#if wish.order === "member"}
      <div class="row member">
        <MemberField
          label="Measure from"
          placeholder="Whom?"
          bind:member={wish.from}
        />
      </div>
    {/if}
    {#if admin}
      <div class="row member">
        <MemberField
          label="View as"
          placeholder="View as…"
          bind:member={wish.as}
        />
      </div>
    {/if}
  </div>
  <div class="stack found" aria-busy={found.outdated}>
    <ProblemNote detail={found.problem?.message} />
    {#if wish.as}
      <p class="small accent prose">As {picture.callsignOf(wish.as)} sees it</p>
    {/if}
    {#if items.length > 0}
      <ListingTable
        {items}
        bind:ticked={wish.ticked}
        onopen={({ id }) => visit({ kind: "card", member: id, as: wish.as })}
        onlocate={locate}
      />
    {:else if found.answer}
      <EmptyNote icon={SearchX}>
        Nobody matches. Expired entries, and fields that are not disclosed, are
        not searched.
      </EmptyNote>
    {/if}
    {#if found.answer?.next}
      <button type="button" class="button" onclick={() => listings.showMore()}>
        Show more
      </button>
    {/if}
  </div>
  {#snippet actions()}
    <button
      type="button"
      class="button"
      onclick={() => visit({ kind: "disclosure" })}
    >
      <Icon of={LockKeyhole} size={15} />Disclosure
    </button>
    {#if admin}
      <button
        type="button"
        class="button"
        onclick={() => visit({ kind: "own-fields" })}
      >
        <Icon of={ListPlus} size={15} />Card fields
      </button>
    {/if}
    <span class="grow"></span>
    <button
      type="button"
      class="button"
      disabled={badged.length === 0}
      onclick={() => visit({ kind: "badges", members: [...badged] })}
    >
      <Icon of={IdCard} size={15} />Print {count(badged.length, "badge")}
    </button>
  {/snippet}
</Dialog>

<style>
  .asking {
    flex: none;
  }

  .order {
    width: 230px;
  }

  .member {
    width: 170px;
  }

  /* Of one height whatever is found, so that the field holds still under the typist. */
  .found {
    height: 480px;
    min-height: 120px;
    gap: var(--space-2);
    overflow-y: auto;
  }
</style>
