import type { Reporter, TestModule } from 'vitest/node';

/** Names every skipped test. With ZDIR_NO_SKIPS set, as in CI, a skip fails the run. */
export class SkipReporter implements Reporter {
  onTestRunEnd(modules: ReadonlyArray<TestModule>): void {
    const groups = new Map<string, number>();
    for (const module of modules) {
      for (const test of module.children.allTests('skipped')) {
        const group = `${module.relativeModuleId}: ${test.fullName.split(' > ')[0]}`;
        groups.set(group, (groups.get(group) ?? 0) + 1);
      }
    }
    if (groups.size === 0) return;
    console.log('Skipped, for want of a real peer to test against (.ci/run installs them all):');
    for (const [group, count] of groups) console.log(`  ${group} (${count})`);
    if (process.env.ZDIR_NO_SKIPS) {
      console.log('ZDIR_NO_SKIPS is set, so this run fails.');
      process.exitCode = 1;
    }
  }
}
