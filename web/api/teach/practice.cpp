#include <emscripten/bind.h>

#include <tuple>

#include "core/code/canonical.h"
#include "core/teach/practice/exercise.h"
#include "web/api/base/guarded.h"
#include "web/api/read/file_request.h"
#include "web/api/write/tree_layout.h"

namespace beadcode {
namespace {

// Making one may take hundreds of draws, and all the answers and joins for it come one after the other.
const Exercise& remembered_exercise(const ExerciseKind& kind, int level, uint64_t seed) {
  static std::tuple<const ExerciseKind*, int, uint64_t> last_choice;
  static Exercise last;
  if (last_choice != std::tuple(&kind, level, seed)) last = make_exercise(kind, level, seed);
  last_choice = {&kind, level, seed};
  return last;
}

struct RequestedExercise {
  explicit RequestedExercise(const val& request)
      : kind(exercise_kind(request["kind"].as<std::string>())),
        exercise(remembered_exercise(kind, request["level"].as<int>(),
                                     static_cast<uint64_t>(request["seed"].as<double>()))) {}

  const ExerciseKind& kind;
  const Exercise& exercise;
};

val exercise_data_to_js(const ExerciseData& data) {
  val object = val::object();
  const auto set_numbers = [&](const char* name, const auto& numbers) {
    if (!numbers.empty()) object.set(name, val::array(std::vector<double>(numbers.begin(), numbers.end())));
  };
  object.set("symbols", val::array(data.symbols));
  set_numbers("counts", data.counts);
  set_numbers("costs", data.costs);
  set_numbers("lengths", data.lengths);
  set_numbers("codes", data.codes);
  if (!data.codewords.empty()) object.set("codewords", val::array(data.codewords));
  if (!data.chain.empty()) object.set("chain", data.chain);
  if (!data.text.empty()) object.set("text", data.text);
  if (data.first_code > 0) object.set("firstCode", data.first_code);
  if (data.decimals > 0) object.set("decimals", data.decimals);
  return object;
}

val exercise_to_js(const val& request) {
  const auto [kind, exercise] = RequestedExercise(request);
  val steps = val::array();
  for (const SolutionStep& step : exercise.solution) {
    val entry = val::object();
    entry.set("sentence", message_to_js(step.sentence));
    entry.set("soFar", step.so_far);
    entry.set("joins", step.joins);
    steps.call<void>("push", entry);
  }
  val joins = val::array();
  for (const std::vector<int32_t>& children : exercise.joins) joins.call<void>("push", val::array(children));
  val answer = val::object();
  answer.set("data", exercise_data_to_js(exercise.data));
  answer.set("task", messages_to_js(exercise.task));
  answer.set("hint", messages_to_js(exercise.hint));
  answer.set("answerFormat", message_to_js({"answer-format", kind.answer_format}));
  answer.set("marking", message_to_js({"marking", kind.marking_rule}));
  answer.set("answer", exercise.answer);
  answer.set("steps", steps);
  answer.set("joins", joins);
  return answer;
}

val grade_to_js(const val& request) {
  const auto [kind, exercise] = RequestedExercise(request);
  Grade grade;
  bool is_readable = true;
  try {
    grade = grade_answer(kind, exercise, text_from_js(request["answer"]).text);
  } catch (const Error& error) {
    grade.feedback = {error.message()};
    is_readable = false;
  }
  val answer = val::object();
  answer.set("readable", is_readable);
  answer.set("percent", grade.percent);
  answer.set("feedback", messages_to_js(grade.feedback));
  answer.set("notices", messages_to_js(grade.notices));
  return answer;
}

val join_trees(const val& request) {
  const Code& best = RequestedExercise(request).exercise.code;
  Joins joins(request["joins"]["length"].as<size_t>());
  for (size_t at = 0; at < joins.size(); ++at) joins[at] = numbers_from_js<int32_t>(request["joins"][at]);
  const JoinedForest forest(best.symbols, best.costs, joins);
  val roots = val::array();
  for (const int32_t node : forest.roots()) {
    val root = val::object();
    root.set("node", node);
    root.set("name", forest[node].name);
    root.set("weight", static_cast<double>(forest[node].weight));
    roots.call<void>("push", root);
  }
  std::vector<int32_t> nodes;
  const Code code = forest.code(&nodes);
  val answer = val::object();
  answer.set("roots", roots);
  answer.set("total", static_cast<double>(forest.total()));
  answer.set("layout", layout_to_js(code, static_cast<int64_t>(code.symbols.size())));
  answer.set("nodes", val::array(nodes));
  if (forest.roots().size() == 1) answer.set("answer", written_table(code));
  const auto remark = are_equal(best.costs) ? judge_huffman_joins(best.symbols, joins) : std::nullopt;
  if (remark) answer.set(remark->is_mistake ? "mistake" : "remark", message_to_js(remark->sentence));
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(practice) {
  emscripten::function("exercise", &guarded<exercise_to_js>);
  emscripten::function("grade", &guarded<grade_to_js>);
  emscripten::function("joinTrees", &guarded<join_trees>);
}

}  // namespace beadcode
