import Form from "@rjsf/core";
import validator from "@rjsf/validator-ajv8";
import { createElement } from "react";
import { render } from "./react-root.js";

/** react-jsonschema-form, holding its own state. */
export function mount(container, { schema, data }) {
  let current = data;
  const onChange = ({ formData }) => (current = formData);
  const props = { schema, initialFormData: data, validator, liveValidate: "onChange", onChange };
  render(container, createElement(Form, props));
  return () => current;
}
