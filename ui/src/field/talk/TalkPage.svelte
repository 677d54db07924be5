<!-- The radio: whom to call, the key, and what was last said. -->
<script lang="ts">
  import { Headphones, PhoneIncoming, VolumeX } from "lucide";
  import Icon from "../../controls/Icon.svelte";
  import { useField } from "../field.svelte";
  import ChannelRow from "../shell/ChannelRow.svelte";
  import { DISPATCH, type Channel } from "./channels";
  import LastCallButton from "./LastCallButton.svelte";
  import OnAir from "./OnAir.svelte";
  import TalkKey from "./TalkKey.svelte";

  const field = useField();
  const { dial, handset } = field;

  function choose(channel: Channel) {
    const why = dial.whyNot(channel);
    if (why) handset.refuse(why);
    else dial.choose(channel);
  }
</script>

<div class="page talk">
  <ChannelRow
    label="Talk to"
    channels={dial.channels}
    current={dial.current.key}
    isBarred={(channel) => dial.whyNot(channel) !== null}
    onchoose={choose}
  >
    {#snippet children(channel)}
      {#if dial.whyNot(channel)}
        <Icon of={field.policy?.capabilities.listen ? Headphones : VolumeX} />
      {:else if channel.kind !== "group" && channel.key !== DISPATCH}
        <Icon of={PhoneIncoming} />
      {/if}
      <span class="clip">{channel.name}</span>
    {/snippet}
  </ChannelRow>
  <TalkKey />
  <div class="last">
    <OnAir><LastCallButton /></OnAir>
  </div>
</div>

<style>
  .last {
    flex: none;
    height: calc(var(--control) - 2px);
  }

  @media (orientation: landscape) and (max-height: 500px) {
    .talk {
      display: grid;
      grid-template: auto 1fr / minmax(0, 3fr) minmax(0, 2fr);
    }
  }
</style>
