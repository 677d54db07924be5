// What a menu holds, and where it opens.
import type { IconNode } from "lucide";

export interface MenuItem {
  label: string;
  icon: IconNode;
  /** A remark at the right, such as why the item is off. */
  note?: string;
  disabled?: boolean;
  act: () => unknown;
}

/** In pixels from the window's top left corner. */
export interface Spot {
  x: number;
  y: number;
}

export function beside(element: Element): Spot {
  const { right, top } = element.getBoundingClientRect();
  return { x: right + 6, y: top };
}

/** For a menu that opens upwards. */
export function above(element: Element): Spot {
  const { left, top } = element.getBoundingClientRect();
  return { x: left, y: top - 4 };
}

export function below(element: Element): Spot {
  const { left, bottom } = element.getBoundingClientRect();
  return { x: left, y: bottom + 4 };
}
