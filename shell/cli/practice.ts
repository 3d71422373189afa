import { fail } from '../api/base/error';
import { EXERCISE_OPTIONS } from '../api/exercises';
import type { ExerciseOptions } from '../api/teach/practice';
import type { Command, Invocation } from './command';
import { readBytes } from './files';
import { flagsOf } from './flags';
import { asciiJson } from './json';

function chosenExercise({ values }: Invocation, command: string): ExerciseOptions {
  const { kind, seed, ...others } = values(EXERCISE_OPTIONS);
  if (kind === undefined || seed === undefined) {
    fail('usage', '{0} is missing. See "beadcode {1} --help".', kind === undefined ? '--kind' : '--seed', command);
  }
  return { kind, seed, ...others };
}

export const exerciseCommand: Command = {
  name: 'exercise',
  summary: 'Print an exercise, which is always the same for a kind, a level and a seed.',
  operands: [],
  flags: {
    ...flagsOf(EXERCISE_OPTIONS),
    solution: { help: 'also print the worked solution and an answer' },
    json: { help: 'print JSON, with the data, an answer and the solution' },
  },
  async run(invocation) {
    const exercise = invocation.beadcode.exercise(chosenExercise(invocation, 'exercise'));
    const solution = invocation.has('solution') ? [exercise.solution.join('\n'), exercise.answer] : [];
    console.log(invocation.has('json') ? asciiJson(exercise) : [exercise.question, ...solution].join('\n\n'));
  },
};

export const gradeCommand: Command = {
  name: 'grade',
  summary: 'Mark an answer to an exercise. The exit status is 1 if it cannot be read.',
  operands: ['ANSWER-FILE'],
  flags: { ...flagsOf(EXERCISE_OPTIONS), json: { help: 'print JSON' } },
  async run(invocation) {
    const grade = invocation.beadcode.grade({ ...chosenExercise(invocation, 'grade'), answer: await readBytes(invocation.operands[0]) });
    const score = grade.readable ? [`Score: ${grade.score}`] : [];
    console.log(invocation.has('json') ? asciiJson(grade) : [...score, grade.feedback, ...grade.notices].join('\n'));
    return grade.readable ? 0 : 1;
  },
};
