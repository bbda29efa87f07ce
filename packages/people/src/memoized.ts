/** The limit keeps odd input from filling the memory. */
const MAX_MEMOIZED = 1000;

/** A function that keeps its answers, for the few labels, countries and calling codes that a file repeats on every row. */
export function memoized<Answer>(find: (key: string) => Answer): (key: string) => Answer {
  const answers = new Map<string, Answer>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as Answer;
    const answer = find(key);
    if (answers.size < MAX_MEMOIZED) answers.set(key, answer);
    return answer;
  };
}
