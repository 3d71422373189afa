// The rules that the lessons set, as options of `solve`, so that every view shows the code that Steps builds.
import { mapRecords, type Option } from '../../api/base/option';
import { METHOD_RULES } from '../../api/options';
import { untouched } from './parameters';
import type { Rules, ViewSettings } from './settings';

/** As `kMaxHuffmanStepSymbols`. */
const MAX_LESSON_SYMBOLS = 1000;

/** Without a lesson to agree with, only rules that were changed count, since the API remarks on those it cannot follow. */
export const chosenRules = (settings: ViewSettings, symbols: number): Rules =>
  mapRecords<Option, string | undefined>(METHOD_RULES, (rule, name) => {
    const value = settings[name as keyof Rules];
    return (symbols > MAX_LESSON_SYMBOLS && value === untouched(rule)) || value === '' ? undefined : value;
  });

export const differInRules = (one: ViewSettings, other: ViewSettings): boolean =>
  (Object.keys(METHOD_RULES) as (keyof Rules)[]).some((name) => one[name] !== other[name]);
