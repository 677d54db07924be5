// Keeps the alarm in the page's title, where it shows while another tab is in front.
import type { Picture } from "../live/picture.svelte";
import { titleOf } from "./wording";

export function showAlarmInTitle(picture: Picture): void {
  const usual = document.title;
  $effect(() => {
    const alerts = picture.meId ? [...picture.alerts.values()] : [];
    document.title = titleOf(alerts, usual);
  });
}
