export { DirectoryAddress } from './address/directory-address.js';
export { FileAddress } from './address/file-address.js';
export type { PathLike } from './address/path-like.js';
export type { AddressOptions, PathStyle } from './address/path-parts.js';
export { type AppendOptions, appendFile } from './files/append.js';
export { isSameFile, sameContents } from './files/compare.js';
export { type CopyDirectoryOptions, copyDirectory } from './files/copy-directory.js';
export { type CopyOptions, copyFile } from './files/copy-file.js';
export { createDirectory, directoryExists, fileExists, removeDirectory } from './files/entries.js';
export { type MoveOptions, move } from './files/move.js';
export type { FileData, FilePiece } from './files/pieces.js';
export { type FileProperties, fileProperties, type PropertiesOptions } from './files/properties.js';
export { type ReadChunksOptions, type ReadOptions, readBytes, readChunks, readLines, readText } from './files/read.js';
export { killFile, removeFile } from './files/remove.js';
export {
  createTemporaryDirectory,
  createTemporaryFile,
  type Temporary,
  type TemporaryOptions,
} from './files/temporary.js';
export { createFile, type WriteOptions, writeFile } from './files/write.js';
export { fixImageExtension, guessImageType } from './images/extension.js';
export type { ImageInfo, ImageType } from './images/formats/header.js';
export { imageInfo } from './images/image-info.js';
export { type ResizeOptions, resizeImage } from './images/resize-image.js';
export type { ImageSize } from './images/target-size.js';
export { DiskFile } from './object/disk-file.js';
export type { OpenFile, OpenMode } from './object/open-file.js';
