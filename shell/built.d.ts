// `built:NAME` is build/wasm/NAME; shell/bundle/built-files.js resolves it.
declare module 'built:*.js' {
  export default function createModule(settings: object): Promise<Record<string, unknown>>;
}

declare module 'built:*.wasm' {
  const gzippedBase64: string;
  export default gzippedBase64;
}
