import { formatNumber, t, tMessage } from '../i18n';
import type { Host } from '../page/host';
import type { Session } from '../page/session';
import type { Settings } from '../page/session/settings';
import { element, type Live } from './elements';
import { choiceField, textField, type Field } from './fields';

const MOST_COSTS_READ_BACK = 20;

function howItWasRead({ input, fields }: Session): string {
  if (!input) return '';
  const detected = fields.filter(({ place, shown, choices, hint }) => place === 'reading' && shown && choices.length > 0 && hint);
  const reading = detected.map(({ hint }) => hint).join(', ');
  return t('Read as: {0}. Different symbols: {1}.', reading, input.symbols.counts.length);
}

function costsAsRead({ costs, errorSource }: Session): string {
  if (errorSource === 'costs') return '';
  const shown = costs.slice(0, MOST_COSTS_READ_BACK).map((cost) => formatNumber(cost));
  const list = [...shown, ...(shown.length < costs.length ? ['…'] : [])].join('; ');
  return costs.length === 1 ? t('Read as one bead: {0}', list) : t('Read as {0} beads: {1}', costs.length, list);
}

function statedCostsButton(live: Live, session: Session): HTMLElement {
  const useThem = () => {
    session.update({ costs: session.overriddenCosts });
    document.getElementById('plain-costs')?.focus();
  };
  const button = live.button(() => t("Use the file's costs: {0}", session.overriddenCosts), useThem);
  return live.shownIf(() => session.overriddenCosts, element('div', { class: 'row' }, button));
}

function restoreButton(live: Live, session: Session): HTMLElement {
  const restore = () => {
    session.restoreInput();
    document.getElementById('plain-example')?.focus();
  };
  const button = live.button(() => t('Bring back your input'), restore);
  return live.shownIf(() => session.canRestoreInput, element('div', { class: 'row' }, button));
}

/** The session keeps a .bead file for the Compress view, which a browser without WebGL cannot show. */
function archiveRefusal(live: Live, session: Session): HTMLElement {
  let name = '';
  live.watch(
    () => session.revision,
    () => (name = session.takeArchives().at(-1)?.name ?? ''),
  );
  return live.paragraph({ class: 'message error', role: 'alert' }, () =>
    name ? t('{0} is compressed. Unpack it in the full view or with the command beadcode decompress.', name) : '',
  );
}

function formHelp(live: Live, session: Session): HTMLElement {
  const samples = session.tableForms.flatMap(({ counts }, index) =>
    counts ? [element('p', { class: 'hint' }, live.text(() => session.tableForms[index].title)), element('pre', {}, counts)] : [],
  );
  return element(
    'details',
    { id: 'plain-forms' },
    element('summary', {}, live.text(() => t('Ways to write a table'))),
    live.paragraph({}, () => t('Give each symbol its count or probability. Anything else is a message, whose characters are counted.')),
    ...samples,
    live.paragraph({ class: 'hint' }, () => t('Markdown, LaTeX, JSON, bullets and headings work too. Put a space or a comma in quotes.')),
  );
}

export function inputCard(live: Live, session: Session, host: Host): HTMLElement {
  const setting = (name: keyof Settings, label: () => string, placeholder?: () => string): Field => ({
    id: `plain-${name}`,
    label,
    placeholder,
    value: () => session.settings[name],
    onChange: (value) => session.update({ [name]: value }),
  });
  const errorIn = (source: string) => () => (session.error && session.errorSource === source ? tMessage(session.error) : '');

  const open = live.button(() => t('Open file'), () => host.pickMainFile(), 'primary');
  const examples = choiceField(
    live,
    { id: 'plain-example', label: () => t('Example'), value: () => session.exampleId, onChange: (id) => id && session.loadExample(id) },
    () => ({ '': t('Your own input'), ...Object.fromEntries(session.examples.map(({ id, title }) => [id, title])) }),
  );
  const closeFile = () => {
    session.closeFile();
    open.focus();
  };
  const file = element(
    'div',
    { class: 'field' },
    element('p', { class: 'file-name' }, live.text(() => t('File: {0}', session.file?.name ?? ''))),
    live.paragraph({ class: 'message error' }, errorIn('input')),
    live.paragraph({ class: 'hint' }, () => howItWasRead(session)),
    element('div', { class: 'row' }, live.button(() => t('Close the file'), closeFile)),
  );
  const text = { ...setting('text', () => t('Message or table')), hint: () => howItWasRead(session), error: errorIn('input') };
  const costs = { ...setting('costs', () => t('Costs of the beads')), hint: () => costsAsRead(session), error: errorIn('costs') };
  const optionFields = session.fields.map(({ name, choices }, index) => {
    const current = () => session.fields[index];
    const field = setting(name, () => current().label, () => current().hint);
    const titles = () => Object.fromEntries(current().choices.map(({ value, title }) => [value, title]));
    return live.shownIf(() => current().shown, choices.length > 0 ? choiceField(live, field, titles) : textField(live, field));
  });
  const column = optionFields.splice(session.fields.findIndex(({ name }) => name === 'column'), 1);
  const unit = textField(live, setting('unit', () => t('Unit'), () => session.defaultUnit));
  const moreSettings = element('div', { class: 'pairs' }, ...optionFields, unit);
  const details = element('details', {}, element('summary', {}, live.text(() => t('More settings'))), moreSettings);
  // A setting from a link must not work unseen.
  live.watch(
    () => session.fields.some(({ place, shown, value }) => place !== 'reading' && shown && value !== '' && value !== 'auto'),
    (isSet) => (details.open ||= isSet),
  );
  return live.card(
    'plain-input',
    () => t('Input'),
    live.paragraph({ class: 'hint' }, () =>
      session.example ? t('Each symbol of a message gets a codeword of beads, and each kind of bead has a cost, such as its length. Beadcode finds the code whose chain costs least and can still be read without gaps.') : '',
    ),
    element('div', { class: 'row' }, open, examples),
    restoreButton(live, session),
    archiveRefusal(live, session),
    live.shownIf(() => session.file, file),
    live.shownIf(() => !session.file, textField(live, text, 5)),
    ...column,
    formHelp(live, session),
    textField(live, costs),
    statedCostsButton(live, session),
    details,
  );
}
