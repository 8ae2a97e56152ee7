//! What the lines of a trace say.

use lazystep::history::{History, Level, Move};
use lazystep::machine::{Options, Strategy};
use lazystep::program::Program;
use lazystep::view::{self, Context, Mark, Settings};
use lazystep::with_deep_stack;

use crate::support::stepping::{SAMPLER, dotted, line, program, result, start, start_with, walk};

fn trace(history: &mut History, settings: &Settings) -> String {
    let lines = walk(history, 60, |history| {
        let step = view::step(history, settings);
        match &step.justification {
            Some(justification) => format!("  {{ {justification} }}\n= {}\n", dotted(&step)),
            None => format!("  {}\n", dotted(&step)),
        }
    });
    lines.concat()
}

fn snapshot(name: &str, expressions: &[&str]) {
    let program = program(SAMPLER);
    let traces: Vec<String> =
        expressions.iter().map(|expression| trace(&mut start(&program, expression), &Settings::default())).collect();
    insta::assert_snapshot!(name, traces.join("\n"));
}

#[test]
fn a_method_call_shows_the_instances_own_equation() {
    snapshot("methods", &["isBig (Square 4)"]);
}

#[test]
fn derived_methods_read_as_what_they_are() {
    snapshot(
        "derived",
        &[
            "Node Leaf (1 + 1) Leaf == Node Leaf 2 Leaf",
            "compare Leaf (add 1 Leaf)",
            "show (Pet \"rex\" 3)",
            "show (add 1 Leaf, 1 + 1)",
            "head (show (Just undefined :: Maybe Int))",
        ],
    );
}

#[test]
fn a_comprehension_stays_one() {
    snapshot(
        "comprehensions",
        &["[x * x | x <- [1 .. 3], odd x]", "[(x, y) | Just x <- [Nothing, Just 1], y <- \"ab\"]"],
    );
}

#[test]
fn a_do_block_stays_one() {
    snapshot(
        "do",
        &["greet", "do { x <- Just 2; y <- Just 3; return (x * y) }", "runCount (do { a <- tick; return (a + 1) }) 5"],
    );
}

#[test]
fn records_ranges_strings_and_maps_read_as_written() {
    snapshot(
        "containers",
        &[
            "(Pet \"rex\" 3) { age = 2 + 2 }",
            "take 2 [10, 8 ..]",
            "\"a\" ++ \"b\\n\"",
            "Map.insert (1 + 1) 'b' (Map.singleton 1 'a')",
            "Map.size (Map.fromList [(1, 'a')])",
        ],
    );
}

#[test]
fn sharing_cycles_and_pattern_bindings_are_named() {
    snapshot(
        "sharing",
        &["ones", "take 3 fibs", "let xs = 1 : 2 : xs in tail xs", "deal [1, 2]", "let !(a, b) = id (1, 2) in a"],
    );
}

#[test]
fn the_full_context_puts_a_guard_in_its_place() {
    let settings = Settings { context: Context::Full, ..Settings::default() };
    insta::assert_snapshot!(trace(&mut start(&program(SAMPLER), "head (insert 2 [1]) + price \"gold\""), &settings));
}

#[test]
fn a_binder_is_renamed_rather_than_capture_a_name() {
    let mut history = start(&program(SAMPLER), "twice double 1");
    history.go(Move::Next(1));
    assert_eq!(line(&history), "(\\double' -> double (double double')) 1");
}

#[test]
fn each_strategy_takes_its_own_steps() {
    let program = program(SAMPLER);
    let traces = [Strategy::Need, Strategy::Name, Strategy::Value].map(|strategy| {
        let options = Options { strategy, ..Options::default() };
        let expressions = ["double (1 + 2)", "fst (0, 1 + 1)", "False && undefined", "fib (3 - 2)"];
        format!(
            "-- {strategy}\n{}",
            expressions.map(|it| trace(&mut start_with(&program, it, options), &Settings::default())).concat()
        )
    });
    insta::assert_snapshot!(traces.join("\n"));
}

