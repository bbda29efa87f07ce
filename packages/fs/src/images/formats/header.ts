/** Each is also the type's usual extension. */
export type ImageType = 'jpg' | 'png' | 'gif' | 'tiff' | 'bmp' | 'ico' | 'webp' | 'heic' | 'avif' | 'svg';

export interface ImageInfo {
  readonly type: ImageType;
  /** As displayed, after turning by `orientation`. */
  readonly width: number;
  readonly height: number;
  readonly storedWidth: number;
  readonly storedHeight: number;
  /** The EXIF orientation, 1 to 8, if the file has one or, in HEIC and AVIF, is turned or mirrored. */
  readonly orientation: number | undefined;
  /** The frames of an animation, the pages of a TIFF or the pictures of an icon. Otherwise 1. */
  readonly frames: number;
}

/** What a format's header says, with the size as stored. */
export interface Header {
  readonly width: number;
  readonly height: number;
  readonly orientation?: number | undefined;
  /** Frames, pages or an icon's pictures. Absent for a format that holds only one. */
  readonly frames?: number;
  /** For WebP: compressed without loss. */
  readonly lossless?: boolean;
  /** For PNG: it has frames. */
  readonly animated?: boolean;
  /** For TIFF: the first picture only stands in for the real one, as in a camera's RAW file. */
  readonly startsWithPreview?: boolean;
}
