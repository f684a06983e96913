import { quote, TempogramError } from '../base/errors.ts';
import { decodeBytes } from '../ingest/byte-text.ts';
import type { Plan } from '../ingest/plan.ts';
import { openInput } from './input.ts';

const MAX_PLAN_SIZE = 2 ** 20;

export async function loadPlan(path: string): Promise<Plan> {
  let text = '';
  for await (const chunk of (await openInput(path)).chunks) {
    if ((text += chunk).length > MAX_PLAN_SIZE)
      throw new TempogramError('invalid-plan', `${quote(path)} is not a plan: the limit is 1 MiB`);
  }
  try {
    return JSON.parse(decodeBytes(text)) as Plan;
  } catch (error) {
    throw new TempogramError('invalid-plan', `${quote(path)} is not a plan: ${(error as Error).message}`);
  }
}
