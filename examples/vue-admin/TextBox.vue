<script setup lang="ts">
import type { FieldProps } from "formloom/vue";

defineProps<{ field: FieldProps }>();
</script>

<template>
  <input v-bind="field.inputProps" class="box" />
</template>
