<!-- Allow, deny, or leave as it is. -->
<script lang="ts">
  import Choices from "../controls/Choices.svelte";
  import type { Setting } from "./draft";

  interface Props {
    label: string;
    testid: string;
    setting: Setting;
    onset: (setting: Setting) => void;
  }

  let { label, testid, setting, onset }: Props = $props();
</script>

<Choices
  {label}
  value={setting}
  choices={[
    { value: true, label: "Allow", tone: "good", testid: `${testid}-allow` },
    { value: null, label: "As is", testid: `${testid}-asis` },
    { value: false, label: "Deny", tone: "bad", testid: `${testid}-deny` },
  ]}
  onchoose={onset}
/>
