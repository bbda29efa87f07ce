/** Few enough to stay in the processor's cache. With many more, finding an answer takes longer than working it out. */
const MAX_REMEMBERED = 2000;

/** All answers about a word lie together, so that the second question about it finds them in the processor's cache. */
const answersByWord = /* @__PURE__ */ new Map<string, unknown[]>();
let questions = 0;

/** A function of a word that remembers its answers, because lists repeat their words. It must never give `undefined`. */
export function remembered<Answer>(find: (word: string) => Answer): (word: string) => Answer {
  const question = questions++;
  return (word) => {
    let answers = answersByWord.get(word);
    if (answers === undefined) {
      if (answersByWord.size >= MAX_REMEMBERED) answersByWord.clear();
      answers = new Array(questions);
      answersByWord.set(word, answers);
    }
    answers[question] ??= find(word);
    return answers[question] as Answer;
  };
}
