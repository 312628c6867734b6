import { domainToASCII } from 'node:url';

/** An address as it is spelled, apart from case. The first release compared addresses like this. */
export const addressSpelling = (email: string) => email.trim().normalize('NFC').toLowerCase();

/**
 * The form in which two email addresses are compared, with an international domain in punycode. Dots
 * and plus tags are kept: only some providers ignore them, and people use them to register a child.
 */
export function addressKey(email: string): string {
  return addressSpelling(email).replace(/(?<=@)[^@]*$/, (domain) =>
    /^\p{ASCII}*$/u.test(domain) ? domain : domainToASCII(domain) || domain,
  );
}
