import script from 'script:embed/scorm/launch.ts';
import type { LaunchSettings } from '../../embed/scorm/settings';
import { fail } from '../base/error';
import type { Native } from '../base/native';
import { checkedHandout, SCORM_OPTIONS, type HandoutOptions } from '../teaching';
import { handoutWording } from './worksheet';

export interface ExportScormOptions extends HandoutOptions {
  /** The text of dist/index.html, which the package exports as `beadcode/index.html`. */
  page: string;
  /** In percent. With it the last status is "passed" or "failed", and without it "completed". */
  passMark?: number;
  /** Whether they are offered. Default: true. */
  hints?: boolean;
  solutions?: boolean;
}

const OPTIONS = { ...SCORM_OPTIONS, hints: { kind: 'switch' }, solutions: { kind: 'switch' } } as const;

export function scormApi(native: Native) {
  return {
    /** The bytes of a SCORM 1.2 zip, in which each learner gets exercises of their own. */
    exportScorm(options: ExportScormOptions): Uint8Array {
      const { kinds, level, seed, count, title, language } = checkedHandout(options, OPTIONS, ['page']);
      const { page, passMark, hints, solutions } = options;
      if (typeof page !== 'string' || !/<title>Beadcode<\/title>.*<\/html>\s*$/s.test(page)) {
        fail('bad-option', 'Give the whole text of index.html as "page".');
      }
      const word = handoutWording(language);
      const offered = (isOffered?: boolean) => (isOffered === false ? 'off' : 'on');
      const settings: LaunchSettings = {
        parameters: { kinds: kinds.join(), level: String(level), count: String(count), hints: offered(hints), solutions: offered(solutions), lang: language },
        seed,
        passMark,
        noPlatform: word('No learning platform answers, so your marks are not saved. You can still practise.'),
        notSaved: word('The learning platform has not saved your last mark. It is sent again with your next answer.'),
      };
      return native.call<Uint8Array>('scormPackage', { title: title || word('Exercises on coding'), language, page, script, settings: JSON.stringify(settings) });
    },
  };
}
