import type { Context } from './program.js';

export interface Choice {
  readonly label: string;
  run(): Promise<unknown>;
}

/** Offers the choices until the user quits. A choice that fails is reported, and the menu goes on. */
export async function runMenu(
  choices: readonly Choice[],
  { ask, stderr, signal }: Pick<Context, 'ask' | 'stderr' | 'signal'>,
  report: (error: unknown) => void,
): Promise<void> {
  const lines = choices.map(({ label }, index) => `${String(index + 1).padStart(3)}  ${label}\n`);
  while (!signal.aborted) {
    stderr.write(`\n${lines.join('')}  q  Quit\n`);
    const answer = (await ask('Choice'))?.trim().toLowerCase();
    if (answer === undefined || answer === 'q' || answer === 'quit') return;
    const choice = choices[Number(answer) - 1];
    if (choice) await choice.run().catch(report);
    else stderr.write(`Type a number from 1 to ${choices.length}, or q.\n`);
  }
}
