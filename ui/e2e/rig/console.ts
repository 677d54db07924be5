// The console as a dispatcher handles it: by places on the map and names on the screen.
import { expect, type Locator, type Page } from "@playwright/test";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { project } from "../../src/map/mercator";
import type { Hub } from "./hub";
import type { Place } from "./places";

export class Console {
  readonly page: Page;
  readonly map: Locator;
  readonly panel: Locator;
  readonly talk: Locator;
  readonly dialog: Locator;
  readonly qrCode: Locator;
  readonly markerCard: Locator;
  readonly preview: Locator;
  readonly searchBox: Locator;
  readonly #hub: Hub;

  constructor(page: Page, hub: Hub) {
    this.page = page;
    this.#hub = hub;
    this.map = page.getByTestId("map");
    this.panel = page.getByTestId("zone-panel");
    this.talk = page.getByTestId("talk");
    this.dialog = page.getByRole("dialog").last();
    this.qrCode = page.getByRole("img", { name: "QR code" });
    this.markerCard = this.card("Marker");
    this.preview = page.getByRole("complementary", { name: "Import" });
    this.searchBox = page.getByRole("combobox", { name: "Search" });
  }

  async open(token = this.#hub.token): Promise<void> {
    await this.page.goto(`${this.#hub.url}/#token=${token}`);
    await this.drawn();
  }

  async drawn(): Promise<void> {
    await expect
      .poll(() =>
        this.page.evaluate(
          () => performance.getEntriesByName("map-drawn").length,
        ),
      )
      .toBe(1);
  }

  button(name: string, within: Locator | Page = this.page): Locator {
    return within.getByRole("button", { name, exact: true });
  }

  unit({ id }: { id: string }): Locator {
    return this.page.getByTestId(`unit-${id}`);
  }

  ack({ id }: { id: string }): Locator {
    return this.page.getByTestId(`ack-${id}`);
  }

  tab(name: string): Locator {
    return this.page.getByRole("tab", { name });
  }

  card(name: string): Locator {
    return this.page.getByRole("region", { name, exact: true });
  }

  option(name: string): Locator {
    return this.page.getByRole("listbox").getByRole("option", { name });
  }

  /** Takes the search box's first result. */
  async find(text: string): Promise<void> {
    await this.page.keyboard.press("Control+k");
    await this.searchBox.fill(text);
    await this.page.keyboard.press("Enter");
    await expect(this.searchBox).not.toBeFocused();
  }

  async showList(list: "Zones" | "Markers" | "Overlays"): Promise<void> {
    await this.tab("Zones").click();
    await this.radio(list).click();
  }

  tile(name: string): Locator {
    return this.page.getByRole("group", { name, exact: true });
  }

  /** Also the click after which a browser plays sound. */
  async select(talkgroup: string, modifiers: "Shift"[] = []): Promise<void> {
    await this.tile(talkgroup).getByText(talkgroup).click({ modifiers });
    await expect(this.page.getByText("Sound is off")).toBeHidden();
  }

  async openZone({ id }: { id: string }): Promise<void> {
    await this.tab("Zones").click();
    await this.page.getByTestId(`zone-${id}`).click();
  }

  /** Opens the join screen from the top bar. */
  async addPhones(): Promise<void> {
    await this.page.getByTestId("add-phones").click();
  }

  /** Reads the QR code off the screen, as a camera would. */
  async scan(): Promise<string> {
    const shot = await this.qrCode.screenshot();
    const { data, width, height } = PNG.sync.read(shot);
    const code = jsQR(new Uint8ClampedArray(data), width, height, {
      inversionAttempts: "dontInvert",
    });
    if (!code) throw new Error("The QR code cannot be read");
    return code.data;
  }

  /** On the open join screen, gets the app's link for somebody new. */
  async invite(app: string, callsign: string): Promise<string> {
    await this.radio(app).click();
    await this.radio("Somebody new").click();
    await this.dialog.getByLabel("Callsign").fill(callsign);
    return this.scan();
  }

  /** A row of the open full card, by the name of its app. */
  deviceRow(app: string): Locator {
    return this.page
      .getByRole("list", { name: "Devices" })
      .getByRole("listitem", { name: app });
  }

