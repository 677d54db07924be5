// The effects that keep the Backend's radio in step with the strip.
import type { Desk } from "../shell/desk.svelte";

export function tuneIn(desk: Desk): void {
  const { backend, picture, channels, selection, talk } = desk;
  // All is said again after every sign-in, as the desktop may have started its audio afresh.
  const online = $derived(desk.link.state === "online");
  // As text, so that a member who only moves does not send the same aim again.
  const aim = $derived(JSON.stringify(talk.aim));

  $effect(() => {
    if (online) backend.aim?.(JSON.parse(aim));
  });
  $effect(() => {
    if (online) backend.selectTalkgroups(channels.selectedIds);
  });
  $effect(() => {
    if (!online) return;
    for (const id of picture.talkgroups.keys()) {
      const gain = $derived(channels.gainOf(id));
      $effect(() => backend.setVolume(id, gain));
    }
  });
  // Otherwise clearing the selection would bring back an all-call that is long forgotten.
  $effect(() => {
    if (selection.ids.size > 0) channels.allCall = false;
  });
}
