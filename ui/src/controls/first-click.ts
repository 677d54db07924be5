// For a button that means something else once it has been clicked, such as one that would cut the next talker too.

export function firstClick(act: () => unknown): (event: MouseEvent) => void {
  return ({ detail }) => {
    if (detail <= 1) act();
  };
}
