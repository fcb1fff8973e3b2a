// Advice for whoever writes a condition. Production builds leave it out, and give the path and value.

const OPERATORS =
  '$eq, $ne, $lt, $lte, $gt, $gte, $in, $nin, $all, $size, $regex, $options, $elemMatch, $exists, $sameText';

/** What would be right, for an operator or another part of a condition. */
export function conditionHint(topic: string): string {
  switch (topic) {
    case 'logic':
      return 'Name fields, with one rule for each alternative.';
    case 'tests':
      return 'A condition needs at least one test.';
    case 'value':
      return 'Use text, a number, a boolean, a date, null or user(). Write a RegExp with $regex.';
    case '$in':
    case '$nin':
    case '$all':
      return 'Use a list.';
    case '$lt':
    case '$lte':
    case '$gt':
    case '$gte':
      return 'Use a number, text or date.';
    case '$size':
      return 'Use a whole number.';
    case '$regex':
      return 'Use a valid pattern as text, with $options from i, m, s and u.';
    case '$options':
      return 'It needs $regex.';
    case '$exists':
      return 'It must be true in a grant and false in a denial, as an absent field may just not be loaded. Compare with null.';
    case '$sameText':
      return 'Use text that is not blank, and no other operator on the field. A denial can hold one, outside $elemMatch.';
    default:
      return topic[0] === '$'
        ? `There is no operator ${topic}. Valid: ${OPERATORS}.`
        : `Write a nested field as a dotted path, such as "parent.${topic}".`;
  }
}
