// Questions about a scenario that take several plans to answer, and leave the scenario as it is.
import type { Day } from '../../foundry/calendar';
import type { Scenario } from '../../foundry/scenario';
import type { PlannerName } from '../../planners';
import type { Control, Solve } from '../../planners/planner';
import type { Delivery, Enquiry } from './enquiry/delivery';
import type { Limits } from './limits/answer';

export interface Questions {
  limits: { asked: undefined; answer: Limits };
  enquiry: { asked: Enquiry; answer: Delivery };
}

export type QuestionName = keyof Questions;
export type Asked<Name extends QuestionName> = Questions[Name]['asked'];
export type Answer<Name extends QuestionName> = Questions[Name]['answer'];

/** `best` gives the answer so far, where there is such a thing. */
export interface AnswerControl<Result> extends Omit<Control<Result>, 'onProgress'> {
  onProgress?: (spent: number, best?: () => Result) => void;
}

interface Question<Name extends QuestionName> {
  /** The planner whose kernel it needs. */
  planner: PlannerName;
  answer(
    scenario: Scenario,
    today: Day,
    asked: Asked<Name>,
    solve: Solve,
    control: AnswerControl<Answer<Name>>,
  ): Promise<Answer<Name>>;
}

export const QUESTIONS: { [Name in QuestionName]: Question<Name> } = {
  limits: {
    planner: 'melt',
    answer: async (scenario, today, _, ...search) =>
      (await import('./limits/answer')).findLimits(scenario, today, ...search),
  },
  enquiry: {
    planner: 'shop',
    answer: async (...all) => (await import('./enquiry/answer')).findDelivery(...all),
  },
};
