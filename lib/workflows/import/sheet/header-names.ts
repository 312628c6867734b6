import type { ColumnRole } from '@/lib/workflows/import/limits';
import { cancelledWords } from '@/lib/workflows/import/statuses';

/**
 * The usual names of each column, the surest first. A column takes the first role that names it,
 * so "Start" is the date unless there is also a "Date", and then it is the time. A name with a
 * question mark has other meanings too, and counts only if the column's values agree.
 * Dates and times in other words and languages are put together in `header-words.ts`.
 */
export const usualNames: Record<ColumnRole, string> = {
  title:
    'title, titel, subject, betreff, event, veranstaltung, name, post title, veranstaltungstitel, ' +
    'veranstaltungsname, bezeichnung, conference, termin, what, was, ' +
    'titre, título, titolo, intitulé, objet, asunto, oggetto, assunto, onderwerp, événement, ' +
    'evento, evenement, nom, nombre, nome, naam, manifestation, activité, actividad, attività, ' +
    'atividade, activiteit, sujet, summary, thema',
  start:
    'start date, startdatum, beginnt am, date start, begin date, anfangsdatum, beginndatum, ' +
    'start date time, starts at, start at, dtstart, from date, date from, datum von, first day, ' +
    'date, datum, dates, date time, date and time, datum uhrzeit, datum und uhrzeit, when, wann, ' +
    'start, starts, begin, begins, beginn, anfang, from, von, termin, day, tag, start time, ' +
    'quand, cuándo, quando, wanneer',
  startTime:
    'start time, startzeit, beginnt um, time start, begin time, anfangszeit, uhrzeit von, ' +
    'from time, time from, start, starts, begin, begins, beginn, anfang, from, von, ' +
    'starts at?, start at?, time, times, uhrzeit, zeit, show time?, hour?',
  end:
    'end date, enddatum, endet am, date end, end date time, ends at, end at, dtend, to date, ' +
    'date to, datum bis, last day, finish date, end, ends, ende, finish, to, until, bis',
  endTime:
    'end time, endzeit, endet um, time end, finish time, uhrzeit bis, to time, time to, ' +
    'end, ends, ende, finish, to, until, bis, ends at?, end at?',
  duration:
    'duration, dauer, length, duration minutes, duration hours, dauer minuten, dauer stunden, ' +
    'durée?, duración?, durata?, duração?, duur?',
  allDay:
    'all day, all day event, is all day, ganztägig, ganztägiges ereignis, ganztags, ' +
    'journée entière, toute la journée, todo el día, giornata intera, tutto il giorno, ' +
    'dia inteiro, o dia inteiro, dia todo, todo o dia, hele dag, gehele dag, duurt hele dag',
  timeZone:
    'time zone, zeitzone, tz, tzid, zone, fuseau horaire, zona horaria, huso horario, ' +
    'fuso orario, fuso horário, tijdzone',
  repeat: 'rrule, recurrence rule, repeat, repeats, recurrence, wiederholung',
  description:
    'description, beschreibung, content, post content, details, inhalt, descripción, ' +
    'descrizione, descrição, beschrijving, omschrijving, descriptif, detalles, dettagli, ' +
    'detalhes, notes, notizen, bemerkungen, bemerkung, info',
  summary:
    'summary, excerpt, post excerpt, subtitle, evcal subtitle, short description, teaser, ' +
    'kurzbeschreibung, untertitel, zusammenfassung, résumé, sous-titre, resumen, subtítulo, ' +
    'riassunto, sottotitolo, resumo, samenvatting, ondertitel',
  location:
    'location name, venue name, venue, veranstaltungsort, location, ort, place, where, wo, ' +
    'treffpunkt, room, raum, lieu, emplacement, lugar, ubicación, luogo, localização, local?, ' +
    'locatie, sede, où, dónde, dove, onde, waar, plaats, salle, sala, zaal',
  address:
    'address, adresse, venue address, location address, street, straße, anschrift, location, ' +
    'dirección, indirizzo, endereço, morada, adres',
  city:
    'city, stadt, town, venue city, location town, ort, ville, commune, ciudad, localidad, ' +
    'municipio, città, comune, cidade, stad, plaats',
  country: 'country, land, venue country, location country, pays, país, paese',
  url:
    'website, url, webseite, web site, link, homepage, web, more info, permalink, site web, ' +
    'site internet, lien, sitio web, página web, enlace, sito web, sito, site?',
  onlineUrl:
    'online url, online link, meeting link, meeting url, video link, zoom link, stream url',
  topics:
    'topics, themen, categories, kategorien, category, kategorie, topic, thema, tags, ' +
    'schlagwörter, keywords, catégorie, categorías, categoría, categorieën, thèmes, thème, ' +
    'mots-clés, temas, tema, temi, etiquetas',
  capacity:
    'capacity, kapazität, seats, plätze, spaces, max attendees, max teilnehmer, capacité, ' +
    'places?, jauge, capacidad, aforo, plazas, capienza, posti, capacidade, lotação, vagas, ' +
    'capaciteit, plaatsen?',
  status: 'status, post status, publish status, statut, état?, estado?, stato?, situação?, state?',
  private: 'private, privat, privé, privado, privato, particular?',
  cancelled: `is cancelled?, is canceled?, ${cancelledWords.replaceAll(',', '?,')}?`,
  published:
    'published?, is published?, publish?, public?, is public?, visible?, veröffentlicht?, ' +
    'öffentlich?, sichtbar?, publié?, publicado?, pubblicato?, gepubliceerd?',
  draft: 'draft?, is draft?, entwurf?, brouillon?, borrador?, bozza?, rascunho?, concept?',
  id: 'uid, id, external id, post id',
};
