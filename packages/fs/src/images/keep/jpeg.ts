import { END, hasLength } from '../formats/jpeg.js';
import { exifWithSize } from './exif.js';
import type { Keeper } from './kept.js';

const FIRST_APPLICATION = 0xe0;
const LAST_APPLICATION = 0xef;
const COMMENT = 0xfe;
/** The marker and the length. */
const LEAD_BYTES = 4;
const EXIF_LABEL = 'Exif\0\0';

interface Segment {
  readonly start: number;
  readonly bytes: Buffer;
}

const hasLabel = ({ bytes }: Segment, label: string): boolean =>
  bytes.toString('latin1', LEAD_BYTES, LEAD_BYTES + label.length) === label;

/** The segments of metadata, and where the picture ends. */
function survey(file: Buffer): { segments: Segment[]; end: number } {
  const segments: Segment[] = [];
  for (let at = file.indexOf(0xff, 2); at >= 0; at = file.indexOf(0xff, at)) {
    const marker = file[at + 1] ?? 0;
    if (marker === END) return { segments, end: at + 2 };
    const length = hasLength(marker) && at + LEAD_BYTES <= file.length ? 2 + file.readUInt16BE(at + 2) : 1;
    const isMetadata = marker === COMMENT || (marker >= FIRST_APPLICATION && marker <= LAST_APPLICATION);
    const segment = { start: at, bytes: file.subarray(at, at + length) };
    // Adobe's segment tells how the colours are coded, so it belongs with the pixels.
    if (isMetadata && !(marker === LAST_APPLICATION - 1 && hasLabel(segment, 'Adobe'))) segments.push(segment);
    at += length;
  }
  return { segments, end: file.length };
}

function withoutMetadata(file: Buffer): Buffer[] {
  const pieces: Buffer[] = [];
  let at = 2;
  for (const { start, bytes } of survey(file).segments) {
    pieces.push(file.subarray(at, start));
    at = start + bytes.length;
  }
  return [...pieces, file.subarray(at)];
}

/** Also keeps what follows the picture, such as a phone's video clip, unless an index points into it by position. */
export const keepJpeg: Keeper = async (original, scaled, size) => {
  const { segments, end } = survey(original);
  const isIndex = (segment: Segment): boolean => hasLabel(segment, 'MPF\0');
  const pieces = [original.subarray(0, 2)];
  for (const segment of segments.filter((each) => !isIndex(each))) {
    const lead = LEAD_BYTES + EXIF_LABEL.length;
    if (!hasLabel(segment, EXIF_LABEL)) pieces.push(segment.bytes);
    else pieces.push(segment.bytes.subarray(0, lead), await exifWithSize(segment.bytes.subarray(lead), size));
  }
  pieces.push(...withoutMetadata(scaled));
  const hasMorePictures = segments.some(isIndex) && end < original.length;
  if (!hasMorePictures) pieces.push(original.subarray(end));
  const losses = hasMorePictures ? ['the further pictures inside it, such as an HDR gain map or a second view'] : [];
  return { bytes: Buffer.concat(pieces), losses };
};
