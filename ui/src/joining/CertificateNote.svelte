<!-- What the phone will ask about the certificate, and what to answer. -->
<script lang="ts">
  import type { Joining } from "../api/generated/api";
  import {
    authorityLink,
    certificateNotes,
    spacedFingerprint,
  } from "./certificate";
  import { hostOf, type JoinForm } from "./request";

  let { form, joining }: { form: JoinForm; joining: Joining } = $props();
  const { own_authority, fingerprint, ports } = $derived(joining);
  const host = $derived(hostOf(form, joining));
  const browserWarns = $derived(
    own_authority && (form.app === "page" || form.app === "tak"),
  );
</script>

<section class="stack small" aria-label="Certificate">
  <h3 class="caption">What it asks about the certificate</h3>
  {#each certificateNotes(form.app, own_authority) as note (note)}
    <p>{note}</p>
  {/each}
  {#if browserWarns && fingerprint}
    <p class="dim">
      To be sure that it is this hub, compare the certificate's SHA-256
      fingerprint:
    </p>
    <code class="well prose">{spacedFingerprint(fingerprint)}</code>
  {/if}
  {#if browserWarns && host && ports.page}
    <p class="dim prose">
      A phone that installs and trusts {authorityLink(host, ports.page)} is not warned.
    </p>
  {/if}
</section>

<style>
  section {
    gap: 6px;
    margin-top: var(--space-1);
  }

  code {
    font: var(--text-xs) / 1.5 var(--font-mono);
  }
</style>
