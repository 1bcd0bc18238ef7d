<script setup lang="ts">
import { ref } from "vue";
import { loadUsers, type User, type Users } from "../admin-server/client.js";
import UserForm from "./UserForm.vue";

const users = ref<Users>({});
const hasFailed = ref(false);
const openId = ref("1");

loadUsers().then(
  (loaded) => (users.value = loaded),
  () => (hasFailed.value = true),
);

const keep = (id: string, saved: User) => (users.value[id] = saved);
</script>

<template>
  <h1>Users</h1>
  <nav aria-label="Users">
    <button v-for="({ name }, id) in users" :key="id" class="user" :aria-current="id === openId" @click="openId = id">
      {{ name }}
    </button>
  </nav>
  <p v-if="hasFailed" role="alert">The users could not be loaded.</p>
  <UserForm v-if="users[openId]" :id="openId" :key="openId" :user="users[openId]" :on-saved="keep" />
</template>
