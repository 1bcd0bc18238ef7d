import { useRef, useState } from "react";
import type { ServerError, TypedForm } from "formloom";
import { Form } from "formloom/react";
import { patchUser, type User } from "../admin-server/client.js";
import schema from "../admin-server/user.schema.json";
import { SaveBar, SelectBox, TextBox } from "./controls.js";

export function UserForm({ id, user, onSaved }: { id: string; user: User; onSaved: (user: User) => void }) {
  const ref = useRef<TypedForm<User>>(null);
  const [errors, setErrors] = useState<ServerError[]>();

  async function save() {
    const form = ref.current!;
    const answer = await patchUser(id, form.getPatch());
    setErrors(answer.errors);
    if (!answer.user) return;
    // Whatever was typed in the meantime stays, and goes into the next patch.
    form.markClean(answer.user);
    onSaved(answer.user);
  }

  return (
    <Form<User>
      ref={ref}
      className="card"
      schema={schema}
      defaultValue={user}
      errors={errors}
      components={{ input: TextBox, "/role": SelectBox }}
      onSubmit={save}
    >
      <SaveBar />
    </Form>
  );
}
