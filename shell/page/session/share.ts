// What the Share dialog offers.
import { t } from '../../i18n/index';
import type { InputEditor } from './input-editor';
import { writeLink, type Link } from './link';
import { settingsOfView, type ViewSettings } from './settings';

/** Browsers take more, but mail programs, chats and learning platforms cut longer links. */
const MAX_LINK_LENGTH = 8000;
const VIEWS_WITHOUT_INPUT = ['compress', 'practice'];

export interface Shared {
  link: string;
  /** An iframe that embeds the link. */
  snippet: string;
  /** What the link goes without, and why; empty if it has everything. */
  problem: string;
}

export function iframeSnippet(url: string): string {
  const source = url.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return (
    `<iframe src="${source}" title="Beadcode" width="100%" height="760" style="border: 0" ` +
    'sandbox="allow-scripts allow-downloads" allow="clipboard-write"></iframe>'
  );
}

/** The link has the settings of the open view only. */
export function share(editor: InputEditor, all: ViewSettings, views: string[] | undefined, hasCompressFiles: boolean): Shared {
  const { settings, file, beads, adoptedWords: code } = editor;
  const { view, present } = all;
  const urlOf = (link: Link) => `${editor.host.pageUrl()}#${writeLink({ ...link, views })}`;
  const own = settingsOfView(all, view);
  const common = settingsOfView(all, undefined);
  const viewSettings = { ...common, ...own };
  const text = file ? editor.fileText : settings.text;
  const input = { beads, example: editor.example?.id, settings: { ...settings, text } };
  const isBytes = file && (editor.input?.format === 'bytes' || editor.error?.code === 'not-text');
  const withoutTexts = t('What you entered in this view is too long for a link. This link opens the view without it.');
  const withoutInput = isBytes
    ? t('A file that is read as bytes does not fit into a link. This link opens the page without it.')
    : t('The input is too long for a link. This link opens the page without it, so send the file separately.');
  const hasOwnFiles = view === 'compress' && all.compressPart !== 'steps' && hasCompressFiles;

  // The first that fits is taken.
  const offers: [Link, string][] = [];
  const hasInput = !VIEWS_WITHOUT_INPUT.includes(view);
  if (!hasInput) {
    offers.push([{ settings: {}, viewSettings: { view, present, ...own } }, hasOwnFiles ? t('Files do not fit into a link. This link opens the view without yours.') : '']);
  } else {
    if (!isBytes && text !== undefined) {
      offers.push(
        [{ ...input, viewSettings, code }, ''],
        [{ ...input, viewSettings }, t("The code that you chose is too long for a link. This link shows the solver's.")],
        [{ ...input, viewSettings: common }, withoutTexts],
      );
    }
    offers.push([{ beads, viewSettings, settings: editor.settingsWithoutInput() }, withoutInput]);
  }
  const bare: [Link, string] = [{ settings: {}, viewSettings: { view } }, hasInput ? withoutInput : withoutTexts];
  const [fitting, problem] = offers.find(([link]) => urlOf(link).length <= MAX_LINK_LENGTH) ?? bare;
  const link = urlOf(fitting);
  return { link, snippet: iframeSnippet(link), problem };
}
