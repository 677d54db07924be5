// Tells when an element is really in front of the user: scrolled into view, in a window that is showing.
import type { Attachment } from "svelte/attachments";
import { on } from "svelte/events";

export function whenSeen(seen: () => void): Attachment {
  return (element) => {
    let inView = false;
    const check = () => {
      if (inView && document.visibilityState === "visible") seen();
    };
    const observer = new IntersectionObserver((entries) => {
      inView = entries.at(-1)?.isIntersecting ?? false;
      check();
    });
    observer.observe(element);
    const stop = on(document, "visibilitychange", check);
    return () => {
      observer.disconnect();
      stop();
    };
  };
}
