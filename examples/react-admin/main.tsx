// Start it with `npm run example:react`.
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "formloom/formloom.css";
import "../admin-server/admin.css";
import { App } from "./App.js";

createRoot(document.getElementById("app")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
