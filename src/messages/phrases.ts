// Pieces of regular expressions, which the readers of spreadsheets set into their own.
// They are in lower case unless it says otherwise. Spaces and punctuation count.

export type Phrase =
  // In headings.
  | 'weight' // One plain word, which "kg/pc" leaves out.
  | 'shortWeight' // The same, cut short: "Wt unit".
  | 'temperature' // One plain word, which "Pouring °C" leaves out.
  | 'otherThing' // In brackets, it makes another thing of a heading: "Qty (shipped)".
  | 'ofPattern' // "Due (pattern)" is no due date.
  | 'ofDelivery' // "Earliest (delivery)" is no start.
  | 'linePrefix' // What Odoo puts before the fields of a line.
  | 'dateGroup' // The upper of two rows of headings: "Dates" over "Ordered".
  | 'ordered' // The lower one.
  | 'price' // Anywhere in the heading of a price.
  | 'weeks' // Anywhere in a heading over week numbers.
  | 'dayLetters' // As in "dd/mm/yyyy".
  | 'yearLetters'
  | 'perMany' // Before the figure in "kg per 100 pcs".
  | 'manyPieces' // After it.
  // Units. The first seven are whole spellings.
  | 'kg'
  | 'g'
  | 't'
  | 'lb'
  | 'tons' // Of unknown size.
  | 'celsius'
  | 'fahrenheit'
  | 'degrees'
  | 'hours'
  | 'per'
  | 'each' // After a unit in a heading: "g each".
  | 'eachInCell' // How that starts in a cell: "kg ea".
  | 'in' // Before a unit: "in kg".
  | 'inHeading' // The same, but known in headings only.
  | 'unspacedUnit' // A unit in a heading that is not just one word in Latin letters.
  | 'unitOrWord' // No unit where a word follows: "Weight to pour".
  | 'materialUnit' // The end of a heading such as "Price per tonne".
  // In a title or footer that states the unit: "Weights are in short tons".
  | 'weights'
  | 'are'
  | 'noUnit' // Straight after "weight", it is no unit.
  | 'kindOfTon'
  | 'statedUnit' // It needs no "weights" before it.
  | 'otherFigure' // A sum or a price, which has a unit of its own.
  // In dates.
  | 'beforeTime'
  | 'afterTime'
  | 'weekdayBefore'
  | 'weekdayAfter'
  | 'afterYear' // As in 2027年3月9日.
  | 'afterMonth'
  | 'afterDay'
  | 'beforeWeek' // As in 第9周.
  | 'afterWeek'
  | 'ordinal' // As in "9th of March".
  | 'ofMonth'
  | 'monthBeforeYear' // How a month starts that no day ever follows: "Okt 27" is a year.
  // In other cells.
  | 'totalAnywhere' // Like `total`, where no spaces part the words.
  | 'bareTotal' // It marks a total even in a row that looks like an order.
  | 'firmLikeTotal' // A word for a total that is also a firm's name.
  | 'footer' // Anywhere in the head or foot of a printed page.
  | 'formulaError' // After the #, in capitals.
  | 'nothing'
  | 'undecided'
  | 'about' // Before a rough figure.
  | 'beforeGrade' // In capitals: "CLASS A".
  | 'afterGrade'
  // In sheets of materials and limits.
  | 'noContent'
  | 'upTo' // "3.2 to 3.6".
  | 'atLeast'
  | 'atMost'
  // In price and carbon files.
  | 'noPrice'
  | 'kwh'
  | 'mwh'
  | 'cents' // The hundredth of any currency.
  | 'euro'
  | 'sterling'
  | 'yuan'
  | 'cet' // Central European Time: one plain word in capitals.
  | 'cest'; // Its summer time.
