// `built:NAME` is build/wasm/NAME; shell/bundle/built-files.js resolves it.
declare module 'built:*.js' {
  export default function createModule(settings: object): Promise<Record<string, unknown>>;
}

declare module 'built:*.wasm' {
  export default function unpack(): Promise<Uint8Array>;
}

// `page:NAME` is made by shell/bundle/page.js.
declare module 'page:worker' {
  const source: string;
  export default source;
}

declare module 'page:fonts' {
  /** WOFF2 in base64. */
  const fonts: { weight: number; base64: string }[];
  export default fonts;
}

declare module 'page:german' {
  const translations: Record<string, string>;
  export default translations;
}

declare module '*.txt' {
  const text: string;
  export default text;
}
