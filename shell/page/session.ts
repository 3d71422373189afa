import type { SolveResult } from '../api/types';
import { tMessage } from '../i18n';
import type { Host } from './host';

export type Session = ReturnType<typeof createSession>;

export function createSession(host: Host) {
  const job = host.createJob<SolveResult>(({ state, result, error }) => {
    session.total = error ? tMessage(error) : (result?.exactTotal ?? '');
    if (state !== 'running') host.announce(session.total);
  });
  const session = {
    total: '',
    openFile: ({ bytes }: { bytes?: Uint8Array }) => job.start('solve', { bytes }),
    pasteText: (text: string) => job.start('solve', { text }),
    applyParameters: (parameters: URLSearchParams) => job.start('solve', { weights: [3, 2, 1], costs: parameters.get('costs') ?? [1, 2] }),
  };
  return session;
}
