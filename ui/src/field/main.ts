// Starts the phone page.
import "../theme/tokens.css";
import "../theme/base.css";
import "../theme/controls.css";
import "./field.css";
import { mount } from "svelte";
import { Door } from "./joining/door.svelte";
import Phone from "./shell/Phone.svelte";

mount(Phone, { target: document.body, props: { door: new Door() } });
