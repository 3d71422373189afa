// The HTML element for each thing that the canvas shows. Native controls bring their roles and keys with them.
import { t } from '../../i18n';
import { Action, type MirrorNode } from './interface-module';

/** As `Role` in web/platform/mirror.h, with the tag and, for an input, its type. */
const ROLES = {
  ...{ text: 'p', heading: 'h2', picture: 'div', table: 'table', row: 'tr', columnHead: 'th', cell: 'td', tableEnd: '' },
  ...{ button: 'button', toggle: 'button', disclosure: 'button', checkbox: 'input checkbox', radio: 'input radio' },
  ...{ select: 'select', slider: 'input range', field: 'input text', textArea: 'textarea' },
};
const ROLE_NAMES = Object.keys(ROLES) as (keyof typeof ROLES)[];

export type Act = (id: number, action: number, value: string) => void;
export const roleOf = (node: MirrorNode) => ROLE_NAMES[node.role];

/** Screen readers pass over these signs. */
const inWords = (text: string) =>
  text.replace(/[␣↵⇥]/g, (sign) => ` ${sign === '␣' ? t('space') : sign === '↵' ? t('line break') : t('tab')} `).trim();

export function createElement(node: MirrorNode, act: Act): HTMLElement {
  const role = roleOf(node);
  const [tag, type] = ROLES[role].split(' ');
  const element = document.createElement(tag) as HTMLInputElement;
  if (type) element.type = type;
  if (role === 'picture') element.setAttribute('role', 'img');
  if (node.id === 0) return element;
  element.spellcheck = false;
  element.addEventListener('focus', () => act(node.id, Action.focus, ''));
  element.addEventListener('blur', () => act(0, Action.focus, ''));
  element.addEventListener(tag === 'button' ? 'click' : 'input', () => act(node.id, Action.set, element.value));
  if (role === 'field') element.onkeydown = ({ key }) => void (key === 'Enter' && act(node.id, Action.enter, ''));
  return element;
}

/** A screen reader speaks again of whatever is written to, so only changes are. */
function setAttribute(element: HTMLElement, name: string, value: string | false): void {
  if (value === false) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function updateControl(element: HTMLInputElement, node: MirrorNode, before?: MirrorNode): void {
  const { value, options } = node;
  const role = roleOf(node);
  const isText = role === 'field' || role === 'textArea';
  setAttribute(element, isText ? 'readonly' : 'disabled', !node.enabled && '');
  setAttribute(element, 'aria-invalid', node.invalid && 'true');
  setAttribute(element, 'aria-pressed', role === 'toggle' && String(value === '1'));
  setAttribute(element, 'aria-expanded', role === 'disclosure' && String(value === '1'));
  if (role === 'radio') element.name = options[0];
  if (role === 'slider') [element.min, element.max] = options;
  const hasNewOptions = role === 'select' && String(options) !== String(before?.options);
  if (hasNewOptions) element.replaceChildren(...options.map((option, index) => new Option(option, String(index))));
  if (role === 'checkbox' || role === 'radio') element.checked = value === '1';
  // A view may tidy what is being typed, which must not reach under the reader's fingers.
  else if (element.tagName !== 'BUTTON' && element.value !== value && !(isText && element === document.activeElement)) element.value = value;
}

export function updateElement(element: HTMLElement, node: MirrorNode, before?: MirrorNode): void {
  const role = roleOf(node);
  const name = inWords(node.name) || (role === 'select' ? t('Choice') : '');
  if (['P', 'H2', 'BUTTON'].includes(element.tagName)) {
    if (element.textContent !== name) element.textContent = name;
  } else {
    setAttribute(element, 'aria-label', name !== '' && name);
  }
  setAttribute(element, 'title', node.hint !== '' && node.hint);
  if (node.id !== 0) updateControl(element as HTMLInputElement, node, before);
  if (['table', 'row', 'columnHead', 'cell'].includes(role)) return;
  // Over its picture, for readers that explore a screen by touch or follow the mouse.
  const [left, top, right, bottom] = node.box;
  const size = (length: number) => `${Math.max(length, 1)}px`;
  Object.assign(element.style, { left: `${left}px`, top: `${top}px`, width: size(right - left), height: size(bottom - top), zIndex: node.layer });
}
