import type { Day } from '../../foundry/calendar';
import { STATE_PARTS } from '../../foundry/scenario';
import type { OnePlan } from '../../plan/one-plan';
import type { Inquiry, Subject } from '../../plan/questions/question';
import { planOf, type SavedScenario } from '../../store/saved';
import { trialsOn } from '../compare/trials';
import { planning } from '../shell/planning.svelte';
import { messageOf } from '../shell/toasts.svelte';
import { today } from '../shell/today.svelte';
import { workspace } from '../shell/workspace.svelte';

interface Attempt<Answer> {
  scenario: SavedScenario;
  day: Day;
  /** The plan that the answer is measured against. Missing until there is one. */
  plan?: OnePlan;
  /** Missing once it has ended. */
  stopper?: AbortController;
  answer?: Answer;
  error?: string;
}

/** The latest asking of one question. Its answer is not stored, and shows only while the scenario and its plan are as they were. */
export class Asking<Answer> {
  spent = $state(0);
  private latest = $state.raw<Attempt<Answer>>();

  get running(): boolean {
    return !!this.valid?.stopper;
  }

  /** The scenario's own plan is being brought up to date, which every answer starts from. */
  get waiting(): boolean {
    return this.running && !this.valid?.plan;
  }

  /** The answer so far, while there is a search or after a stop. */
  get answer(): Answer | undefined {
    return this.valid?.answer;
  }

  get error(): string | undefined {
    return this.valid?.error;
  }

  async ask(find: (subject: Subject, inquiry: Inquiry<Answer>) => Promise<Answer>): Promise<void> {
    this.stop();
    const stopper = new AbortController();
    const [scenario, day] = [workspace.current!, today()];
    const update = (change: Partial<Attempt<Answer>>): void => {
      if (this.latest?.stopper === stopper) this.latest = { ...this.latest, ...change };
    };
    this.latest = { scenario, day, stopper };
    this.spent = 0;
    try {
      await planning.upToDate();
      if (this.valid?.stopper !== stopper) return;
      const plan = planOf(workspace.current!);
      if (!plan || planning.outdated) return update({ error: planning.error });
      update({ plan });
      const answer = await find(
        { scenario, today: day, plan },
        {
          run: trialsOn(day, stopper.signal),
          onProgress: (spent) => (this.valid?.stopper === stopper ? (this.spent = spent) : stopper.abort()),
          onAnswer: (answer) => update({ answer }),
        },
      );
      update({ answer });
    } catch (error) {
      if (!stopper.signal.aborted) update({ error: messageOf(error) });
    } finally {
      update({ stopper: undefined });
    }
  }

  stop(): void {
    this.latest?.stopper?.abort();
    this.latest &&= { ...this.latest, stopper: undefined };
  }

  private get valid(): Attempt<Answer> | undefined {
    const [{ latest }, now] = [this, workspace.current];
    const holds =
      now &&
      latest?.day === today() &&
      latest.scenario.id === now.id &&
      STATE_PARTS.every((part) => latest.scenario[part] === now[part]) &&
      (!latest.plan || latest.plan.outlook === planOf(now)?.outlook);
    return holds ? latest : undefined;
  }
}
