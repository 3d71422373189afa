// Drives dist/index.html in Chromium with real mouse, touch and key events. The canvas has no DOM, so the page tells
// where its probes (web/platform/probe.h) and its drawn texts are. A target is a probe's name, a text or a RegExp.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';

export const pageUrl = new URL('../../dist/index.html', import.meta.url).href;

/** Only a failing test waits this long. */
const PATIENCE_MS = 60_000;
/** An animation never lets the page fall idle. */
const MAX_SETTLING_FRAMES = 60;

export function findOnPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

let launching;

/** One browser serves all tests of a file. CHROMIUM names another than the one on PATH. */
export function browser() {
  const executablePath = process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
  assert.ok(executablePath, 'Chromium is not on PATH; install it or set CHROMIUM.');
  return (launching ??= chromium.launch({ executablePath, args: ['--disable-quic', '--disable-gpu-compositing'] }));
}

after(async () => (await launching)?.close());

/** Asks until the answer is truthy, and gives it. */
export async function eventually(ask, describe = () => String(ask)) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(30)) {
    const answer = await ask();
    if (answer) return answer;
  }
  assert.fail(`Waited in vain for ${await describe()}`);
}

const matches = (text, wanted) => (wanted instanceof RegExp ? wanted.test(text) : text.includes(wanted));
export const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

export class App {
  /** `frame` is the page's main frame, or the frame of an embedded app. */
  constructor(page, frame = page.mainFrame(), touch = false) {
    Object.assign(this, { page, frame, touch });
  }

  /** Waits for the canvas's first picture. */
  async ready() {
    await eventually(() => this.frame.evaluate(() => globalThis.beadcodeInspector?.inspect?.().frames > 0));
    return this;
  }

  /** The frame after the layout has settled: { items, focusRing, frames, idle }. */
  inspect() {
    return this.frame.evaluate(async (patience) => {
      const { inspect } = globalThis.beadcodeInspector;
      while (!inspect().idle && patience-- > 0) await new Promise((resolve) => setTimeout(resolve, 17));
      return inspect();
    }, MAX_SETTLING_FRAMES);
  }

  /** All text that is in sight, in the order it is drawn. */
  async texts() {
    return (await this.inspect()).items.filter((item) => !item.isProbe && item.visible).map((item) => item.name);
  }

  /** The names of the probes, also of those that are scrolled away. */
  async probes() {
    return (await this.inspect()).items.filter((item) => item.isProbe).map((item) => item.name);
  }

  /** The name of the probe with the keyboard focus. */
  async focused() {
    return (await this.inspect()).items.find((item) => item.focused)?.name;
  }

