/** Undefined for anything but JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Also takes JSON after a local model's thoughts, or in a fence with or without a remark around it. Only the
 * outer fence goes: patches hold fences.
 */
export function parseModelJson(content: string): unknown {
  // Some chat templates write the opening tag themselves.
  const answer = /^\s*(```|\{)/.test(content) ? content : content.replace(/^[^]*?<\/think>/, "");
  const fenced = answer.slice(answer.indexOf("```"), answer.lastIndexOf("```"));
  return parseJson(answer.trim()) ?? parseJson(fenced.replace(/^```\w*/, ""));
}
