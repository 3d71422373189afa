// Link parameters, as docs/page.md lists them.
import type { Bead } from '../api/code';
import { message } from '../api/error';
import type { Message } from '../api/types';
import { examples } from './session-examples';
import type { Settings } from './session-settings';

/** As in web/ui/view_list.cpp. */
export const VIEWS = ['solve', 'tree', 'steps', 'canonical', 'encode', 'check', 'compare', 'compress'];

/** Browsers take more, but mail programs, chats and learning platforms cut longer links. */
export const MAX_LINK_LENGTH = 8000;

const SETTING_BY_PARAMETER = new Map<string, keyof Settings>([
  ['text', 'text'],
  ['costs', 'costs'],
  ['unit', 'unit'],
  ['format', 'format'],
  ['method', 'method'],
  ['max-length', 'maxLength'],
  ['time-limit', 'timeLimit'],
  ['cut-off', 'cutOff'],
  ['chunk-size', 'chunkSize'],
]);

export interface Link {
  settings: Partial<Settings>;
  example?: string;
  beads?: Bead[];
  view?: string;
  views?: string[];
  lang?: 'auto' | 'en' | 'de';
  theme?: 'auto' | 'light' | 'dark';
}

function choicesOf(parameter: string): string[] | undefined {
  return new Map([
    ['format', ['auto', 'task', 'text', 'table', 'bytes']],
    ['method', ['auto', 'ilp', 'huffman', 'dp', 'chunks']],
    ['example', examples().map(({ id }) => id)],
    ['view', [...VIEWS, 'plain']],
    ['views', VIEWS],
    ['lang', ['auto', 'en', 'de']],
    ['theme', ['auto', 'light', 'dark']],
  ]).get(parameter);
}

const shortened = (text: string) => (text.length > 40 ? `${[...text.slice(0, 80)].slice(0, 40).join('')}…` : text);
// Commas part the names, so a comma in a name is escaped once more.
const escapeName = (name: string) => name.replaceAll('%', '%25').replaceAll(',', '%2C');
const unescapeName = (name: string) => name.replaceAll('%2C', ',').replaceAll('%25', '%');

/** What is wrong is left out and named in `problems`. Costs and numbers are checked later, like typed ones. */
export function readLink(parameters: URLSearchParams): { link: Link; problems: Message[] } {
  const link: Link = { settings: {} };
  const problems: Message[] = [];

  function isChoice(name: string, value: string): boolean {
    const choices = choicesOf(name);
    if (!choices || choices.includes(value)) return true;
    const shown = [name, shortened(value), choices.join(', ')];
    problems.push(message('bad-link', 'The link parameter "{0}" cannot be "{1}". Choose from: {2}.', ...shown));
    return false;
  }

  function setBeads(values: string[], bead: (value: string) => Bead): void {
    const beads = (link.beads ??= []);
    values.forEach((value, letter) => (beads[letter] = { ...beads[letter], ...(value && bead(value)) }));
  }

  function colour(value: string): Bead {
    if (/^#?[0-9a-f]{6}$/i.test(value)) return { color: `#${value.slice(-6).toLowerCase()}` };
    problems.push(message('bad-link', 'The colour "{0}" in the link needs six hex digits, as in 2f6fd0.', shortened(value)));
    return {};
  }

  for (const name of new Set(parameters.keys())) {
    const [value, ...repeats] = parameters.getAll(name);
    const setting = SETTING_BY_PARAMETER.get(name);
    if (repeats.length > 0) {
      problems.push(message('bad-link', 'The link gives "{0}" more than once; the first value counts.', shortened(name)));
    }
    if (value.includes('\uFFFD')) {
      problems.push(message('bad-link', 'The link parameter "{0}" holds a damaged character, shown as �.', shortened(name)));
    }
    if (name === 'views') {
      const views = value.split(',').map((view) => view.trim());
      const known = views.filter((view) => isChoice(name, view));
      if (known.length > 0) link.views = known;
    } else if (name === 'names') {
      setBeads(value.split(','), (beadName) => ({ name: unescapeName(beadName) }));
    } else if (name === 'colors') {
      setBeads(value.split(','), colour);
    } else if (setting) {
      if (isChoice(name, value)) link.settings[setting] = value;
    } else if (choicesOf(name)) {
      if (isChoice(name, value)) Object.assign(link, { [name]: value });
    } else {
      problems.push(message('bad-link', 'The link has an unknown parameter "{0}".', shortened(name)));
    }
  }
  if (link.view && link.view !== 'plain' && link.views && !link.views.includes(link.view)) {
    problems.push(message('bad-link', 'The link asks for the view "{0}", which is not among its "views".', link.view));
    link.view = undefined;
  }
  if (link.example && link.settings.text !== undefined) {
    problems.push(message('bad-link', 'The link gives both "example" and "text"; the text counts.'));
  }
  // One sentence for each of a thousand faults would bury the page.
  return { link, problems: problems.slice(0, 5) };
}

/** The fragment, without its #. */
export function writeLink({ settings, example, beads = [], view, views, lang, theme }: Link): string {
  const list = (values: string[]) => values.join(',').replace(/,+$/, '');
  const entries: [string, string | undefined][] = [
    ['example', example],
    ...[...SETTING_BY_PARAMETER].map(([name, setting]): [string, string | undefined] => [name, settings[setting]]),
    ['names', list(Array.from(beads, (bead) => escapeName(bead?.name ?? '')))],
    ['colors', list(Array.from(beads, (bead) => bead?.color?.slice(1) ?? ''))],
    ['view', view],
    ['views', views?.join(',')],
    ['lang', lang],
    ['theme', theme],
  ];
  const given = entries.filter(([name, value]) => value && !(value === 'auto' && choicesOf(name)));
  return String(new URLSearchParams(given as string[][])).replaceAll('%2C', ',');
}

export function iframeSnippet(url: string): string {
  const source = url.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return (
    `<iframe src="${source}" title="Beadcode" width="100%" height="760" style="border: 0" ` +
    'sandbox="allow-scripts allow-downloads" allow="clipboard-write"></iframe>'
  );
}