  /** The map paints a frame or two after it has heard of a marker, so this waits until one is under the pointer. */
  async openMarker(place: Place): Promise<void> {
    await expect(async () => {
      await this.pointAt(place);
      expect(await this.map.getAttribute("data-over-marker")).toBe("true");
    }).toPass({ timeout: 20_000 });
    await this.clickAt(place);
  }

  async view(): Promise<Place & { zoom: number }> {
    const [lat = NaN, lon = NaN, zoom = NaN] = (
      (await this.map.getAttribute("data-view")) ?? ""
    )
      .split(",")
      .map(Number);
    return { lat, lon, zoom };
  }

  async pointAt(place: Place): Promise<void> {
    // A panel that has just opened reaches the map's size, and so its centre, a frame later.
    await this.frame();
    const [view, box] = [await this.view(), await this.map.boundingBox()];
    if (!box) throw new Error("The map is not on screen");
    const [centre, at] = [
      project(view.lat, view.lon),
      project(place.lat, place.lon),
    ];
    const world = 256 * 2 ** view.zoom;
    await this.page.mouse.move(
      box.x + box.width / 2 + (at.x - centre.x) * world,
      box.y + box.height / 2 + (at.y - centre.y) * world,
      { steps: 2 },
    );
  }

  async clickAt(...places: Place[]): Promise<void> {
    for (const place of places) {
      await this.pointAt(place);
      await this.page.mouse.down();
      await this.page.mouse.up();
    }
  }

  async drag(from: Place, ...through: Place[]): Promise<void> {
    await this.pointAt(from);
    await this.page.mouse.down();
    for (const place of through) await this.pointAt(place);
    await this.frame();
    await this.page.mouse.up();
  }

  async draw(tool: "polygon" | "circle", ...places: Place[]): Promise<void> {
    await this.page.getByTestId(`tool-${tool}`).click();
    await expect(this.map).toHaveClass(/geoman-draw-cursor/);
    await this.clickAt(...places);
  }

  /** Draws with a tool from the open zone's panel, and closes the ring. */
  async amend(tool: string, first: Place, ...rest: Place[]): Promise<void> {
    await this.button(tool).click();
    await expect(this.map).toHaveClass(/geoman-draw-cursor/);
    await this.clickAt(first, ...rest, first);
  }

  radio(name: string): Locator {
    return this.page.getByRole("radio", { name, exact: true });
  }

  item(name: string): Locator {
    return this.page.getByRole("menuitem", { name });
  }

  /** Waits until the hub has taken the push. */
  async push(): Promise<void> {
    await this.page.getByTestId("push").click();
    await expect(this.page.getByTestId("preview")).toBeHidden();
  }

  async enter(label: string, value: string): Promise<void> {
    const field = this.page.getByLabel(label, { exact: true });
    await field.fill(value);
    await field.press("Enter");
  }

  async drop(name: string, content: Buffer | string): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      ({ name, base64 }) => {
        const transfer = new DataTransfer();
        transfer.items.add(
          new File(
            [Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))],
            name,
          ),
        );
        return transfer;
      },
      { name, base64: Buffer.from(content).toString("base64") },
    );
    await this.map.dispatchEvent("dragenter", { dataTransfer });
    await expect(this.page.getByText("Drop to import")).toBeVisible();
    await this.map.dispatchEvent("drop", { dataTransfer });
  }

  async previewed(): Promise<void> {
    await expect(this.preview).toHaveAttribute("data-phase", "ready");
  }

  /** Imports what is previewed, and gives what the console says of it. */
  async acceptImport(): Promise<string> {
    await this.previewed();
    const file = await this.preview.getByRole("heading").innerText();
    await this.button("Import", this.preview).click();
    return this.page
      .getByText(/^Imported /)
      .filter({ hasText: file })
      .innerText();
  }

  async holdSpace(): Promise<void> {
    await this.page.keyboard.down("Space");
    await expect(this.talk).toHaveAttribute("data-state", "talking");
  }

  private frame(): Promise<unknown> {
    return this.page.evaluate(
      () =>
        new Promise((done) =>
          requestAnimationFrame(() => requestAnimationFrame(done)),
        ),
    );
  }
}
