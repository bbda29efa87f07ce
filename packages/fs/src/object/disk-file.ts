import { FileAddress } from '../address/file-address.js';
import { type PathLike, toPath } from '../address/path-like.js';
import type { PathStyle } from '../address/path-parts.js';
import { type AppendOptions, appendFile } from '../files/append.js';
import { sameContents } from '../files/compare.js';
import { type CopyOptions, copyFile } from '../files/copy-file.js';
import { fileExists } from '../files/entries.js';
import { type MoveOptions, move } from '../files/move.js';
import type { FileData } from '../files/pieces.js';
import { type FileProperties, fileProperties, type PropertiesOptions } from '../files/properties.js';
import { type ReadChunksOptions, type ReadOptions, readBytes, readChunks, readLines, readText } from '../files/read.js';
import { killFile, removeFile } from '../files/remove.js';
import { createFile, type WriteOptions, writeFile } from '../files/write.js';
import { type OpenFile, type OpenMode, openFile } from './open-file.js';

/**
 * The file at an address, with this package's functions as its methods. It is immutable and holds nothing open,
 * and it can be passed wherever a path can.
 *
 * ```ts
 * import { DiskFile } from '@zdir/fs';
 *
 * const file = new DiskFile('notes.txt');
 * await file.write('Call Ann');
 * await file.readText(); // => 'Call Ann'
 * ```
 */
export class DiskFile {
  readonly address: FileAddress;
  readonly style: PathStyle;

  constructor(path: PathLike) {
    this.address = FileAddress.parse(toPath(path));
    this.style = this.address.style;
    Object.freeze(this);
  }

  exists(): Promise<boolean> {
    return fileExists(this);
  }

  async size(): Promise<number> {
    return (await fileProperties(this)).size;
  }

  properties(options?: PropertiesOptions): Promise<FileProperties> {
    return fileProperties(this, options);
  }

  create(options?: WriteOptions): Promise<void> {
    return createFile(this, options);
  }

  open(mode: OpenMode = 'read', options: Pick<ReadOptions, 'encoding'> = {}): Promise<OpenFile> {
    return openFile(this.toString(), mode, options);
  }

  readText(options?: ReadOptions): Promise<string> {
    return readText(this, options);
  }

  readBytes(options?: Pick<ReadOptions, 'signal'>): Promise<Uint8Array> {
    return readBytes(this, options);
  }

  readLines(options?: ReadOptions): AsyncIterableIterator<string> {
    return readLines(this, options);
  }

  readChunks(options?: ReadChunksOptions): AsyncIterableIterator<Uint8Array> {
    return readChunks(this, options);
  }

  write(data: FileData, options?: WriteOptions): Promise<void> {
    return writeFile(this, data, options);
  }

  append(data: string | Uint8Array, options?: AppendOptions): Promise<void> {
    return appendFile(this, data, options);
  }

  /** To a path, or into a folder. Gives the copy. */
  async copyTo(to: PathLike, options?: CopyOptions): Promise<DiskFile> {
    return new DiskFile(await copyFile(this, to, options));
  }

  /** Gives the file under its new name, in the same folder. */
  async rename(name: string, options?: MoveOptions): Promise<DiskFile> {
    return this.#moveTo(this.address.with({ name }), options);
  }

  /** Gives the file in its new folder, under the same name. */
  async relocate(directory: PathLike, options?: MoveOptions): Promise<DiskFile> {
    return this.#moveTo(this.address.with({ directory: toPath(directory) }), options);
  }

  remove(): Promise<void> {
    return removeFile(this);
  }

  kill(options?: { readonly keepLinks?: boolean }): Promise<string[]> {
    return killFile(this, options);
  }

  sameContents(other: PathLike, options?: Pick<ReadOptions, 'signal'>): Promise<boolean> {
    return sameContents(this, other, options);
  }

  /** Compares the addresses. */
  equals(other: DiskFile): boolean {
    return this.address.equals(other.address);
  }

  toString(): string {
    return this.address.toString();
  }

  toJSON(): string {
    return this.toString();
  }

  async #moveTo(address: FileAddress, options: MoveOptions | undefined): Promise<DiskFile> {
    await move(this, address, options);
    return new DiskFile(address);
  }
}
