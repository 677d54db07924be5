<!-- What this phone can be relied on for. -->
<script lang="ts">
  import { Attempt } from "../../api/attempt.svelte";
  import { formatAge } from "../../live/time";
  import { decimalDegrees } from "../../notation/degrees";
  import { cameraHelp } from "../device/help";
  import { useField } from "../field.svelte";
  import { allowCamera } from "../safety/camera";
  import { whyNoCamera } from "../talk/channels";

  const field = useField();
  const { tracker, handset, wakeLock, picture } = field;
  const asking = new Attempt();
  let cameraAllowed = $state(false);
</script>

<section class="stack" aria-label="This phone">
  <h2 class="caption">This phone</h2>
  <dl class="prose">
    <dt class="dim">Position</dt>
    {#if tracker.latest}
      {@const { lat, lon, accuracy_m, time = "" } = tracker.latest}
      <dd>
        {decimalDegrees({ lat, lon })}<br />
        <span class="dim">
          ± {accuracy_m} m, {formatAge(picture.nowMs - Date.parse(time))} ago
        </span>
      </dd>
    {:else}
      <dd class="warn">
        {tracker.reception === "blocked"
          ? "Blocked by the browser"
          : "Searching…"}
      </dd>
    {/if}
    <dt class="dim">Microphone</dt>
    <dd class:warn={handset.trouble}>{handset.trouble ?? "Ready"}</dd>
    <dt class="dim">Screen</dt>
    {#if wakeLock.state === "held"}
      <dd>Stays on while this page is in front</dd>
    {:else}
      <dd class="warn">May lock by itself, which stops this page</dd>
    {/if}
    {#if field.opensOffline !== null}
      <dt class="dim">With no hub</dt>
      {#if field.opensOffline}
        <dd>This page still opens</dd>
      {:else}
        <dd class="warn">This page cannot be opened again, so keep it open</dd>
      {/if}
    {/if}
    {#if picture.safety?.remote_camera && !whyNoCamera(field.policy, picture)}
      <dt class="dim">Camera</dt>
      <dd class="stack">
        If you are in trouble, a dispatcher may ask it for pictures.
        {#if cameraAllowed}
          <span class="good">Allowed</span>
        {:else}
          {#if asking.problem}<span class="warn">{cameraHelp()}</span>{/if}
          <button
            class="button"
            onclick={async () =>
              (cameraAllowed = await asking.run(allowCamera))}
          >
            Allow the camera now
          </button>
        {/if}
      </dd>
    {/if}
  </dl>
</section>
