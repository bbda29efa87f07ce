import type sharp from 'sharp';
import type { Metadata, Sharp } from 'sharp';
import { errnoOf, Refusal } from '../system-error.js';
import { decodeBmp } from './bmp/decode-bmp.js';
import { encodeBmp } from './bmp/encode-bmp.js';
import type { Header, ImageType } from './formats/header.js';
import { keepBmp } from './keep/bmp.js';
import { keepGif } from './keep/gif.js';
import { keepJpeg } from './keep/jpeg.js';
import type { Keeper, Kept } from './keep/kept.js';
import { keepPng } from './keep/png.js';
import { keepTiff } from './keep/tiff.js';

export interface ScaleJob {
  readonly bytes: Buffer;
  readonly type: ImageType;
  readonly header: Header;
  /** The new size, as stored. */
  readonly width: number;
  readonly height: number;
  readonly maxPixels: number;
}

const QUALITY = 90;

/** The colour spaces that sharp would take through sRGB and back, which changes them. */
const WIDE_SPACES = ['cmyk', 'scrgb'];

/** sharp itself keeps all that a WebP holds. */
const KEEPERS: Partial<Record<ImageType, Keeper>> = {
  jpg: keepJpeg,
  png: keepPng,
  gif: keepGif,
  tiff: keepTiff,
  bmp: keepBmp,
};

async function loadSharp(): Promise<typeof sharp> {
  try {
    return (await import('sharp')).default;
  } catch (error) {
    const state =
      errnoOf(error) === 'ERR_MODULE_NOT_FOUND' ? 'is not installed' : `does not load (${(error as Error).message})`;
    throw new Refusal('MISSING_DEPENDENCY', `sharp ${state}; run npm install sharp`);
  }
}

function checkPixels({ header, width, height, maxPixels }: ScaleJob, frames: number): void {
  const pixels = Math.max(header.width * header.height, width * height) * frames;
  if (pixels <= maxPixels) return;
  throw new Refusal(
    'LIMIT_EXCEEDED',
    `it would take ${pixels} pixels, and the limit is ${maxPixels}; raise maxPixels if the file is trusted`,
  );
}

async function scaleBmp(open: typeof sharp, { bytes, header, width, height }: ScaleJob): Promise<Buffer> {
  const { data, channels } = decodeBmp(bytes, header.width, header.height);
  const raw = { width: header.width, height: header.height, channels: channels as 3 | 4 };
  const scaled = await open(data, { raw, limitInputPixels: false })
    .resize(width, height, { fit: 'fill' })
    .raw()
    .toBuffer();
  return encodeBmp({ data: scaled, width, height, channels });
}

function encodeAlike(image: Sharp, { type, header }: ScaleJob, old: Metadata): Sharp {
  const progressive = old.isProgressive;
  if (type === 'jpg') {
    const chromaSubsampling = old.chromaSubsampling?.startsWith('4:4:4') ? '4:4:4' : '4:2:0';
    return image.jpeg({ quality: QUALITY, progressive, chromaSubsampling });
  }
  if (type === 'png') return image.png({ palette: old.isPalette, progressive });
  if (type === 'gif') return image.gif({ keepDuplicateFrames: true, progressive });
  if (type === 'webp') return image.webp({ quality: QUALITY, lossless: header.lossless ?? false });
  const isFax = old.bitsPerSample === 1 && old.channels === 1;
  return image.tiff(isFax ? { compression: 'ccittfax4', bitdepth: 1, predictor: 'none' } : { compression: 'lzw' });
}

async function scaleOther(open: typeof sharp, job: ScaleJob): Promise<Buffer> {
  // Phones write JPEGs that make the decoder warn. A file that is cut off or broken still fails.
  const image = open(job.bytes, {
    animated: true,
    limitInputPixels: false,
    failOn: job.type === 'jpg' ? 'error' : 'warning',
  });
  const old = await image.metadata();
  checkPixels(job, old.pages ?? 1);
  if (WIDE_SPACES.includes(old.space)) image.pipelineColourspace(old.space);
  image.resize(job.width, job.height, { fit: 'fill' }).keepMetadata().toColourspace(old.space);
  return encodeAlike(image, job, old).toBuffer();
}

function whyNot({ type, header }: ScaleJob): string | undefined {
  if (type === 'ico') return 'an icon holds several pictures, and only one would be left';
  if (header.animated) return 'an animated PNG holds several pictures, and only one would be left';
  if (header.startsWithPreview)
    return 'it is a RAW photo, or its picture lies behind a preview, and only the preview would be left';
  if (type === 'svg') return 'an SVG is a drawing, with no pixels to resize';
  if (type === 'heic' || type === 'avif') return `${type.toUpperCase()} cannot be written with all that it holds`;
  return undefined;
}

/** The image at another size, in the same format, with its frames and metadata. */
export async function scale(job: ScaleJob): Promise<Kept> {
  const reason = whyNot(job);
  if (reason) throw new Refusal('UNSUPPORTED', reason);
  checkPixels(job, 1);
  const open = await loadSharp();
  const scaled = await (job.type === 'bmp' ? scaleBmp(open, job) : scaleOther(open, job)).catch((error: Error) => {
    throw error instanceof Refusal ? error : new Refusal('INVALID_FORMAT', error.message.trim().split('\n')[0] ?? '');
  });
  return KEEPERS[job.type]?.(job.bytes, scaled, job) ?? { bytes: scaled, losses: [] };
}
