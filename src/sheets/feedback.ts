import type { Question } from './reading';

/** What the steps of one reading have to tell the user, each thing once. */
export class Feedback {
  readonly questions: Question[] = [];
  readonly notes = new Set<string>();
  private readonly asked = new Set<string>();

  /** Only the first question on a `topic` is kept. */
  ask(question: Question, topic = question.text): void {
    if (!this.asked.has(topic)) this.questions.push(question);
    this.asked.add(topic);
  }

  note(sentence: string): void {
    this.notes.add(sentence);
  }
}
