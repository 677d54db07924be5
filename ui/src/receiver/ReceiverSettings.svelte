<!-- Which GPS receiver places this console, and how it is doing. -->
<script lang="ts">
  import { RefreshCw } from "lucide";
  import { Attempt } from "../api/attempt.svelte";
  import type { ReceiverSource } from "../api/generated/api";
  import Choices from "../controls/Choices.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ProblemNote from "../controls/ProblemNote.svelte";
  import Select from "../controls/Select.svelte";
  import SuggestField from "../controls/SuggestField.svelte";
  import { useDesk } from "../shell/desk.svelte";
  import { optionsOf } from "../shell/tables";
  import { statusInWords } from "./wording";

  const { receiver, backend } = useDesk();
  const KINDS = optionsOf({
    none: "None",
    serial: "Serial port",
    gpsd: "gpsd",
  });
  const BAUDS = [4800, 9600, 19_200, 38_400, 57_600, 115_200].map((baud) => ({
    value: String(baud),
    label: `${baud} baud`,
  }));
  const TONES = { searching: "dim", fixed: "good", failed: "warn" };
  const { source } = receiver;
  const listing = new Attempt();
  let kind = $state<"none" | ReceiverSource["kind"]>(source?.kind ?? "none");
  let port = $state(source?.kind === "serial" ? source.port : "");
  let baud = $state(String(source?.kind === "serial" ? source.baud : 4800));
  let address = $state(
    source?.kind === "gpsd" ? source.address : "127.0.0.1:2947",
  );
  let ports = $state.raw<string[]>([]);

  const listPorts = () =>
    listing.run(async () => {
      ports = (await backend.receiver?.ports()) ?? [];
      port ||= ports[0] ?? "";
    });

  function choose(next: typeof kind) {
    kind = next;
    if (kind === "none") void receiver.use(null);
    if (kind === "serial") void listPorts();
  }

  function connect() {
    void receiver.use(
      kind === "serial"
        ? { kind, port: port.trim(), baud: Number(baud) }
        : { kind: "gpsd", address: address.trim() },
    );
  }
</script>

{#if backend.receiver}
  <Choices
    wide
    label="GPS receiver"
    value={kind}
    choices={KINDS}
    onchoose={choose}
  />
  {#if kind !== "none"}
    <div class="row">
      {#if kind === "serial"}
        <SuggestField
          label="Port"
          placeholder="Port"
          value={port}
          suggestions={ports}
          oninput={(text) => (port = text)}
        />
        <IconButton
          icon={RefreshCw}
          label="Look for ports"
          onclick={listPorts}
        />
        <div><Select label="Speed" options={BAUDS} bind:value={baud} /></div>
      {:else}
        <input
          class="input"
          aria-label="Address of gpsd"
          bind:value={address}
        />
      {/if}
      <button
        type="button"
        class="button"
        disabled={!(kind === "serial" ? port : address).trim()}
        onclick={connect}
      >
        Connect
      </button>
    </div>
  {/if}
  <ProblemNote detail={listing.problem?.message} />
  {#if receiver.status}
    <p class="small prose {TONES[receiver.status.state]}">
      {statusInWords(receiver.status)}
    </p>
  {/if}
{:else}
  <p class="small dim prose">
    A browser cannot read a receiver. On this computer, run
    <code>cordon gps --gpsd ADDRESS</code> or
    <code>cordon gps --serial PORT</code>
    with this console's token.
  </p>
{/if}

<style>
  code {
    color: var(--text);
    font-family: var(--font-mono);
    white-space: nowrap;
  }
</style>
