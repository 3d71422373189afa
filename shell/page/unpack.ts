// The page's first script: unpacks the app's and runs it.
import unpackScript, { blobs } from 'page:script';
import { browserIsNewEnough } from './browser-support';

if (browserIsNewEnough()) {
  // An element, since a site's Content-Security-Policy may forbid eval.
  const script = document.createElement('script');
  script.text = new TextDecoder().decode(unpackScript()).replace(/@blob(\d+)@/g, (_, index: string) => blobs[Number(index)]);
  document.body.appendChild(script).remove();
}
