import { type Command, defineCommand } from '@zdir/testdriver';
import { clean } from './clean.js';
import { dedupe, duplicates } from './dedupe.js';
import { edit } from './edit.js';
import { exportCommand } from './export.js';
import { find, list } from './find.js';
import { importCommand } from './import.js';
import { review } from './review.js';
import { serve } from './serve.js';
import { show } from './show.js';
import { history, keepApart, merge, remove, split, undo } from './steps.js';

export const contacts: Command = defineCommand({
  summary: 'Import, clean, search and export contacts',
  usesDatabase: true,
  commands: {
    clean,
    import: importCommand,
    dedupe,
    duplicates,
    review,
    serve,
    export: exportCommand,
    list,
    find,
    show,
    edit,
    merge,
    'keep-apart': keepApart,
    split,
    remove,
    history,
    undo,
  },
});
