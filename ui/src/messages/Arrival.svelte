<!-- The latest message to come in. It stays until it is read or dismissed. -->
<script lang="ts">
  import { MessageSquare, X } from "lucide";
  import Callout from "../controls/Callout.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { answerTo, previewOf, recipientName } from "./conversations";

  const LONGEST = 120;
  const { mailbox, picture, preferences } = useDesk();
  const [latest, ...earlier] = $derived(mailbox.arrivals);
</script>

{#if latest}
  {@const to = answerTo(latest, picture.meId)}
  {@const where = "members" in to ? "" : ` to ${recipientName(to, picture)}`}
  {@const preview = [...previewOf(latest)]}
  <Callout
    icon={MessageSquare}
    tone="accent"
    title="Message from {picture.callsignOf(latest.from)}{where}"
    details={[
      preview.slice(0, LONGEST).join("") +
        (preview.length > LONGEST ? "…" : ""),
      ...(earlier.length > 0 ? [`and ${earlier.length} more unread`] : []),
    ]}
  >
    <button
      class="button primary"
      onclick={() => {
        preferences.kept.tab = "messages";
        mailbox.open = to;
      }}
    >
      Read
    </button>
    <IconButton
      icon={X}
      label="Dismiss the message"
      onclick={() => mailbox.dismissArrivals()}
    />
  </Callout>
{/if}
