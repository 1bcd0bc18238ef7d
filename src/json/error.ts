/** The one error that Formloom throws on purpose: a broken schema, a limit passed, or a wrong argument. */
export class FormloomError extends Error {
  override name = "FormloomError";
  /** Where the cause is: a schema location such as `#/properties/age/minimum`, a data pointer or a URL. */
  readonly place: string | undefined;
  /** For a mistake in JSON or YAML text: where it is, counted from 1. */
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(reason: string, place?: string, options?: { cause?: unknown }) {
    super(place ? `${place}: ${reason}` : reason, options);
    this.place = place;
  }
}
