// Starts the console.
import "./theme/tokens.css";
import "./theme/base.css";
import "./theme/controls.css";
import { mount } from "svelte";
import { chooseBackend } from "./backend/choose";
import App from "./shell/App.svelte";
import { Desk } from "./shell/desk.svelte";
import { themeReady } from "./theme/tokens";

async function start(): Promise<void> {
  const theme = themeReady();
  const desk = new Desk(await chooseBackend());
  desk.start();
  await theme;
  mount(App, { target: document.body, props: { desk } });
}

void start();
