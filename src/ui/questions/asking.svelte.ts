import { askInWorkers } from '../../engine/page';
import type { Day } from '../../foundry/calendar';
import { STATE_PARTS } from '../../foundry/scenario';
import type { Answer, Asked, QuestionName } from '../../plan/questions';
import type { SavedScenario } from '../../store/saved';
import { messageOf } from '../shell/toasts.svelte';
import { today } from '../shell/today.svelte';
import { workspace } from '../shell/workspace.svelte';

interface Attempt<Result> {
  scenario: SavedScenario;
  day: Day;
  /** Missing once it has ended. */
  stopper?: AbortController;
  answer?: Result;
  error?: string;
  /** The answer before this one, to the same scenario. */
  earlier?: Result;
}

/** The latest asking of one question. Its answer is not stored, and shows only while the scenario is as it was. */
export class Asking<Name extends QuestionName> {
  spent = $state(0);
  /** The search is stopped, and its last word is still on its way. */
  private stopping = $state(false);
  private latest = $state.raw<Attempt<Answer<Name>>>();

  constructor(private readonly question: Name) {}

  get running(): boolean {
    return !!this.valid?.stopper && !this.stopping;
  }

  /** The answer so far, while there is a search. */
  get answer(): Answer<Name> | undefined {
    return this.valid?.answer;
  }

  /** Also while another asking runs, or has failed. */
  get lastAnswer(): Answer<Name> | undefined {
    return this.answer ?? this.valid?.earlier;
  }

  get error(): string | undefined {
    return this.valid?.error;
  }

  async ask(asked: Asked<Name>): Promise<void> {
    this.stop();
    const stopper = new AbortController();
    const subject = { scenario: workspace.current!, day: today(), earlier: this.lastAnswer };
    const isLatest = (): boolean => this.latest?.stopper === stopper;
    this.latest = { ...subject, stopper };
    this.spent = 0;
    this.stopping = false;
    const onProgress = (spent: number, answer?: Answer<Name>): void => {
      if (!isLatest()) return;
      if (!this.valid) return stopper.abort();
      this.spent = spent;
      if (answer) this.latest = { ...subject, stopper, answer };
    };
    const result = await askInWorkers(
      this.question,
      subject.scenario,
      subject.day,
      asked,
      stopper.signal,
      onProgress,
    ).then(
      (answer) => ({ answer }),
      (error: unknown) => ({ error: messageOf(error) }),
    );
    if (isLatest()) this.latest = { ...subject, ...result };
  }

  stop(): void {
    this.stopping = true;
    this.latest?.stopper?.abort();
  }

  private get valid(): Attempt<Answer<Name>> | undefined {
    const [{ latest }, now] = [this, workspace.current];
    const holds =
      now && latest?.day === today() && STATE_PARTS.every((part) => latest.scenario[part] === now[part]);
    return holds ? latest : undefined;
  }
}
