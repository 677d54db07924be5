<!-- A text field that offers known values. WebKitGTK shows nothing for a datalist. -->
<script lang="ts">
  interface Props {
    label: string;
    value: string;
    suggestions: string[];
    placeholder?: string;
    invalid?: boolean;
    optional?: boolean;
    /** A remark beside a suggestion. */
    noteOn?: (suggestion: string) => string;
    oninput: (text: string) => void;
  }

  let {
    label,
    value,
    suggestions,
    placeholder,
    invalid,
    optional,
    noteOn,
    oninput,
  }: Props = $props();
  const id = $props.id();
  const MOST_OFFERED = 50;
  const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
  /** What narrows the list, or null while it is shut. */
  let typed = $state<string | null>(null);
  let active = $state(-1);

  const offered = $derived.by(() => {
    const wanted = typed?.trim().toLowerCase();
    if (wanted === undefined) return [];
    return suggestions
      .filter((text) =>
        `${text} ${noteOn?.(text) ?? ""}`.toLowerCase().includes(wanted),
      )
      .slice(0, MOST_OFFERED);
  });

  function narrow(text: string | null) {
    typed = text;
    active = -1;
  }

  function take(text: string) {
    narrow(null);
    oninput(text);
  }

  function onkeydown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    const choice = offered[active];
    if (step) {
      typed ??= "";
      active = Math.max(0, Math.min(offered.length - 1, active + step));
    } else if (event.key === "Enter" && choice) take(choice);
    else if (event.key === "Escape" && offered.length > 0) narrow(null);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const reveal = (element: Element) =>
    element.scrollIntoView({ block: "nearest" });
</script>

<div class="grow">
  <input
    class="input"
    role="combobox"
    aria-label={label}
    aria-invalid={invalid}
    aria-autocomplete="list"
    aria-controls={id}
    aria-expanded={offered.length > 0}
    aria-activedescendant={active < 0 ? undefined : `${id}-${active}`}
    autocomplete="off"
    required={!optional}
    {placeholder}
    {value}
    {onkeydown}
    onclick={() => narrow("")}
    onblur={() => narrow(null)}
    oninput={({ currentTarget: { value: text } }) => {
      narrow(text);
      oninput(text);
    }}
  />
  {#if offered.length > 0}
    <!-- The field keeps the keyboard, or the list would shut before the click. -->
    <div
      {id}
      class="floating"
      role="listbox"
      aria-label="Suggestions"
      tabindex="-1"
      onmousedown={(event) => event.preventDefault()}
    >
      {#each offered as text, index (text)}
        <button
          id="{id}-{index}"
          type="button"
          class="list-row"
          role="option"
          tabindex="-1"
          aria-selected={index === active}
          onclick={() => take(text)}
          {@attach index === active && reveal}
        >
          <span class="clip">{text}</span>
          {#if noteOn}<span class="clip small dim">{noteOn(text)}</span>{/if}
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .grow {
    position: relative;
  }

  .floating {
    position: absolute;
    z-index: 1;
    width: 100%;
    max-height: 142px;
    margin-top: 2px;
    overflow-y: auto;
    border-color: var(--line-strong);
    border-radius: var(--radius);
  }

  button {
    width: 100%;
    height: 28px;
  }
</style>
