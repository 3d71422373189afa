// The fields that the canvas and the plain view draw for the API's options, in the reader's language.
import { appliesTo, choicesOf, dashed, type Option, type Options } from '../../api/base/option';
import { BLOCK_OPTIONS, LIMITS, METHOD_CHOICE, METHOD_OPTIONS, READ_OPTIONS } from '../../api/options';
import { formatNumber, t } from '../../i18n/index';
import type { InputEditor } from './input-editor';
import { columnMenu } from './reading';
import type { Settings } from './settings';

export interface FieldChoice {
  value: string;
  title: string;
}

export interface Field {
  /** For the canvas. */
  id: string;
  label: string;
  value: string;
  /** What holds while the field is empty; for a menu, the title of what was detected. */
  hint: string;
  /** Empty for a field to type in. */
  choices: FieldChoice[];
}

export interface SettingField extends Field {
  name: keyof Settings;
  place: keyof typeof PLACES;
  shown: boolean;
}

const PLACES = { reading: READ_OPTIONS, method: METHOD_CHOICE, limits: LIMITS, tuning: { ...METHOD_OPTIONS, ...BLOCK_OPTIONS } };

const titleOf = ({ choices }: Option, value: string): string => t((choices as Record<string, string>)[value] ?? value);

export function fieldFor(id: string, option: Option, value: string, detected?: unknown): Field {
  const choices = choicesOf(option).map((choice) => ({ value: choice, title: titleOf(option, choice) }));
  const usual = typeof option.default === 'number' ? formatNumber(option.default) : t(option.usual ?? '');
  const hint = choices.length > 0 ? (choices.find((choice) => choice.value === detected)?.title ?? '') : usual;
  return { id, label: t(option.label ?? id), value, hint, choices };
}

export function settingFields({ settings, file, input, result }: InputEditor): SettingField[] {
  const detected: Record<string, unknown> = { method: result?.method, ...input };
  return Object.entries<Options>(PLACES).flatMap(([place, options]) =>
    Object.entries(options).map(([name, option]) => ({
      ...fieldFor(`input.${dashed(name)}`, option, settings[name as keyof Settings], detected[name]),
      name: name as keyof Settings,
      place: place as SettingField['place'],
      shown: appliesTo(option, settings.method) && (!option.needsFile || file !== undefined),
      ...(name === 'column' && columnMenu(input, settings.column)),
    })),
  );
}
