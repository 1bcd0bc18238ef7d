<script setup lang="ts">
import { useFormStatus } from "formloom/vue";

const status = useFormStatus();
</script>

<template>
  <div class="bar">
    <button class="save">Save</button>
    <output>{{ status.sending ? "Saving…" : status.isDirty ? "Unsaved changes" : "Up to date" }}</output>
  </div>
</template>
