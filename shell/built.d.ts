// `built:NAME` is build/wasm/NAME; shell/bundle/built-files.js resolves it.
declare module 'built:*.js' {
  export default function createModule(settings: object): Promise<Record<string, unknown>>;
}

declare module 'built:*.wasm' {
  export default function unpack(): Uint8Array;
}

// `script:PATH` is shell/PATH with all that it imports; shell/bundle/scripts.js resolves it.
declare module 'script:*' {
  const source: string;
  export default source;
}

// `page:NAME` is made by shell/bundle/page.js.
declare module 'page:worker' {
  const source: string;
  export default source;
}

declare module 'page:script' {
  /** The app's script in UTF-8, with `@blobN@` in place of each of the `blobs`; shell/bundle/self-unpacking.js makes it. */
  export default function unpack(): Uint8Array;
  export const blobs: string[];
}

declare module 'page:template' {
  /** shell/page/index.html, with its slots. */
  const template: string;
  export default template;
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
