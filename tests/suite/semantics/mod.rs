//! The paper's two theorems, as properties: the machine and the big-step semantics derive the same results.

mod big_step;
mod generate;
mod link;
mod reduction;
mod term;

use lazystep::machine::{Ending, Fault, Machine, Object, Options, Pause, Ref, Until, Void};
use lazystep::source::with_deep_stack;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use generate::Calculus;
use term::{Expr, Outcome};

/// Far more than any derivation within the big-step semantics' fuel needs.
const MAX_TRANSITIONS: u64 = 100_000;

/// Checks a property of generated terms, and gives the outcomes that it reported.
fn for_all_tapes(cases: u32, property: impl Fn(&[u8]) -> Option<Outcome> + Sync) -> Vec<Outcome> {
    with_deep_stack(|| {
        let outcomes = std::cell::RefCell::new(Vec::new());
        let config = Config { cases, failure_persistence: None, ..Config::default() };
        let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::default()));
        let verdict = runner.run(&prop::collection::vec(any::<u8>(), 0..400), |tape| {
            outcomes.borrow_mut().extend(property(&tape));
            Ok(())
        });
        verdict.unwrap();
        outcomes.into_inner()
    })
}

/// The machine's outcome and its number of steps.
fn run(term: &Expr) -> (Outcome, u64) {
    let mut machine = Machine::new(&link::link(term), Options::default());
    let lazystep::machine::Control::Enter(root) = machine.control() else { panic!("a run starts at its root") };
    machine.pin(root);
    while machine.run(&mut Void, Until { transitions: MAX_TRANSITIONS, ..Until::END }) == Pause::Collected {}
    let outcome = match machine.ending() {
        Some(Ending::Finished) => Outcome::Value(value(&machine, root)),
        Some(Ending::Failed(failure)) if matches!(failure.fault, Fault::NoMatch(_)) => Outcome::FailedMatch,
        Some(Ending::Failed(failure)) if failure.fault == Fault::Loop => Outcome::BlackHole,
        other => panic!("the machine ended with {other:?} on {term:?}"),
    };
    (outcome, machine.steps())
}

fn value(machine: &Machine, cell: Ref) -> String {
    let heap = machine.heap();
    let Object::Con { tag, refs, .. } = heap.object(heap.follow(cell)) else { panic!("the result is not forced") };
    term::written(usize::from(*tag), heap.refs(refs).iter().map(|&field| value(machine, field)).collect())
}

/// Guards against a generator that has come to make only trivial terms.
fn assert_common(outcomes: &[Outcome], what: &str, is_such: impl Fn(&Outcome) -> bool) {
    let count = outcomes.iter().filter(|outcome| is_such(outcome)).count();
    assert!(count >= 50, "only {count} of {} outcomes are {what}", outcomes.len());
}

fn assert_varied(outcomes: &[Outcome]) {
    assert_common(outcomes, "nested values", |outcome| matches!(outcome, Outcome::Value(text) if text.contains('(')));
    assert_common(outcomes, "failed matches", |outcome| *outcome == Outcome::FailedMatch);
}

/// Both are deterministic, so agreeing on every value and every failure is both theorems at once.
#[test]
fn the_machine_agrees_with_the_big_step_semantics() {
    let outcomes = for_all_tapes(2000, |tape| {
        let (term, mut names) = generate::term(tape, Calculus::Full);
        let normalised = big_step::normalise(&term, &mut names);
        let derivation = big_step::derive(normalised.clone(), names)?;
        assert_eq!(run(&term).0, derivation.outcome, "{term:?}");
        // The same number of returns means that the same work was shared.
        assert_eq!(run(&normalised), (derivation.outcome.clone(), derivation.returns), "{normalised:?}");
        Some(derivation.outcome)
    });
    assert_varied(&outcomes);
    assert_common(&outcomes, "black holes", |outcome| *outcome == Outcome::BlackHole);
}

#[test]
fn the_machine_agrees_with_reduction_in_any_order() {
    let outcomes = for_all_tapes(600, |tape| {
        let (term, names) = generate::term(tape, Calculus::Pure);
        let leftmost = reduction::reduce(term.clone(), names.clone(), |_| 0)?;
        assert_eq!(run(&term).0, leftmost, "{term:?}");
        let mut choices = tape.iter().rev().cycle();
        let shuffled =
            reduction::reduce(term.clone(), names, |redexes| choices.next().map_or(0, |&n| usize::from(n) % redexes))?;
        assert_eq!(shuffled, leftmost, "{term:?}");
        Some(leftmost)
    });
    assert_varied(&outcomes);
}