fn pure_examples(program: &Program) -> Vec<String> {
    let expressions = program.examples().into_iter().map(|example| example.expression);
    expressions.filter(|expression| !program.type_of(expression).unwrap().contains("IO ")).collect()
}

#[test]
fn call_by_name_gives_the_same_values() {
    let program = program(SAMPLER);
    for expression in pure_examples(&program) {
        let by_name = Options { strategy: Strategy::Name, ..Options::default() };
        assert_eq!(result(&mut start_with(&program, &expression, by_name)), result(&mut start(&program, &expression)));
    }
}

/// With the full context every line is undotted. One that names a local function cannot stand alone, and a
/// line does not say its type.
#[test]
fn each_undotted_line_parses_and_has_the_same_value() {
    with_deep_stack(|| {
        let (program, mut checked) = (program(SAMPLER), 0);
        for expression in pure_examples(&program) {
            let expected = result(&mut start(&program, &expression));
            let settings = Settings { context: Context::Full, ..Settings::default() };
            let steps = walk(&mut start(&program, &expression), 200, |history| view::step(history, &settings));
            for step in steps.iter().filter(|step| step.dots().is_empty() && !step.text().contains("go ")) {
                let wrapped: Vec<String> =
                    step.rows(Some(30)).iter().map(|row| row.iter().map(|piece| &*piece.text).collect()).collect();
                let text = if step.number % 2 == 0 { step.text() } else { wrapped.join("\n") };
                let typed = format!("(\n{text}) `asTypeOf` ({expression})");
                assert_eq!(
                    result(&mut start(&program, &typed)),
                    expected,
                    "step {} of {expression}: {text}",
                    step.number
                );
                checked += 1;
            }
        }
        assert!(checked > 250, "only {checked} lines were checked");
    });
}

#[test]
fn every_transition_can_be_read_back() {
    let program = program(SAMPLER);
    for example in program.examples() {
        let mut history = start(&program, &example.expression);
        history.set_level(Level::Rules);
        for text in walk(&mut history, 400, |history| format!("{} {}", line(history), history.step())) {
            assert!(!text.contains(['…', '⟨']), "{}: {text}", example.expression);
        }
    }
}

#[test]
fn the_next_redex_is_marked() {
    let program = program(SAMPLER);
    let marked = |expression, step| {
        let mut history = start(&program, expression);
        history.go(Move::Goto(step));
        let rows = view::recent_steps(&mut history, &Settings::default(), 1)[0].rows(None);
        let part = |wanted: Mark| {
            rows[0]
                .iter()
                .filter(|piece| [wanted, Mark::Both].contains(&piece.mark))
                .map(|piece| &*piece.text)
                .collect::<String>()
        };
        (part(Mark::Rewritten), part(Mark::Next))
    };
    assert_eq!(marked("foldl (*) 1 [2, 3, 4]", 4), ("((1 * 2) * 3) * 4".into(), "(1 * 2)".into()));
    assert_eq!(marked("foldl (*) 1 [2, 3, 4]", 5), ("2".into(), "(2 * 3)".into()));
    assert_eq!(marked("insert 3 [1, 2]", 2), ("1 : insert 3 [2]".into(), "insert 3 [2]".into()));
    assert_eq!(marked("fib 1 + fib 0", 1), ("1".into(), "fib 0".into()));
    assert_eq!(marked("head (map double [1])", 0), (String::new(), "(map double [1])".into()));
}

#[test]
fn a_large_line_is_cut_and_keeps_its_redex() {
    let program = program("data T = L | T T T\ndag :: Int -> T\ndag 0 = L\ndag n = let t = dag (n - 1) in T t t");
    let shared = result(&mut start(&program, "dag 200"));
    assert!(shared.contains('…') && shared.len() < 20_000, "{}", shared.len());
    let mut history = start(&program, "foldr (+) 0 [1 .. 5000 :: Int]");
    history.go(Move::Goto(9000));
    let deep = line(&history);
    assert!(deep.starts_with("… ") && deep.contains("[4501 .. 5000]") && deep.len() < 2000, "{deep}");
}
