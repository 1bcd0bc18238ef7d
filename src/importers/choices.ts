import { isCrd, versionsOf } from "./crd/versions.js";
import type { CrdChoice } from "./crd/index.js";
import { ApiDocument, isOpenApi } from "./openapi/document.js";
import type { OpenApiChoice } from "./openapi/index.js";
import { operationsWithBody } from "./openapi/operations.js";
import { Output } from "./output.js";

/** One form that a document holds. */
export interface ListedChoice {
  /** Such as "POST /pets", "Pet" or "v1". */
  label: string;
  /** The second argument for `fromCrd` if it has a `version`, and else for `fromOpenApi`. */
  choice: OpenApiChoice | CrdChoice;
}

/**
 * What can be made into a form: an OpenAPI document's operations that have a body and then its named schemas, or a
 * CRD's versions with the default first. Anything else has no choices.
 */
export function listChoices(document: unknown): ListedChoice[] {
  if (isCrd(document)) return versionsOf(document).map(({ name }) => ({ label: name, choice: { version: name } }));
  if (!isOpenApi(document)) return [];
  const api = new ApiDocument(document, new Output());
  return [
    ...operationsWithBody(api).map(({ name }) => ({ label: name, choice: { operation: name } })),
    ...[...api.schemas.keys()].map((name) => ({ label: name, choice: { schema: name } })),
  ];
}
