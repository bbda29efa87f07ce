import { readFile } from 'node:fs/promises';
import { ZError } from '@zdir/core';

export interface PageFile {
  readonly type: string;
  readonly text: string;
}

const TYPES = {
  'index.html': 'text/html',
  'main.js': 'text/javascript',
  'style.css': 'text/css',
  'icon.svg': 'image/svg+xml',
};

/** The bundled page, by file name. Nothing else is ever served from the disk. */
export async function readPageFiles(): Promise<Map<string, PageFile>> {
  const files = new Map<string, PageFile>();
  for (const [name, type] of Object.entries(TYPES)) {
    const text = await readFile(new URL(`../page/${name}`, import.meta.url), 'utf8').catch((cause) => {
      const reason = `its file ${name} is missing; install or build @zdir/web again`;
      throw new ZError('NOT_FOUND', `Cannot serve the page: ${reason}`, { cause });
    });
    files.set(name, { type: `${type}; charset=utf-8`, text });
  }
  return files;
}
