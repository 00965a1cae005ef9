import { clamp, html, onKeys, setAttributes } from '../dom';
import type { Box } from '../layout/geometry';

const NARROWEST_PICTURE = 270;
const NARROWEST_RESULT = 200;
const KEY_STEP = 0.04;

/** Puts the result beside the picture, or below it where both would not fit, with a sash between them. */
export class Split {
  private readonly sash = html('div', {
    class: 'sash',
    role: 'separator',
    tabindex: 0,
    'aria-label': 'Size of the result',
  });
  readonly element: HTMLElement;
  private wantedWidth = NARROWEST_RESULT;
  private isPictureWide = false;
  private isBeside = true;
  private shownShare = 0;

  /** `share` is the part of the room that the user gave to the result. */
  constructor(
    picture: HTMLElement,
    result: HTMLElement,
    public share: number | undefined,
    onResize: () => void,
  ) {
    const { sash } = this;
    const element = (this.element = html('div', { class: 'split' }, picture, sash, result));
    const resize = (to: number | undefined): void => {
      this.share = to && clamp(to, 0.12, 0.88);
      this.arrange();
      onResize();
    };
    sash.addEventListener('pointerdown', ({ pointerId }) => sash.setPointerCapture(pointerId));
    sash.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
      if (!sash.hasPointerCapture(pointerId)) return;
      const { right, bottom, width, height } = element.getBoundingClientRect();
      resize(this.isBeside ? (right - clientX) / width : (bottom - clientY) / height);
    });
    sash.addEventListener('dblclick', () => resize(undefined));
    const [grow, shrink] = [KEY_STEP, -KEY_STEP].map((step) => () => resize(this.shownShare + step));
    onKeys(sash, { ArrowLeft: grow, ArrowUp: grow, ArrowRight: shrink, ArrowDown: shrink });
    new ResizeObserver(() => this.arrange()).observe(element);
  }

  /** Where room is short, the shape of the picture decides. */
  fit(width: number, picture: Box | undefined): void {
    this.isPictureWide = !!picture && picture.width > picture.height;
    this.wantedWidth = Math.max(NARROWEST_RESULT, width);
    this.arrange();
  }

  private arrange(): void {
    const { element, wantedWidth } = this;
    const { clientWidth: width, clientHeight: height } = element;
    if (width === 0) return;
    const pictureWidth = Math.max(NARROWEST_PICTURE, (this.isPictureWide ? 0.64 : 0.5) * width);
    this.isBeside = width - wantedWidth >= pictureWidth || width > 1.4 * height;
    this.shownShare = this.share ?? (this.isBeside ? Math.min(0.5, wantedWidth / width) : 0.44);
    element.classList.toggle('stacked', !this.isBeside);
    element.classList.toggle('sized', this.share !== undefined);
    element.style.setProperty('--share', `${100 * this.shownShare}%`);
    setAttributes(this.sash, {
      'aria-orientation': this.isBeside ? 'vertical' : 'horizontal',
      'aria-valuenow': Math.round(100 * this.shownShare),
    });
  }
}
