/** Enough for the common words of any list of names, and little enough that a long import does not fill the memory. */
const MAX_REMEMBERED = 100_000;

/** A function of a word that remembers its answers, because lists repeat their words. It must never give `undefined`. */
export function remembered<Answer>(find: (word: string) => Answer): (word: string) => Answer {
  const answers = new Map<string, Answer>();
  return (word) => {
    let answer = answers.get(word);
    if (answer === undefined) {
      answer = find(word);
      if (answers.size >= MAX_REMEMBERED) answers.clear();
      answers.set(word, answer);
    }
    return answer;
  };
}
