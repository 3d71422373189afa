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
  return t('Read as: {0}. Beads: {1}.', [...shown, ...(shown.length < costs.length ? ['…'] : [])].join('; '), costs.length);
}

export function inputCard(live: Live, session: Session, host: Host): HTMLElement {
  const setting = (name: keyof Settings, label: () => string): Field => ({
    id: `plain-${name}`,
    label,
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
    textField(live, setting('maxLength', () => t('Longest codeword'))),
    textField(live, setting('timeLimit', () => t('Time limit in s'))),
    textField(live, setting('unit', () => t('Unit'))),
    forChunks(setting('cutOff', () => t('Cut-off'))),
    forChunks(setting('chunkSize', () => t('Chunk size'))),
  );
  return live.card(
    'plain-input',
    () => t('Input'),
    element('div', { class: 'row' }, open, examples),
    live.shownIf(() => session.file, file),
    live.shownIf(() => !session.file, textField(live, text, 5)),
    textField(live, costs),
    element('details', {}, element('summary', {}, live.text(() => t('More settings'))), moreSettings),
  );
}
