import type { SolveResult } from '../../api/types';
import { tMessage } from '../../i18n/index';
import type { Job } from '../host';
import type { Solver } from './solver';

/** Finds the certificate for a result, and downloads it. */
export class ProofDownload {
  private readonly job: Job<SolveResult>;

  constructor(private readonly solver: Solver) {
    const { host } = solver;
    this.job = host.createJob<SolveResult>(({ state, result, error }) => {
      if (state === 'done' && result?.certificate) host.download('certificate.json', 'application/json', result.certificate.json);
      if (error || state === 'done') host.announce(this.remark);
      if (state === 'done' && result?.code) solver.offer({ ...result, code: result.code }, solver.problemRevision);
    });
  }

  get running(): boolean {
    return this.job.state === 'running';
  }

  /** Why there is no certificate, or that it proves less than the total. */
  get remark(): string {
    const { state, result, error } = this.job;
    const remark = error ?? (state === 'done' ? result?.notices.find(({ code }) => code === 'partial-certificate') : undefined);
    return remark ? tMessage(remark) : '';
  }

  /** Without a proof so far, the search on the way may better the result. */
  start(): void {
    const { result, resultOptions: { maxLength, timeLimit } } = this.solver;
    if (!result) return;
    const { symbols, costs } = result.code;
    const problem = result.optimal ? { weights: symbols.counts, table: false } : { symbols, table: 'packed' };
    this.job.start('solve', { ...problem, costs, maxLength, timeLimit, certificate: true });
  }

  stop(): void {
    this.job.reset();
  }
}
