/** Whether a place is only a way to say "online". Imported calendars have no other field for it. */
export function saysOnline(place: string | null): boolean {
  return /^(online|virtual|virtuell|remote|en ligne|en línea|zoom|google meet|microsoft teams( meeting)?|https?:\/\/\S*(zoom|meet|teams)\.\S+)$/i.test(
    place ?? '',
  );
}
