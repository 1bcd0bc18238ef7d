// The app that bindings.spec.js drives, in Vue. react.jsx is the same app.
import { createApp, createSSRApp, h, inject, provide, ref, watchEffect } from "vue";
import { renderToString } from "vue/server-renderer";
import { create } from "formloom/all";
import { Form, useField, useForm, useFormStatus } from "formloom/vue";
import { countRender, PARENTS, send } from "./parents.js";

const button = (text, onClick, more) => h("button", { type: "button", onClick, ...more }, text);

const Box = {
  props: ["field"],
  setup(props) {
    const brand = inject("brand");
    return () => {
      countRender(props.field.path);
      return h("input", { ...props.field.inputProps, "data-brand": brand.value });
    };
  },
};

const Captioned = {
  props: ["field"],
  drawsCaption: true,
  render: ({ field }) =>
    h("p", [
      h("label", field.labelProps, field.label),
      h("input", { ...field.inputProps, "data-captioned": "" }),
      h("span", field.errorProps, field.error),
    ]),
};

const Counter = ({ field: { value = 0, setValue, inputProps } }) =>
  button(`Count: ${value}`, () => setValue(value + 1), { id: inputProps.id });

const Status = {
  props: ["form"],
  setup(props) {
    const status = useFormStatus(props.form);
    return () => h("output", status.value.isDirty ? "Changed" : "Unchanged");
  },
};

const Text = {
  props: ["form", "path"],
  setup(props) {
    const field = useField(props.form, () => props.path);
    return () => {
      countRender(props.path);
      return field.value.visible && h(Captioned, { field: field.value });
    };
  },
};

const ByHand = {
  props: ["settings"],
  setup(props) {
    const form = (globalThis.form = useForm(() => props.settings));
    const tags = useField(form, "/tags");
    const drawRow = ({ key, path, remove }, index) =>
      h("div", { key }, [h(Text, { form, path }), button(`Remove ${index + 1}`, remove)]);
    return () =>
      h("form", { novalidate: true, onSubmit: form.handleSubmit }, [
        ["/name", "/age", "/school"].map((path) => h(Text, { form, path })),
        tags.value.rows.map(drawRow),
        button("Add", tags.value.add),
        h("button", "Save"),
        h(Status, { form }),
      ]);
  },
};

const App = {
  props: ["schema", "data", "parent", "byHand", "components", "isRich"],
  setup({ data, parent, byHand, components = {}, isRich, ...first }) {
    const [value, schema, errors, brand] = [ref(data), ref(first.schema), ref([]), ref("acme")];
    const setter = (target) => (next) => void (target.value = next);
    const onChange = parent && PARENTS[parent](setter(value));
    provide("brand", brand);
    watchEffect(() => {
      const setters = { setValue: setter(value), setSchema: setter(schema), setBrand: setter(brand) };
      globalThis.app = { value: value.value, ...setters };
    });
    return () => {
      const name = brand.value;
      const settings = {
        schema: JSON.parse(JSON.stringify(schema.value)),
        options: { formats: { brand: (text) => text === name } },
        defaultValue: parent ? undefined : data,
        errors: errors.value,
        create: isRich ? create : undefined,
        onSubmit: async (submitted) => void (errors.value = await send(submitted)),
      };
      if (byHand) return h(ByHand, { settings: { ...settings, ...(parent && { value: value.value, onChange }) } });
      const inline = ({ field }) => h("input", { ...field.inputProps, "data-brand": name });
      const known = { Box, Captioned, Counter, inline };
      return h(
        Form,
        {
          ...settings,
          ...(parent && { modelValue: value.value, "onUpdate:modelValue": onChange }),
          components: Object.fromEntries(Object.entries(components).map(([key, name]) => [key, known[name]])),
          ref: (instance) => (globalThis.form = instance?.form),
        },
        () => [h("button", "Save"), h(Status)],
      );
    };
  },
};

globalThis.framework = {
  toHtml: (props) => renderToString(createSSRApp(App, props)),
  hydrate: (container, props) => createSSRApp(App, props).mount(container),
  start(container, props) {
    const root = createApp(App, props);
    root.mount(container);
    globalThis.unmount = () => root.unmount();
  },
};
