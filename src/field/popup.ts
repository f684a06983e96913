// A box in the top layer, where nothing clips it: under its anchor, or over it where there is more room.

const GAP = 4;

export class Popup {
  #watching: AbortController | undefined;

  constructor(
    readonly box: HTMLElement,
    readonly anchor: HTMLElement,
    readonly isAsWide: boolean,
  ) {
    box.popover = 'manual';
    box.hidden = true;
  }

  get isOpen(): boolean {
    return !!this.#watching;
  }

  show(): void {
    if (!this.box.isConnected) return;
    if (!this.#watching) {
      this.box.hidden = false;
      this.box.showPopover?.();
      const { signal } = (this.#watching = new AbortController());
      for (const target of [window, visualViewport])
        for (const type of ['scroll', 'resize'])
          target?.addEventListener(
            type,
            (event) => event.composedPath().includes(this.box) || this.#place(),
            { capture: true, passive: true, signal },
          );
    }
    this.#place();
  }

  hide(): void {
    if (!this.#watching) return;
    this.#watching.abort();
    this.#watching = undefined;
    this.box.hidden = true;
    if (this.box.isConnected) this.box.hidePopover?.();
  }

  #place(): void {
    const { box, anchor } = this;
    const { style } = box;
    const { top, bottom, left, right, width } = anchor.getBoundingClientRect();
    if (this.isAsWide) style.width = `${width}px`;
    // A phone's keyboard covers the bottom of the window, but not of the visual viewport.
    const ceiling = visualViewport?.offsetTop ?? 0;
    const [above, below] = [
      top - ceiling - 2 * GAP,
      ceiling + (visualViewport?.height ?? innerHeight) - bottom - 2 * GAP,
    ];
    const flips = box.scrollHeight > below && above > below;
    style.maxHeight = `${flips ? above : below}px`;
    style.top = `${flips ? top - GAP - box.offsetHeight : bottom + GAP}px`;
    const start = getComputedStyle(anchor).direction === 'rtl' ? right - box.offsetWidth : left;
    style.left = `${Math.max(0, Math.min(start, document.documentElement.clientWidth - box.offsetWidth))}px`;
  }
}
