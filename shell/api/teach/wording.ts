// The sentences of an exercise as plain text.
import type { Message } from '../types';
import { GERMAN } from './german';

export function wording(language: 'en' | 'de') {
  const word = (pattern: string) => (language === 'de' && GERMAN[pattern]) || pattern;
  const digits = (text: string) => (language === 'de' ? text.replace(/(?<=\d)\.(?=\d)/g, ',') : text);
  const sentence = ({ pattern, values }: Message) =>
    word(pattern).replace(/\{(\d)\}/g, (_, index: string) => {
      const value = values[Number(index)];
      return typeof value === 'string' ? value : digits(value.number);
    });
  return { word, digits, sentence, paragraph: (messages: Message[]) => messages.map(sentence).join(' ') };
}
