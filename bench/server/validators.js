// The validators that a server might use. Each loads, and then turns a schema into a function that gives a verdict.

const AJV_BY_DRAFT = { "draft-04": "ajv-draft-04", "2019-09": "ajv/dist/2019.js", "2020-12": "ajv/dist/2020.js" };

export const VALIDATORS = {
  async compile() {
    const { compile } = await import("../../dist/esm/entries/index.js");
    return (schema) => {
      const validator = compile(schema);
      return (data) => validator(data).valid;
    };
  },

  /** With every error and with formats, as Formloom has them. Real schemas do not pass its strict mode. */
  async ajv({ $schema = "" }) {
    const draft = Object.keys(AJV_BY_DRAFT).find((name) => $schema.includes(name));
    const { default: Ajv } = await import(AJV_BY_DRAFT[draft] ?? "ajv");
    const { default: addFormats } = await import("ajv-formats");
    return (schema) => addFormats(new Ajv({ allErrors: true, strict: false, logger: false })).compile(schema);
  },
};
