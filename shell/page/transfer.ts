// What leaves the page: the clipboard and downloads, and the ways round a frame that forbids them.
import { FRAME_NAME } from '../embed/protocol';
import { t } from '../i18n';
import { framed } from './dom';
import { showNotice } from './notice-bar';

/** The browser reads a download's URL some time after the click. */
const URL_LIFE_MS = 60_000;
/** A text field with more freezes the page. */
const MAX_HAND_COPY_CHARACTERS = 2_000_000;

/** The only way that a cross-origin frame has without its host's permission. */
function copyByCommand(text: string): boolean {
  let written = false;
  const write = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    written = event.clipboardData !== null;
  };
  addEventListener('copy', write, true);
  const allowed = document.execCommand('copy');
  removeEventListener('copy', write, true);
  return allowed && written;
}

/**
 * Safari allows a write only during the user's action, but takes a promise then. Browsers that know no ClipboardItem,
 * or refuse this one, still allow a write shortly afterwards.
 */
async function copyAhead(text: Promise<string>): Promise<boolean> {
  try {
    const blob = text.then((content) => new Blob([content], { type: 'text/plain' }));
    // Else a refused write would leave a failure of `text` unhandled.
    blob.catch(() => {});
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    return false;
  }
}

async function copy(text: string): Promise<void> {
  try {
    if (!copyByCommand(text)) await navigator.clipboard.writeText(text);
    showNotice(t('Copied.'));
  } catch {
    if (text.length > MAX_HAND_COPY_CHARACTERS) {
      showNotice(t('The browser does not allow copying here. Open Beadcode in a tab of its own.'), { takesFocus: true });
    } else {
      showNotice(t('The browser does not allow copying here. Copy the selected text yourself.'), { text, takesFocus: true });
    }
  }
}

/** Call it during the user's action, with a promise if the text is not ready. Whoever made that reports its failure. */
export function copyText(text: string | Promise<string>): void {
  if (typeof text === 'string') return void copy(text);
  Promise.all([text, copyAhead(text)]).then(
    ([content, isCopied]) => (isCopied ? showNotice(t('Copied.')) : copy(content)),
    () => {},
  );
}

function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split('base64,')[1] ?? '');
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

function asText(content: string | Uint8Array): string | undefined {
  try {
    const text = typeof content === 'string' ? content : new TextDecoder('utf-8', { fatal: true }).decode(content);
    return text.includes('\0') ? undefined : text.replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}

/** A sandbox drops a download without a word, and a frame cannot see what its sandbox allows. */
function offerCopy(name: string, blob: Blob, content: string | Uint8Array): void {
  const text = asText(content);
  showNotice(t('If {0} was not saved, this site forbids downloads. You can copy its content instead.', name), {
    action:
      text === undefined
        ? { label: t('Copy as Base64'), run: () => copyText(base64Of(blob)) }
        : { label: t('Copy instead'), run: () => copyText(text) },
    takesFocus: origin === 'null' && window.name !== FRAME_NAME,
  });
}

export function download(name: string, mediaType: string, content: string | Uint8Array): void {
  const blob = new Blob([content as BlobPart], { type: mediaType });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
  if (framed) offerCopy(name, blob, content);
  else showNotice(t('Downloading {0}', name));
}
