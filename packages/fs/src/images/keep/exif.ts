import { Refusal } from '../../system-error.js';
import { peekInto } from '../byte-source.js';
import { type Directory, TAGS, TiffReader } from '../formats/tiff-reader.js';

/** A block of EXIF data that states a new size. All other bytes stay put, since makers' notes depend on their places. */
export async function exifWithSize(
  exif: Buffer,
  { width, height }: { width: number; height: number },
): Promise<Buffer> {
  const copy = Buffer.from(exif);
  try {
    const tiff = await TiffReader.open(peekInto(exif));
    const set = ({ fields }: Directory, tag: number, value: number): void => {
      const { offset = 0, valueBytes = 0, count = 0 } = fields.get(tag) ?? {};
      if (count !== 1 || valueBytes > 4 || value >= 256 ** valueBytes) return;
      if (tiff.isLittleEndian) copy.writeUIntLE(value, offset, valueBytes);
      else copy.writeUIntBE(value, offset, valueBytes);
    };
    const first = await tiff.directoryAt(tiff.first);
    set(first, TAGS.width, width);
    set(first, TAGS.height, height);
    const offset = await tiff.numberOf(first, TAGS.exif);
    if (!offset) return copy;
    const photo = await tiff.directoryAt(offset);
    set(photo, TAGS.exifWidth, width);
    set(photo, TAGS.exifHeight, height);
  } catch (error) {
    // A damaged block is kept as it is.
    if (!(error instanceof Refusal)) throw error;
  }
  return copy;
}
