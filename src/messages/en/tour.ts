import { number } from '../format';

export const tour = {
  name: 'Tour',
  start: 'Take a short tour',
  place: (step: number, steps: number): string => `${number(step)} of ${number(steps)}`,
  next: 'Next',
  back: 'Back',
  skip: 'Skip the tour',
  finish: 'Finish',
  away: 'Look around as you like. The tour waits at this step.',
  resume: 'Back to the tour',
  scenarios: { demo: 'Tour: steel foundry', whatIf: 'Tour: with a second furnace' },
  steps: {
    today: {
      title: 'The day at a glance',
      text: 'One plan for a made-up steel foundry: what will be late and why, and today’s work. Your orders come from a spreadsheet, and never leave the device.',
    },
    melt: {
      title: 'The weeks ahead, heat by heat',
      text: 'Each bar is one heat, placed so that as few lines as possible are late. Tap a day for its cards. Every late line gets a reason and a remedy.',
    },
    treat: {
      title: 'Full loads for heat treatment',
      text: 'Castings share a load when they cool the same way and soak at nearly the same temperature. Urgent work goes first.',
    },
    grind: {
      title: 'A fair share for every grinder',
      text: 'Each bar is one grinder’s work, by effort and within their skill. When someone is out, one tap shares it out again.',
    },
    schedule: {
      title: 'Fast, on time or cheap?',
      text: 'Each dot is a schedule for the whole shop, and none is best at everything. Tap one, and find its Gantt chart below.',
    },
    change: {
      title: 'What if there were a second furnace?',
      text: 'The tour has added one in a copy, and planned it again. See how many fewer lines are late, and which dates move. The original stays as it was.',
    },
    compare: {
      title: 'What the second furnace brings',
      text: 'Both are planned several times, to tell a gain from luck. Delivery comes first, then the cost. Below are the orders whose dates move.',
    },
  },
};
