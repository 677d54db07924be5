// The routes of distress, readings, rules, warnings, checks and remote control.
import type * as Api from "./generated/api";
import { at, query, Routes } from "./routes";

export class SafetyRoutes extends Routes {
  /** With no member, for whoever sits at this console. */
  raiseDistress(member?: Api.MemberId) {
    return this.json<Api.Alert>("POST", "/distress", { member });
  }

  actOnAlert(id: Api.AlertId, act: "acknowledge" | "silence" | "clear") {
    return this.send("POST", at`/alerts/${id}/${act}`);
  }

  readings(id: Api.MemberId, sensor: string, limit: number) {
    return this.list<Api.Reading>(
      at`/members/${id}/readings?sensor=${sensor}&limit=${limit}`,
    );
  }

  addRule(rule: Api.RuleTerms) {
    return this.json<Api.Rule>("POST", "/rules", rule);
  }

  changeRule(id: Api.RuleId, change: Api.RuleChange) {
    return this.json<Api.Rule>("PATCH", at`/rules/${id}`, change);
  }

  removeRule(id: Api.RuleId) {
    return this.send("DELETE", at`/rules/${id}`);
  }

  dryRun(rehearsal: Api.Rehearsal) {
    return this.json<Api.DryRun>("POST", "/rules/dry-run", rehearsal);
  }

  rulePresets() {
    return this.list<Api.RulePreset>("/rule-presets");
  }

  warn(warning: Api.Warn) {
    return this.json<Api.Message>("POST", "/warnings", warning);
  }

  clips() {
    return this.list<Api.Clip>("/clips");
  }

  clip(id: Api.ClipId) {
    return this.send("GET", at`/clips/${id}`);
  }

  addClip(name: string, file: Blob) {
    return this.json<Api.Clip>("POST", at`/clips?name=${name}`, file);
  }

  keepAsClip(name: string, transmission: Api.TransmissionId) {
    return this.json<Api.Clip>(
      "POST",
      `/clips?${query({ name, transmission })}`,
    );
  }

  auditionClip(id: Api.ClipId) {
    return this.send("POST", at`/clips/${id}/audition`);
  }

  removeClip(id: Api.ClipId) {
    return this.send("DELETE", at`/clips/${id}`);
  }

  checkWelfare(question: Api.Question) {
    return this.json<Api.Check>("POST", "/checks", question);
  }

  callTheRoll(question: Api.Question) {
    return this.json<Api.Check>("POST", "/roll-calls", question);
  }

  evacuate(zone: Api.ZoneId, order: Api.EvacuationOrder) {
    return this.json<Api.Check>("POST", at`/zones/${zone}/evacuation`, order);
  }

  answerCheck(id: Api.CheckId, reply: Api.CheckReply) {
    return this.send("POST", at`/checks/${id}/answers`, reply);
  }

  closeCheck(id: Api.CheckId) {
    return this.send("POST", at`/checks/${id}/close`);
  }

  openRemote(id: Api.MemberId, request: Api.RemoteRequest) {
    return this.send("POST", at`/members/${id}/remote`, request);
  }

  closeRemote(id: Api.MemberId) {
    return this.send("DELETE", at`/members/${id}/remote`);
  }

  orderDevice(id: Api.DeviceId, order: Api.DeviceOrder) {
    return this.send("POST", at`/devices/${id}/orders`, { order });
  }
}
