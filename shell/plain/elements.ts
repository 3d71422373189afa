// The plain view is built once and then refreshed in place, so that the focus and a screen reader's place survive.

type Child = Node | string;

/** Strings become text nodes, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Makes nodes that follow the session and the language. */
export class Live {
  readonly #updates: (() => void)[] = [];

  refresh(): void {
    for (const update of this.#updates) update();
  }

  /** Calls `apply` at each refresh in which `read` gives another value, or a list with another entry. */
  watch<Value>(read: () => Value, apply: (value: Value) => void): void {
    let seen: unknown[] | undefined;
    this.#updates.push(() => {
      const value = read();
      const now: unknown[] = Array.isArray(value) ? value : [value];
      if (seen?.length === now.length && seen.every((entry, index) => entry === now[index])) return;
      seen = now;
      apply(value);
    });
  }

  text(read: () => string): Text {
    const node = document.createTextNode('');
    this.watch(read, (text) => (node.data = text));
    return node;
  }

  shownIf<Kind extends HTMLElement>(read: () => unknown, node: Kind): Kind {
    this.watch(
      () => Boolean(read()),
      (shown) => (node.hidden = !shown),
    );
    return node;
  }

  /** A paragraph that is there only while it has something to say. */
  paragraph(attributes: Record<string, string>, read: () => string): HTMLElement {
    return this.shownIf(read, element('p', attributes, this.text(read)));
  }

  button(label: () => string, onClick: () => void, className = ''): HTMLButtonElement {
    const button = element('button', { type: 'button', class: className }, this.text(label));
    button.onclick = onClick;
    return button;
  }

  /** A landmark under its heading. */
  card(id: string, heading: () => string, ...children: Child[]): HTMLElement {
    const title = element('h2', { id: `${id}-heading`, tabindex: '-1' }, this.text(heading));
    return element('section', { id, class: 'card', 'aria-labelledby': title.id }, title, ...children);
  }
}
