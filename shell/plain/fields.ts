import { element, type Live } from './elements';

export interface Field {
  id: string;
  label: () => string;
  value: () => string;
  onChange: (value: string) => void;
  hint?: () => string;
  /** What holds while the field is empty. */
  placeholder?: () => string;
  /** What is wrong with the value; empty when nothing is. */
  error?: () => string;
}

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

function labelled(live: Live, { id, label, value, hint, error }: Field, control: Control): HTMLElement {
  const wrapper = element('div', { class: 'field' }, element('label', { for: id }, live.text(label)), control);
  control.id = id;
  live.watch(value, (wanted) => {
    if (control.value !== wanted) control.value = wanted;
  });
  const notes = [
    ...(error ? [live.paragraph({ id: `${id}-error`, class: 'message error' }, error)] : []),
    ...(hint ? [live.paragraph({ id: `${id}-hint`, class: 'hint' }, hint)] : []),
  ];
  wrapper.append(...notes);
  if (notes.length > 0) control.setAttribute('aria-describedby', notes.map((note) => note.id).join(' '));
  if (error) live.watch(error, (text) => control.setAttribute('aria-invalid', String(text !== '')));
  return wrapper;
}

export function textField(live: Live, field: Field, lines = 1): HTMLElement {
  const attributes = { spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off' };
  const control = lines > 1 ? element('textarea', { ...attributes, rows: String(lines) }) : element('input', attributes);
  if (field.placeholder) live.watch(field.placeholder, (text) => (control.placeholder = text));
  control.oninput = () => field.onChange(control.value);
  return labelled(live, field, control);
}

/** `choices` gives a label for each value. */
export function choiceField(live: Live, field: Field, choices: () => Record<string, string>): HTMLElement {
  const control = element('select');
  control.onchange = () => field.onChange(control.value);
  live.watch(
    () => Object.entries(choices()).flat(),
    () => {
      control.replaceChildren(...Object.entries(choices()).map(([value, title]) => element('option', { value }, title)));
      control.value = field.value();
    },
  );
  return labelled(live, field, control);
}
