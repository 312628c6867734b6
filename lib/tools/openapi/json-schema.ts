import { z } from 'zod';
import { comment } from '@/lib/tools/api/comments';
import { importJob } from '@/lib/tools/api/imports';
import { error, event, registration } from '@/lib/tools/api/shapes';

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The schemas that stand once, under `components`, and are referred to from replies. */
export const named = new Map<unknown, string>([
  [error, 'Error'],
  [event, 'Event'],
  [registration, 'Registration'],
  [comment, 'Comment'],
  [importJob, 'Import'],
]);

/** A field that may be left out is one that accepts `undefined`, whatever it is wrapped in. */
function requiredIn({ shape }: z.ZodObject): string[] {
  return Object.keys(shape).filter((name) => !z.safeParse(shape[name], undefined).success);
}

/** What a schema accepts, as JSON Schema. */
export function toJsonSchema(schema: z.ZodType): JsonSchema {
  const { $schema, ...converted } = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const name = zodSchema !== (schema as unknown) && named.get(zodSchema);
      if (name) {
        for (const key of Object.keys(jsonSchema)) delete jsonSchema[key];
        jsonSchema.$ref = `#/components/schemas/${name}`;
      } else if (zodSchema instanceof z.ZodObject) {
        jsonSchema.required = requiredIn(zodSchema);
      }
      // JSON Schema has no flags, and most tools read a pattern without Unicode classes.
      if (jsonSchema.pattern?.includes('\\p{')) delete jsonSchema.pattern;
    },
  });
  return converted;
}
