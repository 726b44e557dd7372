/** Enough for every name in a pharmacy's lists. Past it, all is forgotten and worked out again. */
const LIMIT = 20_000;

/** A pure function of a text, worked out once for each. Its answers are shared, and must not be changed. */
export function remembered<T>(work: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    if (answers.size >= LIMIT) answers.clear();
    const answer = answers.get(text) ?? work(text);
    answers.set(text, answer);
    return answer;
  };
}
