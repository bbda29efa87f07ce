import type sharp from 'sharp';
import { errnoOf, Refusal } from '../system-error.js';
import { decodeBmp } from './bmp/decode-bmp.js';
import { encodeBmp } from './bmp/encode-bmp.js';
import type { Header } from './formats/header.js';
import type { ImageType } from './image-info.js';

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
    `it would take ${pixels} pixels, and the limit is ${maxPixels}; raise it if the file is trusted`,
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

async function scaleOther(open: typeof sharp, job: ScaleJob): Promise<Buffer> {
  const { bytes, type, header, width, height } = job;
  const image = open(bytes, { animated: true, limitInputPixels: false });
  const { pages = 1, space, isProgressive, isPalette } = await image.metadata();
  checkPixels(job, pages);
  image.resize(width, height, { fit: 'fill' }).keepMetadata().toColourspace(space);
  if (type === 'jpg') image.jpeg({ quality: QUALITY, progressive: isProgressive });
  else if (type === 'png') image.png({ palette: isPalette });
  else if (type === 'gif') image.gif({ keepDuplicateFrames: true });
  else if (type === 'tiff') image.tiff({ compression: 'lzw' });
  else image.webp({ quality: QUALITY, lossless: header.lossless ?? false });
  return image.toBuffer();
}

/** The image at another size, in the same format, with its frames and metadata. */
export async function scale(job: ScaleJob): Promise<Buffer> {
  if (job.type === 'ico' || job.header.animated) {
    throw new Refusal(
      'UNSUPPORTED',
      `${job.type === 'ico' ? 'an icon' : 'an animated PNG'} holds several pictures, and only one would be left`,
    );
  }
  checkPixels(job, 1);
  const open = await loadSharp();
  return (job.type === 'bmp' ? scaleBmp(open, job) : scaleOther(open, job)).catch((error: Error) => {
    throw error instanceof Refusal ? error : new Refusal('INVALID_FORMAT', error.message.trim().split('\n')[0] ?? '');
  });
}
