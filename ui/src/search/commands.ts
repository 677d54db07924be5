// Every dialog and tool that a dispatcher has, by name. None of them sends anything by itself.
import {
  BookUser,
  ClipboardCheck,
  CloudDownload,
  Copy,
  FileUp,
  FlagTriangleRight,
  Headset,
  HeartPulse,
  IdCard,
  KeyRound,
  Link2,
  List,
  ListChecks,
  ListPlus,
  LockKeyhole,
  LogIn,
  Map as MapIcon,
  Megaphone,
  Mic,
  Moon,
  QrCode,
  Radio,
  RotateCcw,
  Satellite,
  Scan,
  ScanEye,
  Settings,
  Siren,
  Sun,
  TriangleAlert,
  UserPlus,
  Users,
  Workflow,
  type IconNode,
} from "lucide";
import { selectedOrEveryone } from "../selectors/audiences";
import type { MenuItem } from "../controls/menu";
import { wishFor } from "../directory/wish";
import { exportItems } from "../exports/items";
import { extentOfEverything } from "../map/extent";
import { TOOLS } from "../map/tools";
import { mapStyle } from "../maps/look.svelte";
import { copyCoordinate } from "../notation/copy";
import { formatItems, unitItems } from "../notation/items";
import { rosterItems } from "../roster-files/items";
import type { Desk, OpenDialog } from "../shell/desk.svelte";
import type { Tab } from "../shell/preferences.svelte";
import { keysOf } from "../shell/tables";

export interface Command extends MenuItem {
  /** Other words by which it is found. */
  also?: string;
}

function command(
  label: string,
  icon: IconNode,
  act: () => unknown,
  also?: string,
): Command {
  return { label, icon, act, also };
}

function dialogs(desk: Desk): Command[] {
  const who = selectedOrEveryone(desk.selection.ids);
  const open = (dialog: OpenDialog) => () => (desk.dialog = dialog);
  const settings = open({ kind: "settings" });
  const zone = desk.zoning.open;
  return [
    command(
      "Roll call…",
      ClipboardCheck,
      open({ kind: "ask", asking: "roll_call", who }),
      "par accountability",
    ),
    command(
      "Welfare check…",
      HeartPulse,
      open({ kind: "ask", asking: "welfare", who }),
    ),
    command(
      "Send a warning…",
      TriangleAlert,
      open({ kind: "warn", to: who }),
      "alert",
    ),
    ...(zone
      ? [
          command(
            `Evacuate ${zone.name}…`,
            Siren,
            open({ kind: "evacuate", zone: zone.id }),
          ),
        ]
      : []),
    command(
      "Add phones…",
      QrCode,
      open({ kind: "join", member: null }),
      "join invite qr code tak tracker",
    ),
    command(
      "Add a member…",
      UserPlus,
      open({ kind: "member", member: null }),
      "new unit",
    ),
    command(
      "Add a talkgroup…",
      Radio,
      open({ kind: "talkgroup", talkgroup: null }),
      "new channel",
    ),
    command("Patch talkgroups…", Link2, open({ kind: "patches" })),
    command(
      "Add a rule…",
      Workflow,
      open({ kind: "presets" }),
      "new automation",
    ),
    command(
      "Recorded warnings…",
      Mic,
      () => (desk.clips.managing = true),
      "clips",
    ),
    command(
      "A zone with no shape…",
      Users,
      open({ kind: "who", zone: null }),
      "selector agency skill rank",
    ),
    command(
      "Sound and keys…",
      Headset,
      open({ kind: "sound" }),
      "microphone speaker audio",
    ),
    command(
      "Maps and layers…",
      MapIcon,
      open({ kind: "maps" }),
      "choose basemap online wms tiles addresses",
    ),
    command(
      "Keep this area offline…",
      CloudDownload,
      open({ kind: "keep-area" }),
      "download map",
    ),
    command("Day map", Sun, () => (mapStyle.value = "day"), "light style"),
    command("Night map", Moon, () => (mapStyle.value = "night"), "dark style"),
    ...rosterItems(desk).map((item) => ({
      ...item,
      also: "members spreadsheet excel",
    })),
    command(
      "My passwords…",
      KeyRound,
      open({ kind: "passwords", member: desk.picture.meId ?? "" }),
      "account",
    ),
    command(
      "Sign-ins…",
      LogIn,
      open({ kind: "accounts" }),
      "accounts pin revoke",
    ),
    command("GPS receiver…", Satellite, settings, "gpsd nmea serial"),
    command("Settings…", Settings, settings, "agency safety sign out"),
  ];
}

