// The German for the sentences of exercises. They come from the readers and the lessons too, hence the many files.
import check from '../../../assets/translations/de/check.json';
import codecs from '../../../assets/translations/de/codecs.json';
import coding from '../../../assets/translations/de/coding.json';
import input from '../../../assets/translations/de/input.json';
import practice from '../../../assets/translations/de/practice.json';
import trace from '../../../assets/translations/de/trace.json';
import trees from '../../../assets/translations/de/trees.json';

export const GERMAN: Record<string, string> = { ...check, ...codecs, ...coding, ...input, ...practice, ...trace, ...trees };
