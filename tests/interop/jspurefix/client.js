// A jspurefix initiator. It sends each line of standard input, {"type": "D", "body": {...}}, and
// prints each application message as jspurefix parsed it. Its argument is its settings, as JSON.
require("reflect-metadata");
const readline = require("node:readline");
const { AsciiSession, EmptyLogFactory, SessionLauncher } = require("jspurefix");

const print = (value) => console.log(JSON.stringify(value));

class Client extends AsciiSession {
  constructor(config) {
    super(config);
  }

  onReady() {
    const lines = readline.createInterface({ input: process.stdin });
    lines.on("line", (line) => {
      const { type, body } = JSON.parse(line);
      this.send(type, { ...body, TransactTime: new Date() });
    });
    lines.on("close", () => this.done());
    print({ ready: true });
  }

  onApplicationMsg(type, view) {
    print({ type, body: view.toObject() });
  }

  onLogon() {
    return true;
  }

  onDecoded() {}

  onEncoded() {}

  onStopped() {}
}

class Launcher extends SessionLauncher {
  makeFactory() {
    return { makeSession: (config) => new Client(config) };
  }
}

new Launcher(JSON.parse(process.argv[2]), null, new EmptyLogFactory()).run().then(
  () => process.exit(0),
  (error) => {
    console.error(error);
    process.exit(1);
  },
);
