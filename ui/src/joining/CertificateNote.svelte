<!-- What the phone will ask about the certificate, and what to answer. -->
<script lang="ts">
  import type { Joining } from "../api/generated/api";
  import { isTracker } from "./apps";
  import {
    authorityLink,
    certificateNotes,
    spacedFingerprint,
  } from "./certificate";
  import { hostOf, isPlain, type JoinForm } from "./request";

  let { form, joining }: { form: JoinForm; joining: Joining } = $props();
  const { own_authority, fingerprint, ports } = $derived(joining);
  const host = $derived(hostOf(form, joining));
  const browserWarns = $derived(
    own_authority && (form.app === "page" || form.app === "tak"),
  );
  const plain = $derived(isPlain(form, joining));
  const refuses = $derived(own_authority && isTracker(form.app) && !plain);
  const notes = $derived(
    plain
      ? ["Nothing: this code uses the unencrypted port."]
      : certificateNotes(form.app, own_authority),
  );
</script>

<section class="stack small" aria-label="Certificate">
  <h3 class="caption">What it asks about the certificate</h3>
  {#each notes as note (note)}
    <p class:warn={refuses}>{note}</p>
  {/each}
  {#if browserWarns && fingerprint}
    <p class="dim">
      To be sure of the hub, compare the SHA-256 fingerprint that the phone
      shows with this:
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
