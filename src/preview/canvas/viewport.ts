import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import type { Zoom } from '../choices';
import { clamp, prefersStillness } from '../dom';
import { centreOf, type Box, type Point } from '../layout/geometry';
import { GLIDE } from './glide';

const MARGIN = 14;
/** A small graph is not blown up beyond this to fill the panel. */
const MAX_FIT = 1.4;
const READABLE = 0.9;
const UNREADABLE = 0.3;

/** Pans and zooms a layer within a frame. Until the user does either, the picture is kept fitted. */
export class Viewport {
  private isAutomatic = true;
  private bounds: Box | undefined;
  private isPinned = false;
  /** The frame on screen, when the picture was last placed in it. */
  private place: Box = { x: 0, y: 0, width: 0, height: 0 };
  private readonly behavior = zoom<HTMLElement, unknown>().scaleExtent([0.002, 12]).clickDistance(4);

  constructor(
    private readonly frame: HTMLElement,
    private readonly layer: SVGElement,
    startsPan: (event: MouseEvent) => boolean,
    private readonly onMove: () => void,
  ) {
    let shown = '';
    this.behavior
      .filter((event: MouseEvent) => event.type !== 'mousedown' || startsPan(event))
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        // A click may come with a move of no distance.
        if (sourceEvent && cssOf(transform) !== shown) this.isAutomatic = false;
        for (const animation of layer.getAnimations()) animation.cancel();
        layer.style.transform = shown = cssOf(transform);
      })
      .on('end', ({ sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        if (sourceEvent) onMove();
      });
    select(frame).call(this.behavior).on('dblclick.zoom', null);
    new ResizeObserver(() => this.resize()).observe(frame);
  }

  /** Undefined while the picture is kept fitted. */
  get zoom(): Zoom | undefined {
    const { x, y, k } = this.transform;
    return this.isAutomatic ? undefined : { x, y, k };
  }

  /** The point of the picture that is in the middle of the frame. */
  get middle(): Point {
    const [x, y] = this.transform.invert([this.frame.clientWidth / 2, this.frame.clientHeight / 2]);
    return { x, y };
  }

  private get transform(): ZoomTransform {
    return zoomTransform(this.frame);
  }

  toPicture({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.frame.getBoundingClientRect();
    const [x, y] = this.transform.invert([clientX - left, clientY - top]);
    return { x, y };
  }

  /** Shows a new picture at a zoom, or fitted. */
  open(bounds: Box, chosen: Zoom | undefined, animated = false): void {
    this.bounds = bounds;
    this.isAutomatic = !chosen;
    this.moveTo(chosen ?? this.opening(bounds), animated);
    this.isPinned = false;
    this.place = this.frame.getBoundingClientRect();
  }

  /** Takes a picture in which all has moved by `shift`, so that it seems not to have. */
  compensate(shift: Point = { x: 0, y: 0 }): void {
    const { x, y, k } = this.transform;
    const before = this.place;
    const after = (this.place = this.frame.getBoundingClientRect());
    // A bar above may have grown or gone, too.
    this.moveTo({ x: x - k * shift.x + before.x - after.x, y: y - k * shift.y + before.y - after.y, k }, false);
  }

  /** Takes a changed picture. The user's zoom stays; a fitted picture is fitted again, if need be around a `pin`. */
  adapt(bounds: Box, pin: Point | undefined): void {
    this.bounds = bounds;
    this.isPinned = pin !== undefined;
    if (this.isAutomatic) this.moveTo(pin ? this.fittedAround(pin, bounds) : this.opening(bounds), true);
  }

  fit(): void {
    if (!this.bounds) return;
    const whole = this.centredOn(centreOf(this.bounds), this.fittingScale(this.bounds));
    this.open(this.bounds, whole.k === this.opening(this.bounds).k ? undefined : whole, true);
    this.onMove();
  }

  zoomBy(factor: number): void {
    this.steer(this.centredOn(this.middle, clamp(this.transform.k * factor, ...this.behavior.scaleExtent())));
  }

  panBy({ x: right, y: down }: Point): void {
    const { x, y, k } = this.transform;
    this.steer({ x: x - right, y: y - down, k });
  }

  /** Moves a box into the frame if it is outside, or with `readable` if it is too small to read. */
  bringIntoView(box: Box, readable = false): void {
    const { x, y, k } = this.transform;
    const [left, top] = [x + k * box.x, y + k * box.y];
    const { clientWidth, clientHeight } = this.frame;
    const isInside =
      left >= 0 && top >= 0 && left + k * box.width <= clientWidth && top + k * box.height <= clientHeight;
    const scale = readable && k < 2 * UNREADABLE ? READABLE : k;
    if (!isInside || scale !== k) this.steer(this.centredOn(centreOf(box), scale));
  }

  private steer(target: Zoom): void {
    this.isAutomatic = false;
    this.moveTo(target, true);
    this.onMove();
  }

  private moveTo({ x, y, k }: Zoom, animated: boolean): void {
    const before = this.transform;
    const target = zoomIdentity.translate(x, y).scale(k);
    this.behavior.transform(select(this.frame), target);
    if (!animated || prefersStillness() || cssOf(before) === cssOf(target)) return;
    this.layer.animate({ transform: [cssOf(before), cssOf(target)] }, GLIDE);
  }

  private centredOn({ x, y }: Point, k: number): Zoom {
    return { x: this.frame.clientWidth / 2 - k * x, y: this.frame.clientHeight / 2 - k * y, k };
  }

  private scales({ width, height }: Box): number[] {
    const room = (length: number): number => Math.max(MARGIN, length - 2 * MARGIN);
    return [room(this.frame.clientWidth) / width, room(this.frame.clientHeight) / height];
  }

  private fittingScale(bounds: Box): number {
    return Math.min(MAX_FIT, ...this.scales(bounds));
  }

  /** The whole picture, unless it is a thread too long to read: that starts at its beginning. */
  private opening(bounds: Box): Zoom {
    const [across, down] = this.scales(bounds);
    const fitting = this.fittingScale(bounds);
    const isThread = fitting < UNREADABLE && Math.max(across, down) > Math.max(READABLE, 8 * fitting);
    if (!isThread) return this.centredOn(centreOf(bounds), fitting);
    const centred = this.centredOn(centreOf(bounds), READABLE);
    const start = (side: 'x' | 'y'): Zoom => ({ ...centred, [side]: MARGIN - READABLE * bounds[side] });
    return start(across < down ? 'x' : 'y');
  }

  /** Zooms out a little, where that brings the whole into view, with the pin staying where it is on screen. */
  private fittedAround(pin: Point, bounds: Box): Zoom {
    const { k } = this.transform;
    const [x, y] = this.transform.apply([pin.x, pin.y]);
    const fitting = Math.min(
      x / (pin.x - bounds.x),
      y / (pin.y - bounds.y),
      (this.frame.clientWidth - x) / (bounds.x + bounds.width - pin.x),
      (this.frame.clientHeight - y) / (bounds.y + bounds.height - pin.y),
    );
    const scale = Math.min(k, Math.max(fitting, 0.6 * this.opening(bounds).k));
    return { x: x - scale * pin.x, y: y - scale * pin.y, k: scale };
  }

  private resize(): void {
    const { width, height } = this.frame.getBoundingClientRect();
    const keepsWidth = width === this.place.width;
    if (!this.bounds || width === 0 || (keepsWidth && height === this.place.height)) return;
    if (this.isAutomatic && !(this.isPinned && keepsWidth)) this.open(this.bounds, undefined);
    else this.compensate();
  }
}

function cssOf({ x, y, k }: Zoom): string {
  return `translate(${x}px, ${y}px) scale(${k})`;
}
