// Reads what an action writes, by the rules of the Actions runner.

export type Command = { name: string; properties: Record<string, string>; message: string };

const KNOWN = new Set([
  ...["error", "warning", "notice", "debug", "group", "endgroup", "echo", "stop-commands"],
  ...["add-mask", "add-matcher", "remove-matcher", "add-path", "set-env", "set-output", "save-state"],
]);

/** `::name` counts after leading white space, and the older `##[name]` anywhere in a line. */
const FORMS = [
  {
    pattern: /^\s*::(.*?)::(.*)$/s,
    separator: ",",
    inProperty: /%(0D|0A|3A|2C|25)/g,
    inMessage: /%(0D|0A|25)/g,
  },
  {
    pattern: /##\[([^\]]*)\](.*)$/s,
    separator: ";",
    inProperty: /%(0D|0A|3B|5D|25)/g,
    inMessage: /%(0D|0A|3B|5D|25)/g,
  },
];

function parseLine(line: string, isKnown: (name: string) => boolean): Command | undefined {
  for (const { pattern, separator, inProperty, inMessage } of FORMS) {
    const [, head = "", message = ""] = pattern.exec(line) ?? [];
    const [name = "", ...rest] = head.split(" ");
    if (!isKnown(name)) continue;
    const properties = rest
      .join(" ")
      .split(separator)
      .map((pair) => /^([^=]+)=(.+)$/s.exec(pair.trimStart()))
      .flatMap((pair) => (pair ? [[pair[1], pair[2]!.replace(inProperty, decodeURIComponent)]] : []));
    return {
      name,
      properties: Object.fromEntries(properties),
      message: message.replace(inMessage, decodeURIComponent),
    };
  }
  return undefined;
}

export function parseCommands(output: string) {
  const commands: Command[] = [];
  let resumeToken: string | undefined;
  for (const line of output.split(/\r\n|\r|\n/)) {
    const command = parseLine(line, (name) =>
      resumeToken ? name === resumeToken : KNOWN.has(name.toLowerCase()),
    );
    if (!command) continue;
    if (!resumeToken) commands.push(command);
    resumeToken = command.name === "stop-commands" ? command.message : undefined;
  }
  return commands;
}

export function parseOutputs(file: string) {
  const outputs: Record<string, string> = {};
  const lines = file.split(/\r?\n/);
  for (let index = 0; index < lines.length; index++) {
    if (lines[index] === "") continue;
    const [, name, operator, value] = /^(.+?)(=|<<)(.*)$/.exec(lines[index]!) ?? [];
    const end = operator === "<<" ? lines.indexOf(value!, index + 1) : index;
    if (!name || end < 0) throw new Error(`Invalid format in GITHUB_OUTPUT: ${lines[index]}`);
    outputs[name] = operator === "<<" ? lines.slice(index + 1, end).join("\n") : value!;
    index = end;
  }
  return outputs;
}
