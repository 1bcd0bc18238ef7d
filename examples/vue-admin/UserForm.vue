<script setup lang="ts">
import { ref, useTemplateRef } from "vue";
import type { PartialData, ServerError } from "formloom";
import { Form, type FormInstance } from "formloom/vue";
import { patchUser, type User } from "../admin-server/client.js";
import schema from "../admin-server/user.schema.json";
import SaveBar from "./SaveBar.vue";
import SelectBox from "./SelectBox.vue";
import TextBox from "./TextBox.vue";

// Not an event, which would be lost if another user were opened before the server answers.
const props = defineProps<{ id: string; user: User; onSaved: (id: string, user: User) => void }>();

const editor = useTemplateRef<FormInstance<User>>("editor");
const draft = ref<PartialData<User>>(props.user);
const errors = ref<ServerError[]>();

async function save() {
  const { form } = editor.value!;
  const answer = await patchUser(props.id, form.getPatch());
  errors.value = answer.errors;
  if (!answer.user) return;
  // Whatever was typed in the meantime stays, and goes into the next patch.
  form.markClean(answer.user);
  props.onSaved(props.id, answer.user);
}
</script>

<template>
  <Form
    ref="editor"
    v-model="draft"
    class="card"
    :schema="schema"
    :errors="errors"
    :components="{ input: TextBox, '/role': SelectBox }"
    @submit="save"
  >
    <SaveBar />
  </Form>
</template>
