/**
 * The form in which two email addresses are compared. Dots and plus tags are kept: only some
 * providers ignore them, and people use them to register a partner or a child.
 */
export function addressKey(email: string): string {
  return email.trim().normalize('NFC').toLowerCase();
}
