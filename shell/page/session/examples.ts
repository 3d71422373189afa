import huffmanDe from '../../../assets/examples/huffman.de.txt';
import huffmanEn from '../../../assets/examples/huffman.en.txt';
import keyboardDe from '../../../assets/examples/keyboard.de.txt';
import keyboardEn from '../../../assets/examples/keyboard.en.txt';
import morseDe from '../../../assets/examples/morse.de.txt';
import morseEn from '../../../assets/examples/morse.en.txt';
import necklaceDe from '../../../assets/examples/necklace.de.txt';
import necklaceEn from '../../../assets/examples/necklace.en.txt';
import { language, t } from '../../i18n/index';

export interface Example {
  /** As in the link parameter `example`. */
  id: string;
  title: string;
  text: string;
  costs: string;
  unit: string;
  beadNames: string[];
}

/** In the reader's language. The page opens on the first. */
export function examples(): Example[] {
  const inLanguage = (english: string, german: string) => (language() === 'de' ? german : english).trimEnd();
  return [
    {
      id: 'necklace',
      title: t('A message in beads'),
      text: inLanguage(necklaceEn, necklaceDe),
      costs: '1, 2, 3',
      unit: 'mm',
      beadNames: [t('glass'), t('amber'), t('jade')],
    },
    {
      id: 'morse',
      title: t('Dots and dashes'),
      text: inLanguage(morseEn, morseDe),
      costs: '2, 4',
      unit: t('beats'),
      beadNames: [t('dot'), t('dash')],
    },
    {
      id: 'keyboard',
      title: t('Keyboard hints'),
      text: inLanguage(keyboardEn, keyboardDe),
      costs: '2, 2, 3, 5',
      unit: t('effort'),
      beadNames: ['F', 'J', 'D', 'A'],
    },
    {
      id: 'huffman',
      title: t('Plain Huffman'),
      text: inLanguage(huffmanEn, huffmanDe),
      costs: '1, 1',
      unit: '',
      beadNames: [],
    },
  ];
}
