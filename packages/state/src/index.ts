export type { Handler, RunOptions, StateMachineDefinition } from './definition.js';
export { StateMachine } from './state-machine.js';
