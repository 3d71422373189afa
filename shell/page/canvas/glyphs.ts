// Measures and draws single characters and shaped runs for web/platform/backend/font_loader.cpp.
import { FONT_FAMILIES } from '../fonts';

/** Large enough that hinting does not round a width. */
const MEASURING_PIXELS = 200;
/** Empty pixels around a glyph, so that it takes no colour from its neighbour in the atlas. */
const MARGIN = 1;

export interface GlyphImage {
  width: number;
  height: number;
  /** From the pen. */
  left: number;
  /** From the baseline. */
  top: number;
  /** An emoji with colours of its own; any other glyph is white, to be tinted. */
  coloured: boolean;
  /** RGBA. */
  pixels: Uint8Array;
}

class Brush {
  readonly #context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  #font = '';

  /** Setting a font is slow, and a canvas forgets it when it grows. */
  prepare(bold: boolean, pixels: number): CanvasRenderingContext2D {
    const context = this.#context;
    const font = `${bold ? 600 : 400} ${pixels}px ${FONT_FAMILIES}`;
    if (font !== this.#font) {
      context.font = this.#font = font;
      context.textRendering = 'geometricPrecision';
    }
    return context;
  }

  makeRoom(width: number, height: number): void {
    const { canvas } = this.#context;
    if (width <= canvas.width && height <= canvas.height) return;
    canvas.width = Math.max(width, canvas.width);
    canvas.height = Math.max(height, canvas.height);
    this.#font = '';
  }
}

/** Of a glyph drawn in black. A little colour is allowed, since some browsers add noise against fingerprinting. */
function hasColour(pixels: Uint8Array): boolean {
  for (let at = 0; at < pixels.length; at += 4) {
    if (pixels[at + 3] > 127 && pixels[at] + pixels[at + 1] + pixels[at + 2] > 48) return true;
  }
  return false;
}

export class BrowserGlyphs {
  readonly #ruler = new Brush();
  readonly #brush = new Brush();

  /** In em. */
  measure(text: string, bold: boolean): number {
    return this.#ruler.prepare(bold, MEASURING_PIXELS).measureText(text).width / MEASURING_PIXELS;
  }

  /** `shift` is the part of a pixel by which the pen stands further right. Nothing for a blank. */
  draw(text: string, bold: boolean, size: number, shift: number): GlyphImage | undefined {
    const ink = this.#brush.prepare(bold, size).measureText(text);
    if (ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight <= 0) return undefined;
    const left = Math.floor(-ink.actualBoundingBoxLeft) - MARGIN;
    const top = Math.floor(-ink.actualBoundingBoxAscent) - MARGIN;
    const width = Math.ceil(ink.actualBoundingBoxRight + shift) + MARGIN - left;
    const height = Math.ceil(ink.actualBoundingBoxDescent) + MARGIN - top;

    this.#brush.makeRoom(width, height);
    const context = this.#brush.prepare(bold, size);
    context.clearRect(0, 0, width, height);
    context.fillText(text, shift - left, -top);
    const pixels = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
    const coloured = hasColour(pixels);
    if (!coloured) for (let at = 0; at < pixels.length; at += 4) pixels.fill(255, at, at + 3);
    return { width, height, left, top, coloured, pixels };
  }
}
