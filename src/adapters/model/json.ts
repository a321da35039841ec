/** Undefined for anything but JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Also takes JSON in a fence or after a local model's thoughts. Only the outer fence goes: patches hold fences. */
export function parseModelJson(content: string): unknown {
  const answer = content.replace(/^\s*<think>[^]*?<\/think>/, "").trim();
  const fenced = answer.startsWith("```") && answer.endsWith("```");
  return parseJson(fenced ? answer.slice(0, -3).replace(/^```\w*/, "") : answer);
}
