// What the page says about how the input was read, and the ways to read it otherwise.
import type { CountColumn, Input, Message } from '../../api/types';
import { t, tMessage } from '../../i18n/index';

/** Stands beside the total, with a button that sets the format. */
export interface OtherReading {
  sentence: string;
  action: string;
  format: string;
  /** False once the user has switched, and the button leads back. */
  isDoubt: boolean;
}

const OTHER_FORMATS = new Map([
  ['maybe-table', 'table'],
  ['sideways-table', 'table'],
  ['read-as-table', 'text'],
]);

export const offersOtherReading = ({ code }: Message): boolean => OTHER_FORMATS.has(code);

/** `switchedTo` is the format that the button has set, while it holds. */
export function otherReading(input: Input | undefined, switchedTo: string): OtherReading | undefined {
  const action = (asTable: boolean) => (asTable ? t('Read as a table') : t('Read as a message'));
  if (switchedTo) {
    const sentence = switchedTo === 'table' ? t('You chose to read this as a table.') : t('You chose to read this as a message.');
    return { sentence, action: action(switchedTo !== 'table'), format: 'auto', isDoubt: false };
  }
  const notice = input?.notices.find(offersOtherReading);
  const format = OTHER_FORMATS.get(notice?.code ?? '');
  return notice && format ? { sentence: tMessage(notice), action: action(format === 'table'), format, isDoubt: true } : undefined;
}

/** The option `column` is a menu of what the table has. A column that it lacks stays in sight, to be changed. */
export function columnMenu(input: Input | undefined, value: string){
  const columns = input?.columns ?? [];
  const titleOf = ({ number, heading }: CountColumn) => heading || t('Column {0}', number);
  const current = columns.find(({ number }) => number === input?.column);
  const isWanted = ({ number, heading }: CountColumn) => [heading.toLowerCase(), String(number)].includes(value.toLowerCase());
  const chosen = value && current && isWanted(current) ? current : undefined;
  const valueOf = (column: CountColumn) => {
    const isUnique = columns.filter(({ heading }) => heading.toLowerCase() === column.heading.toLowerCase()).length === 1;
    return column === chosen ? value : (isUnique && column.heading) || String(column.number);
  };
  const choices = [{ value: '', title: t('Automatic') }, ...columns.map((column) => ({ value: valueOf(column), title: titleOf(column) }))];
  if (!choices.some((choice) => choice.value === value)) choices.push({ value, title: value });
  return { shown: choices.length > 1, hint: current && !value ? titleOf(current) : '', choices };
}

/** A way to write a table, with a sample of counts and one of a code. */
export interface TableForm {
  title: string;
  counts: string;
  code: string;
}

export const tableForms = (): TableForm[] => [
  { title: t('Pairs'), counts: 'A 0.5, B 0.3, C 0.2', code: 'a = 0, n = 10, s = 11' },
  { title: t('Rows, also from a spreadsheet'), counts: 'a; 5\nn; 2\ns; 1', code: 'a; 0\nn; 10\ns; 11' },
  { title: t('Sideways'), counts: 'a  n  s\n5  2  1', code: 'a   n    s\n0  10  11' },
  { title: t('From a program'), counts: "{'a': 5, 'n': 2, 's': 1}", code: "{'a': [1], 'n': [2, 1], 's': [2, 2]}" },
  { title: t('Probabilities alone'), counts: '1/2  1/4  1/4', code: '' },
  { title: t('Several columns'), counts: 'Letter, en, de\na, 8, 6\ne, 13, 17', code: '' },
  { title: t('Beads as letters, signs or colours'), counts: '', code: 'a: A, n: BA, s: BB' },
  { title: t('Lengths alone'), counts: '', code: 'a: 1\nn s: 2' },
];
