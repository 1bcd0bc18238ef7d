<!-- A guide's example, in a frame so that it is the very page that a reader would save, free of the site's styles. -->
<script setup lang="ts">
import { useData, withBase } from "vitepress";
import { computed, onMounted, ref, shallowRef, watchEffect } from "vue";

const { name } = defineProps<{ name: string }>();
const { isDark } = useData();
const address = computed(() => withBase(`/live/${name}.html`));

// A frame in the static page could load before anything listens for that.
const isMounted = ref(false);
onMounted(() => (isMounted.value = true));

const root = shallowRef<HTMLElement>();
const height = ref(320);

function onLoad({ target }: Event) {
  root.value = (target as HTMLIFrameElement).contentDocument?.documentElement;
}

watchEffect(() => root.value?.style.setProperty("color-scheme", isDark.value ? "dark" : "light"));

watchEffect((onCleanup) => {
  const element = root.value;
  if (!element) return;
  const observer = new ResizeObserver(() => (height.value = Math.ceil(element.getBoundingClientRect().height)));
  observer.observe(element);
  onCleanup(() => observer.disconnect());
});
</script>

<template>
  <figure class="live-example">
    <figcaption>Live example <a :href="address" target="_blank">Open in a new tab</a></figcaption>
    <iframe v-if="isMounted" title="Live example" :src="address" :height="height" @load="onLoad" />
  </figure>
</template>
