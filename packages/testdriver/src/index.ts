export type { ArgumentSpec, ArgumentValues, OptionSpec, OptionValues } from './command-line/spec.js';
export type { DatabaseSettings, Settings } from './command-line/standard-flags.js';
export { UsageError } from './command-line/usage-error.js';
export { type Command, type Context, defineCommand, type MenuItem, type Program } from './run/program.js';
export { RunDriver } from './run/run-driver.js';
export type { Host } from './terminal/host.js';
export type { Logger } from './terminal/logger.js';
export { type CheckContext, TestDriver, type ValidateOptions } from './validation/test-driver.js';
export { exitCodeOf, type Finding, type Validation, type ValidationStatus } from './validation/validation.js';
