export { daysInMonth, isLeapYear } from './calendar.js';
export type { Duration, TimeFields, TimeUnit } from './fields.js';
export { dayName, monthName, type NameOptions } from './names.js';
export { detectDateOrder } from './parse/detect-date-order.js';
export type { DateOrder, ParseTimeOptions } from './parse/options.js';
export { type AddOptions, type StartOfOptions, Time } from './time.js';
export type { ZoneOptions } from './zone.js';
