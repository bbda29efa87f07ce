export { exportContacts, exportProblems, listFields, previewContacts } from './files.js';
export type { ProblemRow, ReadingOptions } from './import-report.js';
export type { ContactPreview, PreviewOptions, PreviewRow } from './preview-report.js';
export type { ExportLayout, ExportOptions, WorkbookExportOptions } from './write/export-options.js';
