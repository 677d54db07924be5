// Whether, and how well, a name answers to what was typed.

/** "Mäkinen" must be found from a keyboard that has no ä. */
export function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

export function wordsOf(text: string): string[] {
  return folded(text).split(/\s+/).filter(Boolean);
}

/** Every word must appear, in any order. */
export function matcher(query: string): (text: string) => boolean {
  const words = wordsOf(query);
  return (text) => {
    const haystack = folded(text);
    return words.every((word) => haystack.includes(word));
  };
}

/** Every word must begin one of the text's. For long phrases, inside whose words any few letters are found. */
export function startMatcher(query: string): (text: string) => boolean {
  const words = wordsOf(query);
  return (text) => {
    const haystack = ` ${folded(text)} ${folded(text).replaceAll("-", " ")}`;
    return words.every((word) => haystack.includes(` ${word}`));
  };
}

/** Lower is better: the whole name, its start, the start of a word in it, and then anything else. */
export function ranker(query: string): (name: string) => number {
  const phrase = wordsOf(query).join(" ");
  return (name) => {
    const text = folded(name);
    if (text === phrase) return 0;
    if (text.startsWith(phrase)) return 1;
    return text.includes(` ${phrase}`) ? 2 : 3;
  };
}
