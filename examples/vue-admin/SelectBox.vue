<script setup lang="ts">
import type { FieldProps } from "formloom/vue";

defineProps<{ field: FieldProps }>();
</script>

<template>
  <select v-bind="field.inputProps" class="box">
    <option v-for="{ text, label } in field.options" :key="text" :value="text">{{ label }}</option>
  </select>
</template>
