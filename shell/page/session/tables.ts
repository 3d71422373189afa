// The records of methods and codecs, as lists for the views. Their texts are English.
import { CODEC_PARAMETERS, CODECS, type CodecRecord } from '../../api/codecs';
import { COMPARED_METHODS } from '../../api/methods';

export interface MethodEntry {
  name: string;
  title: string;
  summary: string;
  initials?: string;
}

export interface ParameterEntry {
  name: keyof typeof CODEC_PARAMETERS;
  label: string;
  least: number;
  most: number;
  default: number;
}

export interface CodecEntry {
  name: string;
  title: string;
  /** Whether `compareCodecs` has a row for it. */
  isCompared: boolean;
}

export interface Tables {
  methods: MethodEntry[];
  codecs: CodecEntry[];
  parameters: ParameterEntry[];
}

export const TABLES: Tables = {
  methods: COMPARED_METHODS,
  codecs: Object.entries<CodecRecord>(CODECS).map(([name, { title, file }]) => ({ name, title, isCompared: Boolean(file) || name === 'gzip' })),
  parameters: Object.entries(CODEC_PARAMETERS).map(([name, record]) => ({ name: name as ParameterEntry['name'], ...record })),
};
