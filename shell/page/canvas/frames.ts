import type { InterfaceModule } from './interface-module';

/** Runs the interface's frames when it asks for them, and at no other time. */
export class Frames {
  /** How many were run. */
  count = 0;

  #requested?: number;
  #alarm?: ReturnType<typeof setTimeout>;
  #alarmTime = Infinity;
  readonly #ui: InterfaceModule;

  constructor(ui: InterfaceModule) {
    this.#ui = ui;
  }

  get idle(): boolean {
    return this.#requested === undefined;
  }

  request(): void {
    this.#requested ??= requestAnimationFrame(() => this.paint());
  }

  paint(): void {
    if (this.#requested !== undefined) cancelAnimationFrame(this.#requested);
    this.#requested = undefined;
    this.count++;
    if (this.#ui.animationFrame()) this.request();
  }

  /** Keeps only the earliest wish: in the frame that it brings, the others are made again. */
  wakeIn(seconds: number): void {
    const time = performance.now() + 1000 * seconds;
    if (time >= this.#alarmTime) return;
    clearTimeout(this.#alarm);
    this.#alarmTime = time;
    this.#alarm = setTimeout(() => {
      this.#alarmTime = Infinity;
      this.#ui.wake();
    }, Math.ceil(1000 * seconds));
  }
}
