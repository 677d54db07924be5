// Tells whether a list goes on below what can be seen of it.
import type { Attachment } from "svelte/attachments";
import { on } from "svelte/events";

/** Less than this is only a notice's padding. */
const HIDDEN_PX = 14;

export function watchOverflow(
  tell: (more: boolean) => void,
): Attachment<HTMLElement> {
  return (list) => {
    const measure = () =>
      tell(list.scrollHeight - list.scrollTop - list.clientHeight > HIDDEN_PX);
    const sizes = new ResizeObserver(measure);
    for (const box of [list, ...list.children]) sizes.observe(box);
    const stop = on(list, "scroll", measure);
    return () => {
      sizes.disconnect();
      stop();
    };
  };
}
