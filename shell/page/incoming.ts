// What enters the page: files by dialog, drop or paste, and pasted or dropped text.
import { message } from '../api/base/error';
import { MAX_BEAD_BYTES, MAX_FILE_BYTES } from '../api/base/limits';
import { t } from '../i18n';
import { byId, isTextField } from './dom';
import type { Host, PageSession, ReceivedFile } from './host';
import { showNotice } from './notice-bar';
import { unreadableFile } from './worker-protocol';

const ARCHIVE_MAGIC = [0xbe, 0xad, 0xc0, 0xde];
/** A larger file stays on the disk, and each worker that needs it reads it there. */
const MAX_HELD_BYTES = 16 * 2 ** 20;

async function receive(file: File): Promise<ReceivedFile> {
  const { name, size } = file;
  try {
    const isHeld = size <= MAX_HELD_BYTES;
    const bytes = new Uint8Array(await (isHeld ? file : file.slice(0, ARCHIVE_MAGIC.length)).arrayBuffer());
    const isArchive = ARCHIVE_MAGIC.every((byte, index) => bytes[index] === byte);
    const limit = isArchive ? MAX_BEAD_BYTES : MAX_FILE_BYTES;
    if (size <= limit) return { name, size, isArchive, ...(isHeld ? { content: bytes, bytes } : { content: file }) };
    return { name, size, error: message('file-too-large', '{0} is larger than the limit of {1} MB.', name, limit / 2 ** 20) };
  } catch {
    return { name, size, error: unreadableFile(name) };
  }
}

export class Incoming {
  /** The view that gets dropped and pasted files and text in place of the session. */
  claimedBy?: string;

  readonly #waiting = new Map<string, ReceivedFile[]>();
  readonly #session: PageSession;
  readonly #host: Host;
  /** Counts the main inputs, so that a file that is slow to read does not replace a later one. */
  #arrivals = 0;

  constructor(session: PageSession, host: Host) {
    this.#session = session;
    this.#host = host;
    this.#listenTo(byId<HTMLInputElement>('main-file'), () => undefined);
    this.#listenTo(byId<HTMLInputElement>('view-files'), (input) => input.dataset.purpose ?? this.claimedBy);
    this.#listenForDrops();
    document.addEventListener('paste', (event) => this.#accept(event, event.clipboardData));
  }

  /** Opens the file dialog for a view, which collects the files with `take`. */
  pick(purpose: string, multiple: boolean): void {
    const input = byId<HTMLInputElement>('view-files');
    input.dataset.purpose = purpose;
    input.multiple = multiple;
    input.click();
  }

  take(purpose: string): ReceivedFile[] {
    const files = this.#waiting.get(purpose) ?? [];
    this.#waiting.delete(purpose);
    return files;
  }

  #listenTo(input: HTMLInputElement, purposeOf: (input: HTMLInputElement) => string | undefined): void {
    const onChange = () => {
      void this.#deliver([...(input.files ?? [])], purposeOf(input));
      // Else the same file, edited and chosen again, would be no change.
      input.value = '';
    };
    input.addEventListener('change', onChange);
    // The element is there before this script has run.
    if (input.files?.length) queueMicrotask(onChange);
  }

  #listenForDrops(): void {
    const highlight = (on: boolean) => document.body.classList.toggle('dropping', on);
    document.addEventListener('dragover', (event) => {
      const hasFiles = event.dataTransfer?.types.includes('Files') ?? false;
      if (hasFiles || !isTextField(event.target)) event.preventDefault();
      highlight(hasFiles);
    });
    document.addEventListener('dragleave', () => highlight(false));
    document.addEventListener('drop', (event) => {
      highlight(false);
      this.#accept(event, event.dataTransfer);
    });
  }

  #accept(event: Event, data: DataTransfer | null): void {
    if (!data || event.defaultPrevented) return;
    const text = data.getData('text/plain');
    const files = [...data.files];
    // A spreadsheet puts a picture of the copied cells beside their text.
    const onlyPictures = text !== '' && files.every((file) => file.type.startsWith('image/'));
    const hasViews = byId('plain-screen').hidden;
    const purpose = hasViews ? this.claimedBy : undefined;
    if (files.length > 0 && !onlyPictures) {
      event.preventDefault();
      void this.#deliver(files, purpose, hasViews);
    } else if (text !== '' && !isTextField(event.target)) {
      event.preventDefault();
      if (hasViews && this.#session.giveToView(text)) return;
      if (purpose !== undefined) return void this.#deliver([new File([text], t('Pasted text'))], purpose);
      this.#arrivals++;
      this.#session.pasteText(text);
    }
  }

  async #deliver(files: File[], purpose: string | undefined, isForView = false): Promise<void> {
    if (purpose !== undefined) {
      for (const file of files) {
        const received = await receive(file);
        this.#waiting.set(purpose, [...this.take(purpose), received]);
        this.#host.changed();
      }
    } else if (files.length > 0) {
      if (files.length > 1) showNotice(t('Only the first file was opened: {0}', files[0].name));
      const arrival = ++this.#arrivals;
      const received = await receive(files[0]);
      if (arrival === this.#arrivals && !(isForView && this.#session.giveToView(received))) this.#session.openFile(received);
    }
  }
}
