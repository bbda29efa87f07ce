export { runZdir } from './run-zdir.js';
