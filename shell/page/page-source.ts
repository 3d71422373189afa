// The text of this very page. Neither file:// nor a sandbox allows fetching it, and the live document has changed.
import template from 'page:template';

/** Fills the slots as shell/bundle/page.js does. */
export function pageSource(): string {
  const slots: Record<string, string | undefined> = {
    script: document.querySelector('#app')?.innerHTML,
    styles: document.querySelector('link[rel=icon] ~ style')?.innerHTML,
    notices: document.querySelector('#notices pre')?.textContent?.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  };
  return template.replace(/\{\{(\w+)\}\}/g, (_, name: string) => slots[name] ?? '');
}
