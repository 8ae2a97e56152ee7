//! The fast path and the collector against the plain rules.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem::discriminant;

use lazystep::history::Move;
use lazystep::machine::{Continuation, Ending, Engine, Holder, Machine, Options, Pause, Until, Void};
use lazystep::pmc::Linked;
use lazystep::program::Purpose;
use lazystep::view::cell_text;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::support::stepping::{line, program, result, start, starter, walk};

const WORKLOADS: &str = include_str!("data/workloads.hs");

/// All of a configuration, down to the addresses of its cells.
fn configuration(machine: &Machine) -> String {
    let heap = machine.heap();
    let mut reached = Vec::new();
    machine.visit_roots(|_, cells| reached.extend(cells.iter().filter(|&&cell| machine.is_cell(cell))));
    let mut cells = Vec::new();
    while let Some(cell) = reached.pop().filter(|_| cells.len() < 300) {
        reached.extend(heap.children(heap.object(cell)).iter().filter(|&&child| machine.is_cell(child)));
        cells.push((cell, *heap.cell(cell), machine.is_new(cell), machine.step().map(|_| machine.is_updated(cell))));
    }
    let counts = (machine.transitions(), machine.steps(), heap.next_id(), machine.waits(), machine.surviving_cells());
    let registers = (machine.control(), machine.rule(), machine.step(), machine.call_site(), machine.place());
    let top = &machine.stack()[machine.stack_depth().saturating_sub(50)..];
    format!("{counts:?}\n{registers:?}\n{:?}\n{top:?}\n{cells:?}", machine.ending())
}

fn machines(linked: &Linked) -> [Machine; 3] {
    [Engine::Rules, Engine::Operations, Engine::MachineCode].map(|engine| {
        let mut machine = Machine::new(linked, Options::default());
        machine.use_engine(engine);
        machine
    })
}

fn workloads() -> Vec<Linked> {
    let program = program(WORKLOADS);
    program.examples().iter().map(|example| program.link(&example.expression, Purpose::Run).unwrap()).collect()
}

