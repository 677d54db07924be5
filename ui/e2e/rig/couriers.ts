// Stand-ins on loopback for a mail server and an SMS provider, which keep what they are given.
import { once } from "node:events";
import { createServer as createWebServer } from "node:http";
import { createServer, type AddressInfo, type Server } from "node:net";
import { createInterface } from "node:readline";
import { json } from "node:stream/consumers";

interface Text {
  to: string;
  text: string;
}

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** They end with the process. `config` is the TOML that points a hub at them. */
export async function startCouriers() {
  const mailLines: string[] = [];
  const texts: Text[] = [];
  const mail = createServer((socket) => {
    let inMessage = false;
    socket.on("error", () => socket.destroy()).write("220 ready\r\n");
    createInterface(socket).on("line", (line) => {
      mailLines.push(line);
      if (inMessage && line !== ".") return;
      inMessage = line === "DATA";
      socket.write(inMessage ? "354 go on\r\n" : "250 ok\r\n");
    });
  });
  const sms = createWebServer(async (request, response) => {
    texts.push((await json(request)) as Text);
    response.end();
  });
  const config = `
[email]
server = "${await listen(mail)}"
security = "plain"
from = "dispatch@rescue.example"
[sms]
url = "http://${await listen(sms)}"
json = { to = "{to}", text = "{text}" }
`;
  return { config, mailLines, texts };
}
