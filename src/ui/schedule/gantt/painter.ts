// Keeps a canvas showing a scene. Where thousands of bars make a frame slow, panning and zooming
// stretch a picture of them, as maps do, and the chart is drawn exactly once it rests.
import { drawAxis, drawNames, drawPlot, scaleOf, type Scene } from './draw';
import { zoomed, type Frame } from './frame';
import type { Inks } from './inks';

const SLOW_MS = 8;
const REST_MS = 150;
/** A picture spans this many frames, so that there is room to pan and to zoom out. */
const SPAN = 2;
const MOST_STRETCH = 1.5;

const hoursOf = ({ from, to }: Frame): number => to - from;

export class Painter {
  private font?: string;
  private last?: Scene;
  private isSlow = false;
  private picture?: { canvas: HTMLCanvasElement; frame: Frame };
  private frameRequest = 0;
  private rest?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly inks: Inks,
  ) {}

  /** In the next frame. */
  show(scene: Scene): void {
    this.cancel();
    this.frameRequest = requestAnimationFrame(() =>
      this.isSlow && this.hasOnlyMoved(scene) ? this.stretch(scene) : this.draw(scene),
    );
  }

  cancel(): void {
    cancelAnimationFrame(this.frameRequest);
    clearTimeout(this.rest);
  }

  private hasOnlyMoved(scene: Scene): boolean {
    const parts = Object.keys(scene) as (keyof Scene)[];
    return parts.every((part) => part === 'frame' || scene[part] === this.last?.[part]);
  }

  private draw(scene: Scene): void {
    const pen = this.penOf(this.canvas, scene);
    const began = performance.now();
    drawPlot(pen, scene, this.inks);
    this.isSlow = performance.now() - began > SLOW_MS;
    drawNames(pen, scene, this.inks);
    drawAxis(pen, scene, this.inks);
    this.last = scene;
    this.picture = undefined;
  }

  private stretch(scene: Scene): void {
    const { canvas, frame } = (this.picture = this.pictureFor(scene));
    const [pen, xOf] = [this.penOf(this.canvas, scene), scaleOf(scene)];
    pen.save();
    pen.beginPath();
    pen.rect(scene.namesWidth, 0, scene.width, scene.height);
    pen.clip();
    pen.imageSmoothingEnabled = false;
    pen.drawImage(canvas, xOf(frame.from), 0, xOf(frame.to) - xOf(frame.from), scene.height);
    pen.restore();
    drawAxis(pen, scene, this.inks);
    this.rest = setTimeout(() => this.draw(scene), REST_MS);
  }

  private pictureFor(scene: Scene): NonNullable<Painter['picture']> {
    const { picture } = this;
    if (
      picture &&
      picture.frame.from <= scene.frame.from &&
      picture.frame.to >= scene.frame.to &&
      hoursOf(picture.frame) <= SPAN * MOST_STRETCH * hoursOf(scene.frame)
    )
      return picture;
    const frame = zoomed(scene.frame, 1 / SPAN, 0.5);
    const wider = { ...scene, frame, namesWidth: 0, width: SPAN * (scene.width - scene.namesWidth) };
    const canvas = picture?.canvas ?? document.createElement('canvas');
    drawPlot(this.penOf(canvas, wider), wider, this.inks);
    return { canvas, frame };
  }

  private penOf(canvas: HTMLCanvasElement, scene: Scene): CanvasRenderingContext2D {
    const width = Math.round(scene.width * devicePixelRatio);
    const height = Math.round(scene.height * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const pen = canvas.getContext('2d')!;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.font = this.font ??= `12px ${getComputedStyle(this.canvas).fontFamily}`;
    pen.textBaseline = 'middle';
    return pen;
  }
}
