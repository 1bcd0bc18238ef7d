// Start it with `npm run example:vue`.
import { createApp } from "vue";
import "formloom/formloom.css";
import "../admin-server/admin.css";
import App from "./App.vue";

createApp(App).mount("#app");
