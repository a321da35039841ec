import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";

/** By GitHub's own parser. */
export async function faultsOf(content: string) {
  const { value, context } = parseWorkflow({ name: "workflow.yml", content }, new NoOperationTraceWriter());
  const converted = value && (await convertWorkflowTemplate(context, value));
  return [
    ...context.errors.getErrors().map(({ message }) => message),
    ...(converted?.errors ?? []).map(({ Message }) => Message),
  ];
}
