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

export function copyText(text: string): void {
  void copy(text);
}

function copyAsBase64(blob: Blob): void {
  const reader = new FileReader();
  reader.onload = () => copyText((reader.result as string).split('base64,')[1] ?? '');
  reader.readAsDataURL(blob);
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
        ? { label: t('Copy as Base64'), run: () => copyAsBase64(blob) }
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
