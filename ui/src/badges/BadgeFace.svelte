<!-- One badge, the size of a bank card. It is black on white, for a printer leaves backgrounds out. -->
<script lang="ts">
  import type { MemberView } from "../api/generated/api";
  import { DISCIPLINES, ROLES } from "../cards/disciplines";
  import { fieldText } from "../cards/fields";
  import Icon from "../controls/Icon.svelte";
  import { qrOf } from "../joining/qr";

  interface Props {
    member: MemberView;
    /** For a card that names none. */
    agency: string | null;
    photo: string | undefined;
    link: string;
  }

  let { member, agency, photo, link }: Props = $props();
  const { callsign, role, unverified } = $derived(member);
  const { label, icon } = $derived(DISCIPLINES[member.discipline]);
  const { modules, path } = $derived(qrOf(link));
  const text = (field: string) => fieldText(member.card, field);
  const issuer = $derived(text("agency") || (role === "guest" ? "" : agency));
</script>

<article aria-label="Badge of {callsign}">
  <header class="row">
    <strong class="clip grow">{issuer}</strong>
    {#if unverified}<strong>UNVERIFIED</strong>{/if}
    <span>{role === "guest" ? ROLES.guest : label}</span>
  </header>
  <div class="photo">
    {#if photo}
      <img src={photo} alt="Photo of {callsign}" />
    {:else}
      <Icon of={icon} size={44} />
    {/if}
  </div>
  <div class="lines facts">
    <strong class="callsign">{callsign}</strong>
    <span>{text("title") || text("rank") || ROLES[role]}</span>
    {#if text("badge_number")}<span>No. {text("badge_number")}</span>{/if}
    {#if text("access_level")}
      <strong>Access level {text("access_level")}</strong>
    {/if}
  </div>
  <svg
    class="code"
    viewBox="0 0 {modules} {modules}"
    shape-rendering="crispEdges"
    role="img"
    aria-label="QR code of {callsign}"
  >
    <path d={path} />
  </svg>
  <strong class="clip name">{text("name") || callsign}</strong>
</article>

<style>
  article {
    display: grid;
    width: 85.6mm;
    height: 54mm;
    padding: 2.5mm 3mm;
    overflow: hidden;
    border: 0.2mm solid var(--qr-ink);
    border-radius: 3mm;
    background: var(--qr-paper);
    color: var(--qr-ink);
    font-size: 8pt;
    grid-template: 7mm 33mm auto / 22mm minmax(0, 1fr) 32mm;
  }

  header {
    border-bottom: 0.5mm solid;
    font-size: 9pt;
    grid-column: 1 / -1;
  }

  .photo {
    display: grid;
    height: 26.4mm;
    align-self: center;
    overflow: hidden;
    border: 0.2mm solid;
    place-items: center;
  }

  img {
    width: 100%;
    height: 26mm;
    object-fit: cover;
  }

  .facts {
    max-height: 30mm;
    align-self: center;
    gap: 0.6mm;
    padding-left: 2mm;
    overflow: hidden;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }

  .callsign {
    font-size: 11pt;
  }

  .code {
    width: 32mm;
    height: 32mm;
    align-self: center;
    fill: var(--qr-ink);
  }

  .name {
    font-size: 14pt;
    grid-column: 1 / -1;
  }
</style>
