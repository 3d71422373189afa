import type { Native } from './native';
import type { Input, Message, ReadOptions } from './types';

export function readApi(native: Native) {
  return {
    read: (options: ReadOptions) => native.call<Input>('read', options),
    readCosts: (options: { text: string }) =>
      native.call<{ costs: number[]; unit?: string; notices: Message[] }>('readCosts', options),
  };
}