function people(desk: Desk): Command[] {
  const { picture, selection, incidents, channels } = desk;
  const open = (dialog: OpenDialog) => () => (desk.dialog = dialog);
  const directory = open({ kind: "directory", wish: wishFor() });
  const talkgroup = channels.selected;
  return [
    command("Directory…", BookUser, directory, "people cards nearest view as"),
    command(
      "Print badges…",
      IdCard,
      selection.ids.size > 0
        ? open({ kind: "badges", members: [...selection.ids] })
        : directory,
      "id cards",
    ),
    command(
      "Disclosure…",
      LockKeyhole,
      open({ kind: "disclosure" }),
      "privacy who sees switch",
    ),
    ...(picture.me?.role === "admin"
      ? [command("Card fields…", ListPlus, open({ kind: "own-fields" }), "own")]
      : []),
    command(
      "Open an incident…",
      FlagTriangleRight,
      open({ kind: "incident", incident: null }),
      "new",
    ),
    command(
      "Incidents…",
      FlagTriangleRight,
      open({ kind: "incidents" }),
      "closed reopen",
    ),
    ...incidents.open
      .slice(0, 1)
      .map((incident) =>
        command(
          "Check-in board",
          LogIn,
          () => desk.showIncident(incident),
          "scene severity close incident",
        ),
      ),
    ...(talkgroup
      ? [
          command(
            `Invite to ${talkgroup.name}…`,
            UserPlus,
            open({ kind: "door", talkgroup: talkgroup.id }),
            "guest link delegate admit",
          ),
        ]
      : []),
  ];
}

function radio({ signals, selection, channels, recall }: Desk): Command[] {
  const aim = (turn: () => void) => () => {
    selection.clear();
    turn();
  };
  return [
    command("Evacuation signal…", Siren, () => signals.arm(true), "evacuate"),
    command(
      "All-call",
      Megaphone,
      aim(() => (channels.allCall = true)),
      "talk everyone",
    ),
    command(
      "Multi-select talkgroups",
      ListChecks,
      aim(() => channels.setMultiSelect(true)),
    ),
    command(
      "Play the last call",
      RotateCcw,
      () => recall.playLast(),
      "recall replay",
    ),
  ];
}

function map(desk: Desk): Command[] {
  const { steering, zoning, picture, toasts } = desk;
  const tools = keysOf(TOOLS).flatMap((name) => {
    const tool = TOOLS[name];
    return "label" in tool && name !== "select"
      ? [command(tool.label, tool.icon, () => (steering.tool = name), "tool")]
      : [];
  });
  const fromView = (following: boolean) => () =>
    steering.bounds && zoning.createFromView(steering.bounds, following);
  return [
    ...tools,
    command("A zone from this view", ScanEye, fromView(false)),
    command("A zone that follows this view", ScanEye, fromView(true)),
    command(
      "Fit everything",
      Scan,
      () => steering.show(extentOfEverything(picture)),
      "zoom",
    ),
    command(
      "Import a file…",
      FileUp,
      () => desk.intake.browse(),
      "open geojson kml kmz shapefile gpx csv cap",
    ),
    ...exportItems(desk),
    command(
      "Copy the map's centre",
      Copy,
      () => copyCoordinate(toasts, steering.centre),
      "coordinate position",
    ),
    ...formatItems(steering.centre).map((item) => ({
      ...item,
      label: `Coordinates: ${item.label}`,
      also: "format",
    })),
    ...unitItems(),
  ];
}

function lists(desk: Desk): Command[] {
  const tab = (id: Tab) => () => (desk.preferences.kept.tab = id);
  const pages = {
    units: tab("units"),
    zones: () => desk.showList("zones"),
    markers: () => desk.showList("markers"),
    overlays: () => desk.showList("overlays"),
    messages: tab("messages"),
    checks: () => desk.showSafety("checks"),
    warnings: () => desk.showSafety("warnings"),
    rules: () => desk.showSafety("rules"),
    log: tab("log"),
  };
  return keysOf(pages).map((page) =>
    command(`Show the ${page}`, List, pages[page], "list"),
  );
}

export function commandsOf(desk: Desk): Command[] {
  return [map, dialogs, people, radio, lists].flatMap((group) => group(desk));
}
