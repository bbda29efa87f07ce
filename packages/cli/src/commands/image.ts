import { ZError } from '@zdir/core';
import { type Command, defineCommand, UsageError } from '@zdir/testdriver';
import { forEach } from '../output/each.js';
import { printable } from '../output/table.js';

const FILES = { file: { description: 'An image', multiple: true } } as const;

/** Puts the command's flags where the library's errors name its options. */
function withFlags(cause: unknown): never {
  if (!(cause instanceof ZError)) throw cause;
  const message = cause.message
    .replace(/the option "to"$/, '--output')
    .replace(', and overwrite is not set', '; --force replaces it')
    .replace('raise maxPixels', 'raise --max-pixels');
  throw new ZError(cause.code, message, {
    cause,
  });
}

export const image: Command = defineCommand({
  summary: 'Describe, resize or rename images',
  description: 'With -nonstop, a file that fails does not stop the others.',
  commands: {
    info: defineCommand({
      summary: 'Show the type, displayed size and frames of images; - reads stdin',
      arguments: FILES,
      async run(context) {
        const { imageInfo } = await import('@zdir/fs');
        const { buffer } = await import('node:stream/consumers');
        return forEach(context, context.args.file, async (file) => {
          const info = await imageInfo(file === '-' ? await buffer(context.stdin) : file);
          const stored = info.width === info.storedWidth ? '' : ` (stored ${info.storedWidth}x${info.storedHeight})`;
          const frames = info.frames > 1 ? `, ${info.frames} frames` : '';
          context.print(
            context.json
              ? JSON.stringify({ file, ...info })
              : `${printable(file)}: ${info.type} ${info.width}x${info.height}${stored}${frames}`,
          );
        });
      },
    }),
    resize: defineCommand({
      summary: 'Resize images, in place unless -o is given; needs the package sharp',
      examples: ['zdir image resize photo.jpg --width 400', 'zdir image resize *.png --size "HOW=PERCENT amount=50"'],
      arguments: FILES,
      options: {
        width: { type: 'integer', description: 'In pixels; alone, it keeps the proportions' },
        height: { type: 'integer', description: 'Likewise' },
        percent: { type: 'number', description: 'Of the present size' },
        size: { type: 'string', value: 'PARAMETERS', description: 'The same as a parameter string' },
        output: { type: 'string', aliases: ['o'], value: 'FILE', description: 'Write here, and leave the original' },
        force: { type: 'boolean', aliases: ['f'], description: 'Replace the output if it exists' },
        'max-pixels': {
          type: 'integer',
          value: 'N',
          description: 'The largest image to work on (default: 100 million)',
        },
      },
      async run(context) {
        const { args, options, dry, signal } = context;
        const { size, width, height, percent, output } = options;
        if (output !== undefined && args.file.length > 1)
          throw new UsageError('Cannot write several images to one --output');
        if (size !== undefined && (width ?? height ?? percent) !== undefined)
          throw new UsageError('Cannot take both --size and a width, height or percentage');
        const { resizeImage } = await import('@zdir/fs');
        return forEach(context, args.file, async (file) => {
          const settings = { to: output, overwrite: options.force, maxPixels: options['max-pixels'], dry, signal };
          const info = await resizeImage(file, size ?? { width, height, percent }, settings).catch(withFlags);
          const line = `${printable(output ?? file)} ${dry ? 'would be' : 'is now'} ${info.width}x${info.height}`;
          context.print(context.json ? JSON.stringify({ file: output ?? file, ...info }) : line);
        });
      },
    }),
    'fix-extension': defineCommand({
      summary: 'Rename images whose extension is wrong, replacing nothing',
      arguments: FILES,
      async run(context) {
        const { fixImageExtension } = await import('@zdir/fs');
        return forEach(context, context.args.file, async (from) => {
          const to = await fixImageExtension(from, { dry: context.dry });
          const line = to === from ? `${from} is right` : `${from} ${context.dry ? 'would become' : 'is now'} ${to}`;
          context.print(context.json ? JSON.stringify({ from, to }) : printable(line));
        });
      },
    }),
  },
});
