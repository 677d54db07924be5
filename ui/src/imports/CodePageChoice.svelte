<!-- The code page of a file that is not Unicode, where the guess was wrong. -->
<script lang="ts">
  import Select from "../controls/Select.svelte";
  import { optionsOf } from "../shell/tables";

  interface Props {
    encoding: string | undefined;
    onchoose: (encoding: string | undefined) => void;
  }

  let { encoding, onchoose }: Props = $props();
  const CODE_PAGES: { value: string; label: string }[] = optionsOf({
    "": "As guessed",
    "utf-8": "UTF-8",
    "windows-1252": "Western European (1252)",
    "windows-1250": "Central European (1250)",
    "windows-1251": "Cyrillic (1251)",
    "windows-1253": "Greek (1253)",
    "windows-1254": "Turkish (1254)",
    "windows-1255": "Hebrew (1255)",
    "windows-1256": "Arabic (1256)",
    "windows-1257": "Baltic (1257)",
    "windows-1258": "Vietnamese (1258)",
    "windows-874": "Thai (874)",
    shift_jis: "Japanese (Shift JIS)",
    gbk: "Simplified Chinese (GBK)",
    big5: "Traditional Chinese (Big5)",
    "euc-kr": "Korean (EUC-KR)",
  });
</script>

<div class="row">
  <span class="figures">Code page</span>
  <Select
    label="Code page"
    options={CODE_PAGES}
    bind:value={() => encoding ?? "", (chosen) => onchoose(chosen || undefined)}
  />
</div>
