<!-- Raises distress, or raises it again. It is on every screen, and never does anything else. -->
<script lang="ts">
  import { Siren } from "lucide";
  import { buzz } from "../device/buzz";
  import { useField } from "../field.svelte";
  import HoldButton from "./HoldButton.svelte";

  const field = useField();

  function raise() {
    field.distress.raise();
    field.tab = "talk";
    buzz("alarm");
  }
</script>

<HoldButton label="Hold for distress" icon={Siren} urgent onheld={raise} />
