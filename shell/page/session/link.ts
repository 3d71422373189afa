// Link parameters, as docs/page.md lists them.
import type { Bead } from '../../api/code/code';
import { message } from '../../api/base/error';
import { choicesOf, type Option } from '../../api/base/option';
import type { Message } from '../../api/types';
import { examples } from './examples';
import { INPUT_SETTINGS, PARAMETERS, untouched, VIEW_SETTINGS } from './parameters';
import type { Settings, ViewSettings } from './settings';

export interface Link {
  settings: Partial<Settings>;
  viewSettings?: Partial<ViewSettings>;
  example?: string;
  /** See code-words.ts. */
  code?: string;
  beads?: Bead[];
  views?: string[];
  lang?: 'auto' | 'en' | 'de';
  theme?: 'auto' | 'light' | 'dark';
}

const shortened = (text: string) => (text.length > 40 ? `${[...text.slice(0, 80)].slice(0, 40).join('')}…` : text);
const isInRange = (value: string, { least = 0, most = Infinity }: Option) => /^\s*\d+\s*$/.test(value) && +value >= least && +value <= most;
// Commas part the names, so a comma in a name is escaped once more.
const escapeName = (name: string) => name.replaceAll('%', '%25').replaceAll(',', '%2C');
const unescapeName = (name: string) => name.replaceAll('%2C', ',').replaceAll('%25', '%');

/** What is wrong is left out and named in `problems`. Costs and numbers are checked later, like typed ones. */
export function readLink(parameters: URLSearchParams): { link: Link; problems: Message[] } {
  const viewSettings: Partial<ViewSettings> = {};
  const link: Link = { settings: {}, viewSettings };
  const problems: Message[] = [];

  function isChoice(name: string, value: string, choices: string[]): boolean {
    if (choices.length === 0 || choices.includes(value)) return true;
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
    const known = PARAMETERS.get(name);
    if (repeats.length > 0) {
      problems.push(message('bad-link', 'The link gives "{0}" more than once; the first value counts.', shortened(name)));
    }
    if (value.includes('\uFFFD')) {
      problems.push(message('bad-link', 'The link parameter "{0}" holds a damaged character, shown as �.', shortened(name)));
    }
    if (!known) {
      problems.push(message('bad-link', 'The link has an unknown parameter "{0}".', shortened(name)));
    } else if (name === 'views') {
      const views = value.split(',').map((view) => view.trim());
      const offered = views.filter((view) => isChoice(name, view, choicesOf(known.option)));
      if (offered.length > 0) link.views = offered;
    } else if (name === 'names') {
      setBeads(value.split(','), (beadName) => ({ name: unescapeName(beadName) }));
    } else if (name === 'colors') {
      setBeads(value.split(','), colour);
    } else if (known.name in VIEW_SETTINGS && value === untouched(known.option)) {
      Object.assign(viewSettings, { [known.name]: value });
    } else if (known.name in VIEW_SETTINGS && known.option.kind === 'whole' && !isInRange(value, known.option)) {
      const { least = 0, most = Infinity } = known.option;
      problems.push(message('bad-link', 'The link parameter "{0}" must be a whole number from {1} to {2}.', name, least, most));
    } else if (isChoice(name, value, name === 'example' ? examples().map(({ id }) => id) : choicesOf(known.option))) {
      const home = known.name in INPUT_SETTINGS ? link.settings : known.name in VIEW_SETTINGS ? viewSettings : link;
      Object.assign(home, { [known.name]: value });
    }
  }
  const { view } = viewSettings;
  if (view && view !== 'plain' && link.views && !link.views.includes(view)) {
    problems.push(message('bad-link', 'The link asks for the view "{0}", which is not among its "views".', view));
    delete viewSettings.view;
  }
  if (link.example && link.settings.text !== undefined && !link.settings.costs) {
    problems.push(message('bad-link', 'The link gives both "example" and "text"; the text counts.'));
  }
  // One sentence for each of a thousand faults would bury the page.
  return { link, problems: problems.slice(0, 5) };
}

/** The fragment, without its #. It names even the first view, since a link without one leaves the open view. */
export function writeLink({ settings, viewSettings, beads = [], views, ...others }: Link): string {
  const list = (values: string[]) => values.join(',').replace(/,+$/, '');
  const values: Record<string, string | undefined> = {
    ...settings,
    ...viewSettings,
    ...others,
    names: list(Array.from(beads, (bead) => escapeName(bead?.name ?? ''))),
    colors: list(Array.from(beads, (bead) => bead?.color?.slice(1) ?? '')),
    views: views?.join(','),
  };
  const given = new URLSearchParams();
  for (const [parameter, { name, option }] of PARAMETERS) {
    if (values[name] && (name === 'view' || values[name] !== untouched(option))) given.set(parameter, values[name]);
  }
  return String(given).replaceAll('%2C', ',');
}
