import { realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import { ZError } from '@zdir/core';
import { attempt } from '../system-error.js';
import { toPath } from './path-like.js';
import {
  type AddressOptions,
  checkName,
  checkNewName,
  hostStyle,
  joinPath,
  type PathParts,
  type PathStyle,
  sameName,
  splitPath,
} from './path-parts.js';

/**
 * Where a folder is, in POSIX or Windows style on any machine. It need not exist. Immutable.
 *
 * ```ts
 * import { DirectoryAddress } from '@zdir/fs';
 *
 * DirectoryAddress.parse('C:\\Users\\ann', { style: 'windows' }).device; // => 'C:'
 * ```
 */
export class DirectoryAddress {
  readonly style: PathStyle;
  /** On Windows, a drive such as `C:` or a share such as `\\server\share`. */
  readonly device: string | undefined;
  /** Whether it starts at the root of a device. */
  readonly isAbsolute: boolean;
  readonly folders: readonly string[];

  private constructor({ style, device, isAbsolute, folders }: PathParts) {
    this.style = style;
    this.device = device;
    this.isAbsolute = isAbsolute;
    this.folders = Object.freeze([...folders]);
    Object.freeze(this);
  }

  static parse(text: string, options: AddressOptions = {}): DirectoryAddress {
    return new DirectoryAddress(splitPath(text, options));
  }

  static tryParse(text: string, options?: AddressOptions): DirectoryAddress | undefined {
    return ZError.attempt(() => DirectoryAddress.parse(text, options));
  }

  /** The last folder's name. */
  get leaf(): string | undefined {
    return this.folders.at(-1);
  }

  /** The address with its last folder dropped. A root has none; that of `.` is `..`. */
  get parent(): DirectoryAddress | undefined {
    if (this.leaf === undefined && this.isAbsolute) return undefined;
    return this.with({ folders: (this.leaf ?? '..') === '..' ? [...this.folders, '..'] : this.folders.slice(0, -1) });
  }

  /** Adds one folder. A separator or `..` is an error, so a name from outside cannot lead elsewhere. */
  child(name: string): DirectoryAddress {
    return this.with({ folders: [...this.folders, checkNewName(name, this.style)] });
  }

  with(changes: {
    readonly device?: string;
    readonly folders?: readonly string[];
    readonly style?: PathStyle;
  }): DirectoryAddress {
    const { style, device, folders, isAbsolute } = { ...this, ...changes };
    const root = splitPath(device ?? '.', { style });
    if (root.folders.length > 0 || (device !== undefined && root.device === undefined)) {
      throw new ZError(
        'INVALID_ARGUMENT',
        `Cannot use the device ${ZError.quote(String(device))}: it is no Windows drive or share`,
      );
    }
    for (const name of folders) if (name !== '..') checkName(name, style);
    return new DirectoryAddress({ ...root, isAbsolute: isAbsolute || root.isAbsolute, folders });
  }

  /** Makes it absolute from `base`, by default the working folder, and resolves `..` and a leading `~`, without asking the disk. */
  expand(base?: DirectoryAddress | string): DirectoryAddress {
    const { style, folders } = this;
    const local = style === hostStyle();
    const home = local && !this.isAbsolute && !this.device && folders[0] === '~';
    const path = home ? [homedir(), ...folders.slice(1)] : [this.toString()];
    const start = base === undefined ? undefined : DirectoryAddress.parse(String(base), { style });
    // node:path would fill what is missing from this machine's working folder, whatever the style.
    const anchored = [this, start].some(
      (at) => at?.isAbsolute && (style === 'posix' || (at.device && at.device === (this.device ?? at.device))),
    );
    if (!local && !anchored) {
      throw new ZError(
        'INVALID_ARGUMENT',
        `Cannot expand "${this}": a relative ${style} path needs an absolute base here`,
      );
    }
    return DirectoryAddress.parse((style === 'windows' ? win32 : posix).resolve(String(start ?? '.'), ...path), {
      style,
    });
  }

  /** The absolute address with every symbolic link resolved. The folder must exist. */
  async truePath(): Promise<DirectoryAddress> {
    return DirectoryAddress.parse(await attempt(`find the true path of "${this}"`, () => realpath(toPath(this))));
  }

  /** Folder by folder, and in Windows style without regard to case. */
  equals(other: DirectoryAddress): boolean {
    const own = [this.device ?? '', ...this.folders];
    const its = [other.device ?? '', ...other.folders];
    const alike = this.style === other.style && this.isAbsolute === other.isAbsolute && own.length === its.length;
    return alike && own.every((name, i) => sameName(name, its[i] as string, this.style));
  }

  toString(): string {
    return joinPath(this);
  }

  toJSON(): string {
    return this.toString();
  }
}
