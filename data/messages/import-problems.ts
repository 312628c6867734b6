import { catalogue } from '@/lib/platform/i18n/catalogue';

export const importProblems = catalogue({
  en: {
    feed_not_found: 'There is no such feed.',
    import_at_file: 'File',
    import_at_row: 'Row {row}',
    import_at_line: 'Line {line}',
    import_not_found: 'There is no such import.',
    import_started: 'This import has already been started.',
    import_busy: 'Another import of yours is still running. Please wait until it has finished.',
    import_not_undoable: 'Only a finished import can be undone, and only once.',
    import_until_before_from: 'This must not be before {from}, from which series are expanded.',
    import_empty: 'The file is empty.',
    import_no_events: 'There are no events in this file.',
    import_too_large: 'The file is larger than {max} MB. Please split it.',
    import_unpacks_too_large:
      'Unpacked, the file is larger than {max} MB. Please split it, or save it as CSV.',
    import_too_many_events:
      'The file holds more than {max} events. Please split it, or expand its series over a shorter time.',
    import_too_complex:
      'The file has too many lines, time zones or repeat rules to be read in good time. Please split it.',
    import_unknown_format: 'This is not an iCalendar, CSV, TSV or XLSX file.',
    import_other_workbook:
      'This is an .xls or .ods workbook, or one with a password. Please save it as XLSX or CSV, without a password.',
    import_damaged: 'The workbook or archive is damaged or incomplete. Please save it again.',
    import_file_cut_off: 'The calendar has no END:VCALENDAR, so the file may have been cut off.',
    import_encoding_guessed:
      'The file is not in UTF-8. Its encoding was taken to be {encoding}, which gives “{example}”. If that is wrong, choose another encoding or save the file as UTF-8.',
    import_encoding_open:
      'The file is not in UTF-8, and its encoding cannot be told for sure. Choose the encoding in the preview, or save the file as UTF-8.',
    import_mixed_encoding:
      'The file mixes UTF-8 with another encoding. Those characters were read as windows-1252, the first as “{example}”.',
    import_no_title_column:
      'No column was recognised as the title. Name it “Title”, or choose it in the preview. The columns are: {found}.',
    import_no_date_column:
      'No column was recognised as the start date. Name it “Start date”, or choose it in the preview. The columns are: {found}.',
    import_date_order_open:
      'The date order is ambiguous: “{value}” in row {row} could have the day or the month first, and no other date settles it.',
    import_date_orders_mixed:
      'The date order is ambiguous: some dates have the day first and others the month. Say which holds, starting with “{value}” in row {row}.',
    import_sheet_ignored: 'The sheet “{name}” has other columns and was not read.',
    import_above_header: 'This row stands above the header.',
    import_open_quote:
      'A quotation mark in row {row} is not closed, so the rows after it have run into one cell.',
    import_row_too_long: 'Row {row} is longer than 1 MB. A quotation mark may not be closed.',
    import_extra_cells:
      'This row has more cells than the header. A text that contains the separator needs quotation marks.',
    import_cut_off: 'This entry has no END:VEVENT, so part of it may be missing.',
    import_stray_line: 'The line “{value}” was not understood.',
    import_superseded: 'The file also holds a later version of this entry.',
    import_duplicate: 'The same event stands earlier in the file.',
    import_no_title: 'The title is missing.',
    import_no_start: 'The start date is missing.',
    import_two_starts: 'This entry has a second start beside “{value}”.',
    import_bad_date: '“{value}” is not a date that exists, with day, month and year.',
    import_bad_time: '“{value}” is not a time such as 18:30 or 6:30 pm.',
    import_bad_duration:
      '“{value}” is not a duration with a unit, such as 90 min or, in a calendar, PT90M.',
    import_year_out_of_range: 'The year must be between 1900 and 2999.',
    import_not_yes_or_no: '“{value}” is neither yes nor no.',
    import_unknown_zone:
      'The time zone “{value}” is not known. Choose a time zone to use in its place.',
    import_zone_replaced: 'The time zone “{value}” is not known, so {timeZone} was used.',
    import_zone_assumed:
      'Some times name no time zone and were read as UTC. Choose a time zone if they mean another.',
    import_first_of_two: '{time} occurs twice on that day in {timeZone}. The first was taken.',
    import_bad_rule: '“{value}” is not a repeat rule such as FREQ=WEEKLY;COUNT=6.',
    import_rule_never: 'The repeat rule “{value}” never yields a date, so only the start counts.',
    import_rule_too_dense:
      'This series repeats too often. A series can have at most {max} occurrences.',
    import_series_cut:
      'A series can have at most {max} occurrences, so this one was taken up to {last}.',
    import_series_outside: 'This series has no date between {from} and {until}.',
    import_series_skipped: 'This changes a series that could not be read.',
    import_exception_missed:
      'The exception on {date} names another time than the series has, so that date was kept.',
    import_private: 'This is marked private, so it becomes a draft.',
    import_link_in_description:
      'The description contains the link to join online, and anyone can read the description.',
    import_bad_status: 'The status “{value}” is not known, so this becomes a draft.',
    import_bad_capacity: '“{value}” is not a number of seats, so there is no limit.',
    import_bad_url: '“{value}” is not a web address and was left out.',
    import_bad_topic:
      'The topic “{value}” was left out. An event can have {max} topics of up to {length} characters, each with a letter or digit.',
    import_long_title: 'The title was shortened to {max} characters.',
    import_long_summary: 'The summary was shortened to {max} characters.',
    import_long_description: 'The description was shortened to {max} characters.',
    import_long_location: 'The location was shortened to {max} characters.',
  },
  de: {
    feed_not_found: 'Diesen Feed gibt es nicht.',
    import_at_file: 'Datei',
    import_at_row: 'Zeile {row}',
    import_at_line: 'Zeile {line}',
    import_not_found: 'Diesen Import gibt es nicht.',
    import_started: 'Dieser Import wurde schon gestartet.',
    import_busy: 'Ein anderer Import von dir läuft noch. Bitte warte, bis er fertig ist.',
    import_not_undoable:
      'Nur ein abgeschlossener Import lässt sich rückgängig machen, und nur einmal.',
    import_until_before_from:
      'Das darf nicht vor dem {from} liegen, ab dem Serien übernommen werden.',
    import_empty: 'Die Datei ist leer.',
    import_no_events: 'In dieser Datei stehen keine Events.',
    import_too_large: 'Die Datei ist größer als {max} MB. Bitte teile sie auf.',
    import_unpacks_too_large:
      'Entpackt ist die Datei größer als {max} MB. Bitte teile sie auf oder speichere sie als CSV.',
    import_too_many_events:
      'Die Datei enthält mehr als {max} Events. Bitte teile sie auf oder übernimm ihre Serien für einen kürzeren Zeitraum.',
    import_too_complex:
      'Die Datei hat zu viele Zeilen, Zeitzonen oder Wiederholungsregeln, um sie zügig zu lesen. Bitte teile sie auf.',
    import_unknown_format: 'Das ist keine iCalendar-, CSV-, TSV- oder XLSX-Datei.',
    import_other_workbook:
      'Das ist eine .xls- oder .ods-Datei oder eine mit Passwort. Bitte speichere sie ohne Passwort als XLSX oder CSV.',
    import_damaged:
      'Die Arbeitsmappe oder das Archiv ist beschädigt oder unvollständig. Bitte speichere die Datei noch einmal.',
    import_file_cut_off:
      'Dem Kalender fehlt END:VCALENDAR. Vielleicht ist die Datei unvollständig.',
    import_encoding_guessed:
      'Die Datei ist nicht in UTF-8. Als Zeichensatz wurde {encoding} angenommen, das ergibt „{example}“. Falls das falsch ist, wähle einen anderen Zeichensatz oder speichere die Datei als UTF-8.',
    import_encoding_open:
      'Die Datei ist nicht in UTF-8, und ihr Zeichensatz lässt sich nicht sicher erkennen. Wähle den Zeichensatz in der Vorschau oder speichere die Datei als UTF-8.',
    import_mixed_encoding:
      'Die Datei mischt UTF-8 mit einem anderen Zeichensatz. Diese Zeichen wurden als windows-1252 gelesen, das erste als „{example}“.',
    import_no_title_column:
      'Keine Spalte wurde als Titel erkannt. Nenne sie „Titel“ oder wähle sie in der Vorschau. Die Spalten sind: {found}.',
    import_no_date_column:
      'Keine Spalte wurde als Startdatum erkannt. Nenne sie „Datum“ oder wähle sie in der Vorschau. Die Spalten sind: {found}.',
    import_date_order_open:
      'Die Reihenfolge im Datum ist unklar: Bei „{value}“ in Zeile {row} kann der Tag oder der Monat vorn stehen, und kein anderes Datum klärt das.',
    import_date_orders_mixed:
      'Die Reihenfolge im Datum ist unklar: Mal steht der Tag vorn, mal der Monat. Gib an, was gilt, angefangen bei „{value}“ in Zeile {row}.',
    import_sheet_ignored: 'Das Blatt „{name}“ hat andere Spalten und wurde nicht gelesen.',
    import_above_header: 'Diese Zeile steht über der Kopfzeile.',
    import_open_quote:
      'Ein Anführungszeichen in Zeile {row} wird nicht geschlossen. Dadurch sind die folgenden Zeilen in eine Zelle geraten.',
    import_row_too_long:
      'Zeile {row} ist länger als 1 MB. Vielleicht wird ein Anführungszeichen nicht geschlossen.',
    import_extra_cells:
      'Diese Zeile hat mehr Zellen als die Kopfzeile. Ein Text, der das Trennzeichen enthält, braucht Anführungszeichen.',
    import_cut_off: 'Diesem Eintrag fehlt END:VEVENT. Vielleicht ist er unvollständig.',
    import_stray_line: 'Die Zeile „{value}“ wurde nicht verstanden.',
    import_superseded: 'Die Datei enthält auch eine neuere Fassung dieses Eintrags.',
    import_duplicate: 'Dasselbe Event steht schon weiter oben in der Datei.',
    import_no_title: 'Der Titel fehlt.',
    import_no_start: 'Das Startdatum fehlt.',
    import_two_starts: 'Dieser Eintrag hat neben „{value}“ einen zweiten Beginn.',
    import_bad_date: '„{value}“ ist kein gültiges Datum mit Tag, Monat und Jahr.',
    import_bad_time: '„{value}“ ist keine Uhrzeit wie 18:30.',
    import_bad_duration:
      '„{value}“ ist keine Dauer mit Einheit wie 90 min oder, in einem Kalender, PT90M.',
    import_year_out_of_range: 'Das Jahr muss zwischen 1900 und 2999 liegen.',
    import_not_yes_or_no: '„{value}“ ist weder Ja noch Nein.',
    import_unknown_zone:
      'Die Zeitzone „{value}“ ist unbekannt. Wähle eine Zeitzone, die stattdessen gelten soll.',
    import_zone_replaced: 'Die Zeitzone „{value}“ ist unbekannt, deshalb gilt {timeZone}.',
    import_zone_assumed:
      'Manche Uhrzeiten nennen keine Zeitzone und wurden als UTC gelesen. Wähle eine Zeitzone, falls eine andere gemeint ist.',
    import_first_of_two:
      '{time} gibt es an diesem Tag in {timeZone} zweimal. Es gilt das erste Mal.',
    import_bad_rule: '„{value}“ ist keine Wiederholungsregel wie FREQ=WEEKLY;COUNT=6.',
    import_rule_never:
      'Die Wiederholungsregel „{value}“ ergibt nie einen Termin, deshalb zählt nur der Beginn.',
    import_rule_too_dense:
      'Diese Serie wiederholt sich zu oft. Eine Serie kann höchstens {max} Termine haben.',
    import_series_cut:
      'Eine Serie kann höchstens {max} Termine haben, deshalb wurde diese bis zum {last} übernommen.',
    import_series_outside: 'Diese Serie hat keinen Termin zwischen {from} und {until}.',
    import_series_skipped: 'Das ändert eine Serie, die nicht gelesen werden konnte.',
    import_exception_missed:
      'Die Ausnahme am {date} nennt eine andere Uhrzeit als die Serie, deshalb bleibt dieser Termin.',
    import_private: 'Das ist als privat markiert und wird deshalb ein Entwurf.',
    import_link_in_description:
      'Die Beschreibung enthält den Link zur Online-Teilnahme, und die Beschreibung können alle lesen.',
    import_bad_status: 'Der Status „{value}“ ist unbekannt, deshalb wird das ein Entwurf.',
    import_bad_capacity: '„{value}“ ist keine Platzzahl, deshalb gibt es keine Grenze.',
    import_bad_url: '„{value}“ ist keine Webadresse und wurde weggelassen.',
    import_bad_topic:
      'Das Thema „{value}“ wurde weggelassen. Ein Event kann {max} Themen mit bis zu {length} Zeichen haben, jedes mit einem Buchstaben oder einer Ziffer.',
    import_long_title: 'Der Titel wurde auf {max} Zeichen gekürzt.',
    import_long_summary: 'Die Kurzbeschreibung wurde auf {max} Zeichen gekürzt.',
    import_long_description: 'Die Beschreibung wurde auf {max} Zeichen gekürzt.',
    import_long_location: 'Der Ort wurde auf {max} Zeichen gekürzt.',
  },
});
