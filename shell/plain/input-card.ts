import { formatNumber, t, tMessage } from '../i18n';
import type { Host } from '../page/host';
import type { Session, Settings } from '../page/session';
import { element, type Live } from './elements';
import { choiceField, textField, type Field } from './fields';

const MOST_COSTS_READ_BACK = 20;

const formatNames = () => ({ auto: t('Automatic'), task: t('Task file'), text: t('Text'), table: t('Table'), bytes: t('Bytes') });
const encodingNames = () => ({
  auto: t('Automatic'),
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
});
const methodNames = () => ({
  auto: t('Automatic'),
  ilp: t('Integer program'),
  dp: t('Dynamic program'),
  chunks: t('Chunk heuristic'),
  huffman: t('Huffman'),
});

function howItWasRead({ input, file }: Session): string {
  if (!input) return '';
  const encoding = file && input.encoding ? [encodingNames()[input.encoding]] : [];
  const reading = [formatNames()[input.format], ...encoding].join(', ');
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
  const forChunks = (field: Field) => live.shownIf(() => session.settings.method === 'chunks', textField(live, field));

  const moreSettings = element(
    'div',
    { class: 'pairs' },
    choiceField(live, setting('format', () => t('Format')), formatNames),
    live.shownIf(() => session.file, choiceField(live, setting('encoding', () => t('Encoding')), encodingNames)),
    choiceField(live, setting('method', () => t('Method')), methodNames),
    textField(live, setting('maxLength', () => t('Longest codeword'), () => t('no limit'))),
    textField(live, setting('timeLimit', () => t('Time limit in s'), () => '10')),
    textField(live, setting('unit', () => t('Unit'), () => session.defaultUnit)),
    forChunks(setting('cutOff', () => t('Cut-off'), () => formatNumber(0.05))),
    forChunks(setting('chunkSize', () => t('Chunk size'), () => t('the best'))),
  );
  const details = element('details', {}, element('summary', {}, live.text(() => t('More settings'))), moreSettings);
  // A setting from a link must not work unseen.
  live.watch(
    () => Boolean(session.settings.maxLength || session.settings.timeLimit) || session.settings.method !== 'auto',
    (isSet) => (details.open ||= isSet),
  );
  return live.card(
    'plain-input',
    () => t('Input'),
    element('div', { class: 'row' }, open, examples),
    restoreButton(live, session),
    archiveRefusal(live, session),
    live.shownIf(() => session.file, file),
    live.shownIf(() => !session.file, textField(live, text, 5)),
    textField(live, costs),
    statedCostsButton(live, session),
    details,
  );
}
