// Starts the phone page.
import "../theme/tokens.css";
import "../theme/base.css";
import "../theme/controls.css";
import "./field.css";
import { mount } from "svelte";
import { webCodecs } from "../voice/webcodecs";
import { Door } from "./joining/door.svelte";
import Phone from "./shell/Phone.svelte";

async function start(): Promise<void> {
  // A phone that has to fetch an Opus codec does without the font, to join as quickly as the rest.
  if (!(await webCodecs()))
    document.documentElement.classList.add("plain-font");
  mount(Phone, { target: document.body, props: { door: new Door() } });
}

void start();