  /** A probe before a whole text before a part of one, and what is in a popup first. */
  async #lookFor(target) {
    const { items } = await this.inspect();
    const ranked = [...items.filter((item) => item.inPopup), ...items.filter((item) => !item.inPopup)];
    const probe = ranked.find((item) => item.isProbe && item.name === target);
    if (probe && !probe.clipped) return probe;
    if (typeof target === 'string' && (await this.frame.evaluate((name) => globalThis.beadcodeInspector.reveal(name), target))) {
      return (await this.inspect()).items.find((item) => item.isProbe && item.name === target && item.visible);
    }
    const texts = ranked.filter((item) => !item.isProbe && item.visible);
    return texts.find((item) => item.name === target) ?? texts.find((item) => matches(item.name, target));
  }

  /** Waits for a target, scrolls to it if it is a probe, and gives its visible box on the page. */
  async find(target) {
    const describe = async () => `${target} among ${JSON.stringify([await this.probes(), await this.texts()])}`;
    const { x, y, width, height } = await eventually(() => this.#lookFor(target), describe);
    const scale = await this.frame.evaluate(() => globalThis.beadcodeInspector.magnification());
    const origin = await this.frame.locator('#canvas').boundingBox();
    return { x: origin.x + scale * x, y: origin.y + scale * y, width: scale * width, height: scale * height };
  }

  /** Taps on a touch screen. */
  async click(target) {
    const { x, y } = centreOf(await this.find(target));
    await (this.touch ? this.page.touchscreen.tap(x, y) : this.page.mouse.click(x, y));
  }

  async hover(target) {
    const { x, y } = centreOf(await this.find(target));
    await this.page.mouse.move(x, y);
  }

  /** Replaces a text field's content: short text key by key, long text at once. */
  async type(target, text) {
    await this.click(target);
    await this.page.keyboard.press('ControlOrMeta+A');
    if (text === '') await this.page.keyboard.press('Delete');
    else await (text.length > 20 ? this.page.keyboard.insertText(text) : this.page.keyboard.type(text));
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Turns the wheel over a target, or else where the mouse is. */
  async scroll(pixels, target) {
    if (target) await this.hover(target);
    await this.page.mouse.wheel(0, pixels);
    await this.frame.evaluate(() => new Promise(requestAnimationFrame));
    await this.inspect();
  }

  /** Moves fingers in straight lines, each given as [from, to], and lifts them after a rest. */
  async swipe(...fingers) {
    const devtools = await this.page.context().newCDPSession(this.page);
    const send = (type, share) => {
      const place = ([from, to], id) => ({ id, x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
      return devtools.send('Input.dispatchTouchEvent', { type, touchPoints: type === 'touchEnd' ? [] : fingers.map(place) });
    };
    await send('touchStart', 0);
    for (const share of [0.25, 0.5, 0.75, 1]) await send('touchMove', share);
    await sleep(150);
    await send('touchEnd');
    await devtools.detach();
    await this.inspect();
  }

  /** Gives the main file input a path or { name, buffer }. */
  upload(file) {
    return this.frame.locator('input[type=file]').first().setInputFiles(withType(file));
  }

  /** Clicks a target and answers the file dialog that it opens. */
  async choose(target, ...files) {
    const [dialog] = await Promise.all([this.page.waitForEvent('filechooser'), this.click(target)]);
    await dialog.setFiles(files.map(withType));
  }

  /** Drops files, each { name, buffer }, on the canvas. */
  drop(...files) {
    const encoded = files.map(({ name, buffer }) => ({ name, base64: Buffer.from(buffer).toString('base64') }));
    return this.frame.locator('#canvas').evaluate((canvas, dropped) => {
      const dataTransfer = new DataTransfer();
      for (const { name, base64 } of dropped) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      }
      canvas.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, encoded);
  }

  /** Clicks a target and gives the download that follows: { name, buffer }. */
  async download(target) {
    const [saved] = await Promise.all([this.page.waitForEvent('download'), this.click(target)]);
    return { name: saved.suggestedFilename(), buffer: Buffer.concat(await (await saved.createReadStream()).toArray()) };
  }

  async clipboard() {
    await this.page.context().grantPermissions(['clipboard-read']);
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Waits until a drawn text holds `wanted`, and gives that text. */
  waitForText(wanted) {
    const describe = async () => `${wanted} among ${JSON.stringify(await this.texts())}`;
    return eventually(async () => (await this.texts()).find((text) => matches(text, wanted)), describe);
  }

  status() {
    return this.frame.locator('[role=status]').textContent();
  }

  waitForStatus(wanted) {
    const ask = async () => [await this.status()].find((status) => matches(status, wanted));
    return eventually(ask, async () => `${wanted} in the status "${await this.status()}"`);
  }

  /** What the screen shows in a box, as RGBA in device pixels: { width, height, data }. */
  async pixels(clip) {
    await this.inspect();
    const png = (await this.page.screenshot({ clip })).toString('base64');
    return this.page.evaluate(async (base64) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
      const { width, height } = bitmap;
      const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
      context.drawImage(bitmap, 0, 0);
      return { width, height, data: new Uint8Array(context.getImageData(0, 0, width, height).data) };
    }, png);
  }

  async screenshot(path) {
    if (await this.frame.locator('#canvas').isVisible()) await this.inspect();
    return this.page.screenshot({ path });
  }
}

const withType = (file) => (typeof file === 'string' ? file : { mimeType: 'text/plain', ...file, buffer: Buffer.from(file.buffer) });

/** Runs in the page. Frames and the workers' answers come late by chance, as on a busy machine, but keep their order. */
function jitter() {
  globalThis.requestAnimationFrame = (paint) => setTimeout(() => paint(performance.now()), 20 + 70 * Math.random());
  globalThis.cancelAnimationFrame = (frame) => clearTimeout(frame);
  globalThis.Worker = class extends Worker {
    #queue = Promise.resolve();
    set onmessage(receive) {
      this.addEventListener('message', (event) => {
        const late = new Promise((resolve) => setTimeout(resolve, 150 * Math.random()));
        this.#queue = this.#queue.then(() => late).then(() => receive(event));
      });
    }
  };
}

/** A blank page that is closed after the test. The test fails if a script in it throws, unless `mayThrow`. */
export async function openPage(test, options = {}) {
  const { viewport = { width: 1280, height: 800 }, touch = false, pixelRatio = 1, webgl = true, mayThrow = false } = options;
  const context = await (await browser()).newContext({
    viewport,
    colorScheme: options.colorScheme ?? 'light',
    locale: options.locale ?? 'en-US',
    reducedMotion: options.reducedMotion ?? 'reduce',
    hasTouch: touch,
    isMobile: touch,
    deviceScaleFactor: pixelRatio,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  await context.addInitScript((hasWebgl) => {
    globalThis.beadcodeInspector = {};
    const { getContext } = HTMLCanvasElement.prototype;
    if (hasWebgl) return;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, ...rest);
    };
  }, webgl);
  if (process.env.BEADCODE_JITTER) await context.addInitScript(jitter);
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error));
  test.after(async () => {
    await context.close();
    if (!mayThrow) assert.deepEqual(errors, []);
  });
  return page;
}

/**
 * Opens the app from file:// and waits for its first picture. Options: url, hash, viewport, colorScheme, locale,
 * reducedMotion, touch, pixelRatio, webgl, mayThrow, and `prepare(page)`, which runs before it loads.
 */
export async function openApp(test, options = {}) {
  const page = await openPage(test, options);
  await options.prepare?.(page);
  const hash = (options.hash ?? '').replace(/^#?(?=.)/, '#');
  await page.goto((options.url ?? pageUrl) + hash);
  const app = new App(page, page.mainFrame(), options.touch);
  const isPlain = options.webgl === false || /view=plain/.test(hash);
  return isPlain ? app : app.ready();
}
