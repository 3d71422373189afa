// Keeps unseen HTML in step with the canvas, for screen readers; web/platform/mirror.h is the other half.
import { t } from '../../i18n';
import { byId } from '../dom';
import { noteScreenReader, usesScreenReader } from '../stored-work';
import type { InterfaceModule, MirrorNode } from './interface-module';
import { createElement, roleOf, updateElement, type Act } from './mirror-elements';

const IN_POPUP = 2;

/** Moves as little as it can, and never what holds the focus, which would lose it. */
function arrange(parent: HTMLElement, children: HTMLElement[]): void {
  const wanted = new Set<Element>(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  children.forEach((child, index) => {
    const holdsFocus = child.parentElement === parent && child.contains(document.activeElement);
    while (holdsFocus && parent.children[index] !== child) parent.children[index].remove();
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

export class Mirror {
  readonly #root = byId('mirror');
  readonly #page = this.#root.appendChild(document.createElement('div'));
  readonly #popup = this.#root.appendChild(document.createElement('div'));
  readonly #act: Act;
  #shown = new Map<string, { element: HTMLElement; node: MirrorNode }>();
  #opener: Element | null = null;
  #isShowing = false;

  constructor(ui: InterfaceModule) {
    // The interface cannot take an event while it is reporting a frame.
    this.#act = (id, action, value) => (this.#isShowing ? queueMicrotask : (run: () => void) => run())(() => ui.actOnMirror(id, action, value));
    this.#popup.setAttribute('role', 'dialog');
    this.#popup.hidden = true;
    const canvas = byId('canvas');
    const button = byId<HTMLButtonElement>('to-mirror');
    button.disabled = false;
    const turn = (isOn: boolean) => {
      this.#root.hidden = !isOn;
      button.setAttribute('aria-pressed', String(isOn));
      canvas.setAttribute('aria-hidden', String(isOn));
      canvas.tabIndex = isOn ? -1 : 0;
      ui.setMirroring(isOn);
      noteScreenReader(isOn);
    };
    button.onclick = () => turn(this.#root.hidden);
    if (usesScreenReader()) turn(true);
    this.#root.onkeydown = ({ key }) => void (key === 'Escape' && ui.key(key, false));
    this.#root.addEventListener('wheel', (event) => canvas.dispatchEvent(new WheelEvent('wheel', event)), { passive: true });
  }

  show(nodes: MirrorNode[]): void {
    this.#isShowing = true;
    const before = this.#shown;
    const hadFocus = this.#root.contains(document.activeElement);
    this.#shown = new Map();
    const inPopup = nodes.filter(({ layer }) => layer === IN_POPUP);
    const popupChanges = this.#popup.hidden === inPopup.length > 0;
    if (popupChanges && inPopup.length > 0) this.#opener = document.activeElement;
    this.#fill(this.#page, nodes.filter(({ layer }) => layer !== IN_POPUP), before);
    this.#fill(this.#popup, inPopup, before);
    this.#popup.hidden = inPopup.length === 0;
    this.#page.inert = inPopup.length > 0;
    this.#popup.setAttribute('aria-label', inPopup.find((node) => roleOf(node) === 'heading')?.name ?? t('Menu'));
    if (popupChanges) (this.#popup.querySelector<HTMLElement>(':enabled') ?? (this.#opener as HTMLElement | null))?.focus();
    // The control with the focus may have gone.
    if (hadFocus && !this.#root.contains(document.activeElement)) this.#root.focus();
    this.#isShowing = false;
  }

  /** Controls keep their element by their ID, and all else by its place among its kind. */
  #fill(container: HTMLElement, nodes: MirrorNode[], before: Map<string, { element: HTMLElement; node: MirrorNode }>): void {
    const children = new Map<HTMLElement, HTMLElement[]>([[container, []]]);
    const counts = new Map<string, number>();
    const open = [container];
    for (const node of nodes) {
      const role = roleOf(node);
      const depth = { table: 1, tableEnd: 1, row: 2, columnHead: 3, cell: 3 }[role as string];
      if (depth) open.length = Math.min(open.length, depth);
      if (role === 'tableEnd') continue;
      const kind = `${container === this.#popup} ${role} ${node.id}`;
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      const key = `${kind} ${counts.get(kind)}`;
      const element = before.get(key)?.element ?? createElement(node, this.#act);
      updateElement(element, node, before.get(key)?.node);
      this.#shown.set(key, { element, node });
      children.get(open[open.length - 1])?.push(element);
      if (depth) children.set(element, []);
      if (depth) open.push(element);
    }
    for (const [parent, list] of children) arrange(parent, list);
  }
}
