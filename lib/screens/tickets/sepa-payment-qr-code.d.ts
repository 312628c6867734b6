declare module 'sepa-payment-qr-code' {
  /** The text of an EPC QR code. `amount` is in euros. Throws on what the format cannot hold. */
  export default function epcTextOf(transfer: {
    name: string;
    iban: string;
    amount: number;
    unstructuredReference: string;
  }): string;
}
