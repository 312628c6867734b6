import { openApiDocument } from '@/lib/tools/openapi/document';
import released from '@/test/fixtures/released-openapi.json';
import { breaksBetween } from '@/test/support/api-breaks';

const current = () => JSON.parse(JSON.stringify(openApiDocument()));

test('every route, field and accepted input of the released API is still there', () => {
  expect(breaksBetween(released, current())).toEqual([]);
});

const creating = ({ paths }) => paths['/api/events'].post;
const input = (document) => creating(document).requestBody.content['application/json'].schema;

test.each([
  ['get /calendar.ics is gone', ({ paths }) => delete paths['/calendar.ics']],
  ['body.summary is gone', (document) => delete input(document).properties.summary],
  ['body: url is required', (document) => input(document).required.push('url')],
  ['body.title: maxLength', (document) => (input(document).properties.title.maxLength = 50)],
  ['body.status: draft', (document) => input(document).properties.status.enum.shift()],
  [
    'body.unlisted is no boolean',
    (document) => (input(document).properties.unlisted.type = 'string'),
  ],
  ['parameters.limit is gone', ({ paths }) => paths['/api/events'].get.parameters.shift()],
  ['201.event.slug is gone', ({ components }) => delete components.schemas.Event.properties.slug],
  ['201 is gone', (document) => delete creating(document).responses[201]],
  ['needs other credentials', (document) => creating(document).security.shift()],
])('control: it notices that "%s"', (expected, spoil) => {
  const document = current();
  spoil(document);
  expect(breaksBetween(released, document)).toContainEqual(expect.stringContaining(expected));
});