#[test]
fn the_fast_path_pauses_in_the_configurations_of_the_rules() {
    let config = Config { cases: 3, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new(Config { max_shrink_iters: 0, ..config });
    let workloads = workloads();
    let outcome = runner.run(&prop::collection::vec((1..30_000_u64, 1..4000_u64), 30), |pauses| {
        for (index, linked) in workloads.iter().enumerate() {
            let mut all = machines(linked);
            for &(transitions, steps) in &pauses {
                let [rules, operations, native] = all.each_mut().map(|machine| {
                    let until =
                        Until { transitions: machine.transitions() + transitions, steps: machine.steps() + steps };
                    (machine.run(&mut Void, until), configuration(machine))
                });
                prop_assert_eq!(&operations, &rules, "workload {}", index);
                prop_assert_eq!(&native, &rules, "workload {} in machine code", index);
            }
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn an_unwatched_run_ends_as_it_does_by_the_rules() {
    for (index, linked) in workloads().iter().enumerate() {
        let [rules, operations, native] = machines(linked).map(|mut machine| {
            let ending = machine.run_to_end(&mut Void, None);
            (ending, machine.transitions(), machine.heap().next_id(), machine.surviving_cells(), machine.place())
        });
        assert_eq!([&operations, &native], [&rules; 2], "workload {index}");
    }
}

#[test]
fn collecting_changes_no_count_of_steps_transitions_or_cells() {
    for (index, linked) in workloads().iter().enumerate() {
        let mut both = [(); 2].map(|()| Machine::new(linked, Options::default()));
        both[1].stop_collecting();
        let [collected, kept] = both.map(|mut machine| {
            while machine.run(&mut Void, Until::END) == Pause::Collected {}
            (machine.ending().cloned(), machine.transitions(), machine.steps(), machine.heap().next_id())
        });
        assert_eq!(collected, kept, "workload {index}");
    }
}

/// Every cell that the roots reach, hashed.
fn live_heap(machine: &Machine) -> u64 {
    let (heap, mut reached, mut seen) = (machine.heap(), Vec::new(), HashSet::new());
    machine.visit_roots(|_, cells| reached.extend_from_slice(cells));
    let mut hasher = DefaultHasher::new();
    while let Some(cell) = reached.pop() {
        if machine.is_cell(cell) && seen.insert(cell) {
            reached.extend(heap.children(heap.object(cell)));
            (heap.cell(cell).id(), discriminant(heap.object(cell)), heap.children(heap.object(cell))).hash(&mut hasher);
        }
    }
    hasher.finish()
}

#[test]
fn snapshots_that_share_pages_come_back_whole_in_any_order() {
    let program = program(WORKLOADS);
    for expression in ["churn 3000 30000", "sum [length (show (sort (take 300 (randoms n)))) | n <- [1 .. 40]]"] {
        let mut machine = Machine::new(&program.link(expression, Purpose::Run).unwrap(), Options::default());
        let mut saved = Vec::new();
        while machine.ending().is_none() {
            machine.run(&mut Void, Until { transitions: machine.transitions() + 400_000, ..Until::END });
            saved.push((machine.snapshot(), live_heap(&machine)));
        }
        assert!(saved.len() > 10, "{}", saved.len());
        for index in (0..saved.len()).rev().chain((0..saved.len()).map(|index| index * 7 % saved.len())) {
            machine.restore(&saved[index].0);
            assert_eq!(live_heap(&machine), saved[index].1, "{expression}, snapshot {index}");
        }
    }
}

#[test]
fn elders_keep_the_young_cells_that_are_written_into_them() {
    let program = program(WORKLOADS);
    let linked = program.link("churn 6000 30000", Purpose::Run).unwrap();
    let (mut machine, mut minor) = (Machine::new(&linked, Options::default()), 0);
    while machine.run(&mut Void, Until::END) == Pause::Collected {
        minor += usize::from(!machine.last_collection_was_full());
    }
    assert!(minor > 5, "{minor}");
    assert_eq!(result(&mut start(&program, "churn 6000 30000 == sum [1 .. 30000]")), "True");
}

#[test]
fn a_lazy_pattern_keeps_only_the_field_that_is_still_wanted() {
    let program = program(WORKLOADS);
    for expression in ["viaSplit 60000", "viaLines 60000", "viaOwn 60000"] {
        let linked = program.link(expression, Purpose::Run).unwrap();
        let mut machine = Machine::new(&linked, Options { max_memory: 1 << 20, ..Options::default() });
        assert_eq!(machine.run_to_end(&mut Void, None), Some(Ending::Finished), "{expression}");
    }
    let mut history = start(&program, "viaOwn 40000");
    history.go(Move::End);
    assert!(history.peak().heap_cells < 100, "{:?}", history.peak());
}

#[test]
fn no_line_depends_on_when_selectors_are_resolved() {
    let program = program(WORKLOADS);
    for expression in ["viaOwn 4", "span even [2, 4, 5]", "let (a, b) = (b, a) in a + 1", "unzip [(1, 2 + 3), (4, 5)]"]
    {
        let start = starter(&program, expression);
        let collected = walk(&mut start(), 80, |history| {
            history.collect_soon();
            (history.moment(), line(history))
        });
        assert_eq!(collected, walk(&mut start(), 80, |history| (history.moment(), line(history))), "{expression}");
    }
}

#[test]
fn a_hidden_call_keeps_only_as_much_of_a_list_as_its_step_shows() {
    let program = program(WORKLOADS);
    let expression = "Set.size (Set.fromList (map (`mod` 7) [1 .. 150000]))";
    let mut history = start(&program, expression);
    history.go(Move::End);
    assert!(history.peak().heap_cells < 50_000, "{:?}", history.peak());

    let last = history.step();
    let linked = program.link(expression, Purpose::Step).unwrap();
    let mut whole = Machine::new(&linked, Options::default());
    whole.stop_collecting();
    let arguments = |machine: &Machine| {
        let mut texts = Vec::new();
        machine.visit_roots(|holder, cells| {
            if matches!(holder, Holder::Continuation(at) if matches!(machine.stack()[at], Continuation::Hidden(_))) {
                texts.extend(cells.iter().map(|&cell| cell_text(machine, cell)));
            }
        });
        texts
    };
    for step in [last / 2, last - 10] {
        history.go(Move::Goto(step));
        whole.run(&mut Void, Until { steps: step, ..Until::END });
        assert_eq!(arguments(history.machine()), arguments(&whole));
        assert!(arguments(&whole).iter().any(|text| text.starts_with("1 : 2 : 3")), "{:?}", arguments(&whole));
    }
}

#[test]
fn a_list_that_the_program_still_needs_is_not_cut() {
    let program = program(WORKLOADS);
    let expression = "let xs = map (`mod` 7) [1 .. 40000] in Set.size (Set.fromList xs) + count xs";
    assert_eq!(result(&mut start(&program, expression)), "40007");
}

#[test]
fn a_text_that_would_not_fit_is_refused_before_it_is_built() {
    let program = program(WORKLOADS);
    let doubled = |times| format!("(iterate (\\t -> t <> t) (T.pack \"a\\955\") !! {times})");
    let [long, longer] = [16, 40].map(doubled);
    for expression in [format!("T.length {longer}"), format!("null (T.splitOn (T.pack \"a\") {long})")] {
        let linked = program.link(&expression, Purpose::Run).unwrap();
        let mut machine = Machine::new(&linked, Options { max_memory: 4 << 20, ..Options::default() });
        assert_eq!(machine.run_to_end(&mut Void, None), Some(Ending::OutOfMemory), "{expression}");
        assert!(machine.own_bytes() <= 4 << 20, "{expression}: {}", machine.own_bytes());
    }
}

#[test]
fn a_sequence_too_long_to_count_ends_at_the_limit() {
    let linked =
        program(WORKLOADS).link("length (iterate (\\s -> s <> s) (Seq.singleton 0) !! 40)", Purpose::Run).unwrap();
    assert_eq!(Machine::new(&linked, Options::default()).run_to_end(&mut Void, None), Some(Ending::OutOfMemory));
}
