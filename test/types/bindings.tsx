import { memo, useRef, useState } from "react";
import { h, ref } from "vue";
import { z } from "zod";
import type { FormOptions, Json, PartialData, TypedForm } from "formloom";
import { create } from "formloom/all";
import { Form, useField, useForm, useFormStatus, type FieldProps } from "formloom/react";
import * as vue from "formloom/vue";
import { typeOf } from "./same.js";

interface User {
  name: string;
  address?: { city: string };
  scores: number[];
}

declare const schema: unknown;
declare const options: FormOptions;
declare const loaded: User;
declare function save(user: User): Promise<void>;

const Text = ({ inputProps }: FieldProps) => <input {...inputProps} />;
const Area = memo(({ inputProps }: FieldProps<string>) => <textarea {...inputProps} />);
const Choice = ({ inputProps }: FieldProps<User["address"]>) => <select {...inputProps} />;
const Stranger = ({ colour }: { colour: string }) => <b>{colour}</b>;

export function Drawn() {
  const [user, setUser] = useState<PartialData<User>>({});
  const [json, setJson] = useState<Json>();
  const form = useRef<TypedForm<User>>(null);
  return (
    <>
      <Form schema={schema} value={user} onChange={setUser} onSubmit={save} />
      <Form<User> schema={schema} value={user} onChange={setUser} ref={form} />
      <Form schema={schema} value={user} onChange={setUser} create={create} className="wide" />
      <Form schema={schema} value={json} onChange={setJson} />
      <Form schema={schema} defaultValue={loaded} />
      <Form<User> schema={schema} defaultValue={loaded} onSubmit={(data) => typeOf(data).is<User>(true)} />
      <Form schema={z.object({ age: z.number() })} onSubmit={({ age }) => typeOf(age).is<number>(true)} />
      <Form schema={schema} components={{ input: Text, textarea: Area, "/address": Choice }} />
      <Form schema={schema} components={{ input: ({ inputProps }) => <input {...inputProps} /> }} />
      <Form<User> schema={schema} options={options} />
      <Form<User>
        schema={schema}
        options={{ validate: ({ name }) => void typeOf(name).is<string | undefined>(true) }}
      />
      {/* @ts-expect-error: a component must take a field's props. */}
      <Form schema={schema} components={{ input: Stranger }} />
      {/* @ts-expect-error: what is being typed is not yet a whole user. */}
      <Form<User> schema={schema} onChange={save} />
      {/* @ts-expect-error: the value is of another type. */}
      <Form<User> schema={schema} value={{ name: 1 }} />
    </>
  );
}

export function ByHand({ path, index }: { path: string; index: number }) {
  const form = useForm<User>({ schema, defaultValue: loaded, onSubmit: save });
  typeOf(useField(form, "/address/city").value).is<string | undefined>(true);
  typeOf(useField(form, `/scores/${index}`).value).is<number | null | undefined>(true);
  typeOf(useFormStatus(form).isDirty).is<boolean>(true);
  useField(form, path);
  useField(useForm({ schema, defaultValue: { name: "Ada" } }), "/anything");
  // @ts-expect-error: there is no such member.
  useField(form, "/nmae");
  // @ts-expect-error: a Zod schema tells the type too.
  useField(useForm({ schema: z.object({ age: z.number() }) }), "/name");
  // @ts-expect-error: a name is text.
  useField(form, "/name").setValue(1);
  return (
    <form onSubmit={form.handleSubmit}>
      <Text {...useField(form, "/name")} />
    </form>
  );
}

export function inVue(path: string) {
  const user = ref<PartialData<User>>({});
  const form = vue.useForm<User>(() => ({ schema, value: user.value, onChange: (data) => (user.value = data) }));
  const city = vue.useField(form, "/address/city").value;
  typeOf(city.value).is<string | undefined>(true);
  vue.useField(form, () => path);
  // @ts-expect-error: there is no such member.
  vue.useField(form, "/nmae");
  // @ts-expect-error: nor is there through a getter.
  vue.useField(form, () => "/nmae");
  // @ts-expect-error: a form needs a schema.
  h(vue.Form, {});
  return [h("input", city.inputProps), h(vue.Form<User>, { schema, modelValue: user.value, onSubmit: save })];
}
