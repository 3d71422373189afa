// What the views in web/ui can see. shell/bundle/border writes a C++ header for each type that these reach.
export type { Beadcode as Calls, ByteRange, Chain } from '../api';
export type { Session } from './session';
export type { ReceivedFile } from './host';
export type { Field } from './session/fields';
