// The interface of brutusin/json-forms, as pages use it.
import type { Json } from "../../library/types.js";

/** A schema in the original's dialect. It may be an object made in code, so nothing is assumed of its keywords. */
export type Source = Record<string, unknown>;

/** Called for each element and text node that is added to a form. */
type Decorator = (node: Node, schema: Source | undefined) => void;

/** Gets the ids of the fields that need a schema, and answers with their schemas by id, at once or later. */
type SchemaResolver = (ids: string[], data: Json, answer: (schemas: Source | null) => void) => void;

/** A control, with the members that decorators read and assign. */
export type Control = (HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement) & {
  schema?: string;
  getValue?(): Json | undefined;
  getValidationError?(): string | undefined;
};

/** One form. */
export interface Instance {
  schemaResolver?: SchemaResolver;
  render(container?: Element | null, data?: unknown): void;
  getRenderingContainer(): Element | null | undefined;
  validate(): boolean;
  getData(): Json;
}

/** `brutusin["json-forms"]`. Pages assign to its members, so each is read at the moment of use. */
export interface Library {
  create(schema: unknown): Instance;
  instances: Instance[];
  decorators: Decorator[];
  addDecorator(decorator: Decorator): void;
  postRender: ((instance: Instance) => void) | null;
  messages: Record<string, string>;
  onValidationError(element: Element, message: string): void;
  onValidationSuccess(element: Element): void;
  onResolutionStarted(element: Element | undefined): void;
  onResolutionFinished(element: Element | undefined): void;
  bootstrap: {
    addFormatDecorator(format: string, type?: string, icon?: string, onClick?: (input: HTMLInputElement) => void): void;
    showLoading(element?: Element): void;
    hideLoading(element?: Element): void;
  };
}
