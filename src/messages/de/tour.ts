import type { Messages } from '..';
import { number } from '../format';

export const tour: Messages['tour'] = {
  name: 'Rundgang',
  start: 'Kurzer Rundgang',
  place: (step, steps) => `${number(step)} von ${number(steps)}`,
  next: 'Weiter',
  back: 'Zurück',
  skip: 'Überspringen',
  finish: 'Fertig',
  away: 'Sehen Sie sich in Ruhe um. Der Rundgang wartet bei diesem Schritt.',
  resume: 'Zum Rundgang',
  scenarios: { demo: 'Rundgang: Stahlgießerei', whatIf: 'Rundgang: mit zweitem Ofen' },
  steps: {
    today: {
      title: 'Der Tag auf einen Blick',
      text: 'Ein Plan für eine fiktive Stahlgießerei: was sich warum verspätet, und die Arbeit von heute. Ihre Aufträge kommen aus einer Tabelle und verlassen das Gerät nie.',
    },
    melt: {
      title: 'Die nächsten Wochen, Charge für Charge',
      text: 'Jeder Balken ist eine Charge, geplant für möglichst wenige Verspätungen. Tippen Sie auf einen Tag. Zu jeder Verspätung gibt es Grund und Abhilfe.',
    },
    treat: {
      title: 'Volle Öfen in der Wärmebehandlung',
      text: 'Gussteile teilen sich eine Ladung, wenn sie gleich abkühlen und fast dieselbe Haltetemperatur haben. Dringendes geht vor.',
    },
    grind: {
      title: 'Gerecht verteilte Putzarbeit',
      text: 'Jeder Balken ist die Arbeit eines Putzers, nach Aufwand und Können. Fehlt jemand, verteilt ein Tippen sie neu.',
    },
    schedule: {
      title: 'Schnell, pünktlich oder günstig?',
      text: 'Jeder Punkt ist ein Terminplan für den ganzen Betrieb, und keiner ist in allem der beste. Tippen Sie einen an: Seine Plantafel steht darunter.',
    },
    change: {
      title: 'Was wäre mit einem zweiten Ofen?',
      text: 'Der Rundgang hat in einer Kopie einen hinzugefügt und neu geplant. Sie sehen, wie der Verzug sinkt und welche Termine vorrücken. Das Original bleibt, wie es war.',
    },
    compare: {
      title: 'Was der zweite Ofen bringt',
      text: 'Beide werden mehrmals geplant, um Gewinn von Zufall zu trennen. Oben steht die Lieferung, dann die Kosten, darunter die verschobenen Termine.',
    },
  },
};
