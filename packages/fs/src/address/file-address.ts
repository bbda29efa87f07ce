import { realpath } from 'node:fs/promises';
import { ZError } from '@zdir/core';
import { attempt } from '../system-error.js';
import { DirectoryAddress } from './directory-address.js';
import { toPath } from './path-like.js';
import { type AddressOptions, checkName, checkNewName, joinPath, type PathStyle, sameName } from './path-parts.js';

/**
 * Where a file is, in POSIX or Windows style on any machine. It need not exist. Immutable.
 *
 * ```ts
 * import { FileAddress } from '@zdir/fs';
 *
 * FileAddress.parse('c:/Users/Ann/report.txt', { style: 'windows' }).with({ extension: 'pdf' }).name; // => 'report.pdf'
 * ```
 */
export class FileAddress {
  /** `.` for a bare name. */
  readonly directory: DirectoryAddress;
  /** With its extension. */
  readonly name: string;

  private constructor(directory: DirectoryAddress, name: string) {
    this.directory = directory;
    this.name = checkName(name, directory.style);
    Object.freeze(this);
  }

  static parse(text: string, options?: AddressOptions): FileAddress {
    const whole = DirectoryAddress.parse(text, options);
    const endsInFolder = whole.style === 'windows' ? /(^|[\\/:])\.{0,2}$/ : /(^|\/)\.{0,2}$/;
    if (whole.leaf === undefined || endsInFolder.test(text)) {
      throw new ZError('INVALID_FORMAT', `Cannot parse path ${ZError.quote(text)}: it names a folder, not a file`);
    }
    return new FileAddress(whole.parent as DirectoryAddress, whole.leaf);
  }

  static tryParse(text: string, options?: AddressOptions): FileAddress | undefined {
    return ZError.attempt(() => FileAddress.parse(text, options));
  }

  get style(): PathStyle {
    return this.directory.style;
  }

  /** What follows the last dot, unless that dot starts the name: `rc` for `.exinit.rc`, none for `.profile`. */
  get extension(): string | undefined {
    const dot = this.name.lastIndexOf('.');
    return (dot > 0 && this.name.slice(dot + 1)) || undefined;
  }

  /** The name less its extension. */
  get baseName(): string {
    return this.extension === undefined ? this.name : this.name.slice(0, -this.extension.length - 1);
  }

  /** Changes some parts. An extension of undefined removes it. */
  with(changes: {
    readonly directory?: DirectoryAddress | string;
    readonly name?: string;
    readonly baseName?: string;
    readonly extension?: string | undefined;
  }): FileAddress {
    if (changes.name !== undefined) checkNewName(changes.name, this.directory.style);
    const { directory = this.directory, name = this.name } = changes;
    const named = new FileAddress(
      typeof directory === 'string' ? DirectoryAddress.parse(directory, this) : directory,
      name,
    );
    const extension = ('extension' in changes ? changes : named).extension?.replace(/^\./, '');
    return new FileAddress(named.directory, (changes.baseName ?? named.baseName) + (extension ? `.${extension}` : ''));
  }

  /** As `DirectoryAddress.expand`. */
  expand(base?: DirectoryAddress | string): FileAddress {
    return new FileAddress(this.directory.expand(base), this.name);
  }

  /** The absolute address with every symbolic link resolved. The file must exist. */
  async truePath(): Promise<FileAddress> {
    return FileAddress.parse(await attempt(`find the true path of "${this}"`, () => realpath(toPath(this))));
  }

  /** Compares the addresses only. `isSameFile` asks the disk. */
  equals(other: FileAddress): boolean {
    return this.directory.equals(other.directory) && sameName(this.name, other.name, this.style);
  }

  toString(): string {
    return joinPath({ ...this.directory, folders: [...this.directory.folders, this.name] });
  }

  toJSON(): string {
    return this.toString();
  }
}
