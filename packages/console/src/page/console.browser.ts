/** The console's script: the frame around the workspace, and the state of the connection. */
import { counted } from "@vgcs/report/browser";
import { fill, h, themeButton } from "@vgcs/web/browser";
import { Connection } from "./connection";
import { button, form } from "./controls";
import { installKeys } from "./keys";
import { Workspace } from "./workspace";

const COMPLAINT_TIME = 8000;

let workspace: Workspace | undefined;
let complaintTimer: number | undefined;

const title = h("h1", {}, "vgcs console");
const about = h("span.muted.spacer");
const status = h("span.badge", { role: "status", "aria-label": "Connection" }, "Connecting");
const recorded = h("span.muted");
const notice = h("p.notice", { role: "alert", hidden: true });
const complaint = h("p.complaint", { role: "alert", hidden: true });
const panels = h("div.panels");
const saveKey = button("Save scenario", save, "Download what was done, for vgcs run (S)");
const help = installKeys(() => workspace, save);

const token = h("input", { type: "password", required: true, "aria-label": "Lab token", autocomplete: "off" });
const tokenHint = h("p.muted");
const submitToken = () => {
  gate.close();
  connection.useToken(token.value.trim());
  token.value = "";
};
const gate = h(
  "dialog",
  { "aria-label": "This lab needs its token", oncancel: (event) => event.preventDefault() },
  h("h1", {}, "This lab needs its token"),
  tokenHint,
  form(submitToken, token, h("button.primary", { type: "submit" }, "Connect")),
);

function complain(text: string): void {
  complaint.textContent = text.charAt(0).toUpperCase() + text.slice(1);
  complaint.hidden = false;
  clearTimeout(complaintTimer);
  complaintTimer = window.setTimeout(() => (complaint.hidden = true), COMPLAINT_TIME);
}

function showStatus(word: string, tone: "good" | "warn", text?: string): void {
  if (status.textContent !== word) status.textContent = word;
  if (notice.textContent !== (text ?? "")) notice.textContent = text ?? "";
  status.className = `badge ${tone}`;
  notice.hidden = text === undefined;
  panels.classList.toggle("stale", tone === "warn");
}

function save(): void {
  const download = (text = "") => {
    const href = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
    h("a", { href, download: `${workspace?.hello.name}-session.yaml` }).click();
    setTimeout(() => URL.revokeObjectURL(href), COMPLAINT_TIME);
  };
  connection.request({ type: "save" }).then(download, (error: Error) => complain(error.message));
}

const connection: Connection = new Connection({
  hello(hello) {
    const { run, name, attached, header, terminals } = hello;
    if (workspace?.hello.run !== run) {
      workspace?.close();
      workspace = new Workspace(hello, connection, complain);
      fill(panels, ...workspace.elements);
    }
    const sizes = [
      counted(Object.keys(header.elements).length, "element"),
      counted(Object.keys(header.cells).length, "cell"),
    ];
    about.textContent = [attached ? "attached lab" : "local lab", ...sizes, counted(terminals, "terminal")].join(" · ");
    title.textContent = name;
    document.title = `${name} · vgcs console`;
    workspace.look();
  },
  update(update) {
    workspace?.take(update);
    const { actions = 0, full = false } = workspace?.state?.recorded ?? {};
    recorded.textContent = `${counted(actions, "action")} recorded${full ? ", which is the limit" : ""}`;
    showStatus("Live", "good", workspace?.state?.network.trouble);
  },
  lost: (why) => showStatus(workspace ? "Reconnecting" : "Connecting", "warn", `${why} Trying again…`),
  needsToken(wasWrong) {
    showStatus("Locked", "warn");
    tokenHint.textContent = wasWrong ? "That is not the token." : "It is what VGCS_TOKEN was for vgcs up.";
    gate.showModal();
  },
});

const keysKey = button("Keys", () => help.showModal(), "The keyboard's shortcuts (?)");
const topBar = h("header.topbar", {}, title, status, about, recorded, saveKey, keysKey, themeButton());
complaint.onclick = () => (complaint.hidden = true);
fill(document.body, topBar, notice, panels, complaint, help, gate);
void connection.open();
