/** Rows from the top, with no padding: red, green, blue and, with 4 channels, alpha. */
export interface Pixels {
  readonly data: Buffer;
  readonly width: number;
  readonly height: number;
  readonly channels: number;
}

/** The bytes of a BMP row, which is padded to a multiple of four. */
export const rowBytes = (width: number, bits: number): number => Math.ceil((width * bits) / 32) * 4;
