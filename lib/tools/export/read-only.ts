import { parse, serialize } from 'parse5';
import { toLocale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { attribute, createElement, elementsIn, replace, type Element } from './html';

/** Elements that would be useless in a copy that has neither scripts nor a server. */
function isDeadWeight(element: Element): boolean {
  switch (element.tagName) {
    case 'script':
      return attribute(element, 'type') !== 'application/ld+json';
    case 'link':
      return attribute(element, 'as') === 'script';
    default:
      return ['button', 'input', 'select', 'textarea'].includes(element.tagName);
  }
}

/**
 * Takes the scripts and forms out of a page. A form that sends something becomes a note, which
 * links to `livePage` if there is one. Also returns the actions of the forms that it took out.
 */
export function readOnly(source: string, livePage: string | null) {
  const document = parse(source, { scriptingEnabled: false });
  const elements = elementsIn(document);
  const t = translator(toLocale(elements[0] && attribute(elements[0], 'lang')), 'labReport');
  const forms = elements.filter(({ tagName }) => tagName === 'form');

  for (const element of elements.filter(isDeadWeight)) replace(element);
  for (const form of forms) {
    if (attribute(form, 'method')?.toLowerCase() !== 'post') replace(form);
    else if (livePage)
      replace(form, createElement('a', { href: livePage, rel: 'external' }, t('formIsLive')));
    else replace(form, createElement('p', { style: 'color:var(--muted)' }, t('formLeftOut')));
  }
  return {
    html: serialize(document),
    actions: forms.map((form) => attribute(form, 'action') ?? ''),
  };
}
