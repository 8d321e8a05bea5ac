import { InputError } from "../reader/errors";
import { quote, suggest } from "../reader/field";

const areaOf = (id: string): string => id.replace(/-[^-]*$/, "");

/**
 * The IDs that the words of `--only` stand for. A word is an ID, or stands for all that begin with it and go on with
 * something else than the same number or word: `UP-1` is not `UP-10`.
 */
export function selectRequirements(words: readonly string[], ids: readonly string[]): string[] {
  const standsFor = (word: string) => (id: string) => {
    const [typed, whole] = [word.toUpperCase(), id.toUpperCase()];
    const joint = whole.slice(typed.length - 1, typed.length + 1);
    return whole.startsWith(typed) && !/^(\d\d|\p{L}\p{L})$/u.test(joint);
  };
  const given = words.map((word) => word.trim()).filter(Boolean);
  if (given.length === 0) throw new InputError("--only names no requirement: give IDs such as UP-1,SEC");
  const choices = [...new Set([...ids, ...ids.map(areaOf)])];
  const problems = given
    .filter((word) => !ids.some(standsFor(word)))
    .map((word) => ({ field: "--only", message: `unknown requirement ${quote(word)}: ${suggest(word, choices)}` }));
  if (problems.length > 0) throw new InputError(problems);
  return [...new Set(ids)].filter((id) => given.some((word) => standsFor(word)(id)));
}
