// The app that bindings.spec.js drives, in React. vue.js is the same app.
import { createContext, memo, StrictMode, useContext, useState } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { create } from "formloom/all";
import { Form, useField, useForm, useFormStatus } from "formloom/react";
import { countRender, PARENTS, send } from "./parents.js";

const Brand = createContext("none");

function Box({ path, inputProps }) {
  countRender(path);
  return <input {...inputProps} data-brand={useContext(Brand)} />;
}

function Captioned({ label, labelProps, inputProps, error, errorProps }) {
  return (
    <p>
      <label {...labelProps}>{label}</label>
      <input {...inputProps} data-captioned />
      <span {...errorProps}>{error}</span>
    </p>
  );
}
Captioned.drawsCaption = true;

const Counter = ({ value = 0, setValue, inputProps: { id } }) => (
  <button type="button" id={id} onClick={() => setValue(value + 1)}>
    Count: {value}
  </button>
);

const Status = ({ form }) => <output>{useFormStatus(form).isDirty ? "Changed" : "Unchanged"}</output>;

const Text = memo(function Text({ form, path }) {
  const field = useField(form, path);
  countRender(path);
  return field.visible && <Captioned {...field} />;
});

const Tags = memo(function Tags({ form }) {
  const { rows, add } = useField(form, "/tags");
  return (
    <>
      {rows.map((row, index) => (
        <div key={row.key}>
          <Text form={form} path={row.path} />
          <button type="button" onClick={row.remove}>
            Remove {index + 1}
          </button>
        </div>
      ))}
      <button type="button" onClick={add}>
        Add
      </button>
    </>
  );
});

function ByHand(settings) {
  const form = (globalThis.form = useForm(settings));
  return (
    <form noValidate onSubmit={form.handleSubmit}>
      {["/name", "/age", "/school"].map((path) => (
        <Text key={path} form={form} path={path} />
      ))}
      <Tags form={form} />
      <button>Save</button>
      <Status form={form} />
    </form>
  );
}

function App({ data, parent, byHand, components = {}, isRich, ...first }) {
  const [value, setValue] = useState(data);
  const [schema, setSchema] = useState(first.schema);
  const [errors, setErrors] = useState([]);
  const [brand, setBrand] = useState("acme");
  const [onChange] = useState(() => parent && PARENTS[parent](setValue));
  Object.assign(globalThis, { app: { value, setValue, setSchema, setBrand } });
  const settings = {
    schema: structuredClone(schema),
    options: { formats: { brand: (text) => text === brand } },
    ...(parent ? { value, onChange } : { defaultValue: data }),
    errors,
    create: isRich ? create : undefined,
    onSubmit: async (submitted) => setErrors(await send(submitted)),
  };
  const known = { Box, Captioned, Counter, inline: ({ inputProps }) => <input {...inputProps} data-brand={brand} /> };
  const table = Object.fromEntries(Object.entries(components).map(([key, name]) => [key, known[name]]));
  return (
    <Brand value={brand}>
      {byHand ? (
        <ByHand {...settings} />
      ) : (
        <Form {...settings} components={table} ref={(form) => void (globalThis.form = form)}>
          <button>Save</button>
          <Status />
        </Form>
      )}
    </Brand>
  );
}

const strictly = (props) => (
  <StrictMode>
    <App {...props} />
  </StrictMode>
);

globalThis.framework = {
  toHtml: (props) => renderToString(strictly(props)),
  hydrate: (container, props) => hydrateRoot(container, strictly(props)),
  start(container, props) {
    const root = createRoot(container);
    root.render(strictly(props));
    globalThis.unmount = () => root.unmount();
  },
};
