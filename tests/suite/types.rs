//! The type checker: what it accepts, what it infers, and what it says about the rest.
//!
//! GHC 9.0.2 gives the same verdict on every program in `data/types`, holes apart.

use std::path::Path;

use lazystep::pmc::Goal;
use lazystep::program::{NoFiles, Program, Purpose, Rejection};
use lazystep::source::{Colour, Diagnostic, Severity, Sources, render, with_deep_stack};

fn load(source: &str) -> Result<Program, Rejection> {
    Program::load(Path::new("a.hs"), source.as_bytes(), &NoFiles)
}

/// Each program of a file, with the title on the `==` line above it.
fn programs(file: &str) -> impl Iterator<Item = (&str, &str)> {
    file.trim_start_matches("== ").trim_end().split("\n== ").filter_map(|case| case.split_once('\n'))
}

fn rendered(diagnostics: &[Diagnostic], sources: &Sources) -> String {
    diagnostics.iter().map(|diagnostic| render(diagnostic, sources, Colour::Off)).collect()
}

#[track_caller]
fn assert_types(source: &str, expected: &[(&str, &str)]) {
    let program = load(source).unwrap();
    for (expression, ty) in expected {
        assert_eq!(program.type_of(expression).unwrap(), *ty, "{expression}");
    }
}

#[track_caller]
fn assert_too_large(source: &str) {
    let Err(rejection) = load(source) else { panic!("accepted") };
    assert_eq!(rejection.diagnostics[0].severity, Severity::Limit, "{rejection:?}");
    assert_eq!(rejection.diagnostics[0].title, "this type is too large");
}

#[test]
fn valid_programs_are_accepted_and_get_all_their_dictionaries() {
    for (title, source) in programs(include_str!("data/types/accepted.txt")) {
        if let Err(rejection) = load(source).and_then(|program| program.core()) {
            panic!("{title}:\n{rejection:?}");
        }
    }
}

#[test]
fn mistakes_are_explained() {
    let explain = |(title, source)| {
        let Err(rejection) = load(source) else { panic!("accepted: {title}") };
        format!("== {title}\n{}", rendered(&rejection.diagnostics, &rejection.sources))
    };
    insta::assert_snapshot!(programs(include_str!("data/types/rejected.txt")).map(explain).collect::<String>());
}

#[test]
fn holes_and_gaps_are_remarked_on() {
    let remark = |(title, source)| {
        let program = load(source).unwrap();
        format!("== {title}\n{}", rendered(&program.remarks(), &program.sources()))
    };
    insta::assert_snapshot!(programs(include_str!("data/types/remarks.txt")).map(remark).collect::<String>());
}

#[test]
fn types_print_as_in_ghci() {
    let source = "type Name = String\ndata a :+: b = L a | R b\nnames :: [Name]\nnames = []\ntwice f = f . f\n";
    assert_types(
        source,
        &[
            ("foldr", "Foldable t => (a -> b -> b) -> b -> t a -> b"),
            ("1", "Num a => a"),
            ("\"a\"", "String"),
            ("(,) ()", "b -> ((), b)"),
            ("head names", "Name"),
            ("twice", "(b -> b) -> b -> b"),
            ("L 'a'", "Char :+: b"),
            ("mapM_ print", "(Foldable t, Show a) => t a -> IO ()"),
            ("\\x -> x < x && x == x", "Ord a => a -> Bool"),
            ("fmap fmap", "(Functor f, Functor g) => f (a -> b) -> f (g a -> g b)"),
            ("show . read", "String -> String"),
        ],
    );
}

#[test]
fn a_restricted_binding_is_generalised_only_if_it_is_ambiguous() {
    let source = "\
import Data.List (insert)
isort = foldr insert []
again = isort
big = 2 ^ 70
half = 1 / 2
width = 3
cut = take width
largest = maximum
top = largest \"abc\"
";
    assert_types(
        source,
        &[
            ("isort", "(Foldable t, Ord a) => t a -> [a]"),
            ("again", "(Foldable t, Ord a) => t a -> [a]"),
            ("(big, half, width)", "(Integer, Double, Int)"),
            ("cut", "[a] -> [a]"),
            ("largest", "[Char] -> Char"),
        ],
    );
}

#[test]
fn an_ambiguous_binding_may_be_used_at_two_types() {
    let source = "biggest = maximum\npair = (biggest \"ab\", biggest [True])\n";
    assert_types(source, &[("pair", "(Char, Bool)")]);
}

#[test]
fn a_default_declaration_replaces_the_usual_list() {
    assert_types("default (Int, Float)\nn = 1\nx = 1.5\n", &[("(n, x)", "(Int, Float)")]);
    assert!(load("default ()\nf = show 1\n").is_err());
}

#[test]
fn stepping_needs_no_show_instance_and_knows_what_it_steps() {
    let program = load("data T = T\n").unwrap();
    let goal = |expression| program.link(expression, Purpose::Step).unwrap().goal;
    assert_eq!(["T", "id", "head []", "mempty", "_hole + 1"].map(goal), [Goal::Value; 5]);
    assert_eq!(goal("show 1"), Goal::Text);
    assert_eq!(["print 1", "return T"].map(goal), [Goal::Action; 2]);
}

#[test]
fn what_cannot_be_printed_is_explained() {
    let program = load("data T = T\n").unwrap();
    let explain = |expression| {
        let rejection = program.link(expression, Purpose::Run).unwrap_err();
        rendered(&rejection.diagnostics, &rejection.sources)
    };
    insta::assert_snapshot!(["[T]", "map succ", "toEnum 1 + T", "1 + 'a'", "print T"].map(explain).concat());
}

#[test]
fn exponential_types_reach_the_limit() {
    let chain = |first: &str, next: fn(usize) -> String| first.to_owned() + &(1..60).map(next).collect::<String>();
    with_deep_stack(|| {
        assert_too_large(&chain("f0 x = (x, x)\n", |n| format!("f{n} = f{0} . f{0}\n", n - 1)));
        assert_too_large(&chain("type T0 = Int\n", |n| format!("type T{n} = (T{0}, T{0})\n", n - 1)));

        assert_too_large(&(chain("f x0 = ", |n| format!("case (x{0}, x{0}) of x{n} -> ", n - 1)) + "show x59"));
    });
}

#[test]
fn a_local_function_used_at_one_type_takes_no_dictionary() {
    let core =
        |uses: &str| load(&format!("f :: Int -> Int\nf n = {uses} where double x = x + x\n")).unwrap().core().unwrap();
    assert!(!core("double (double n)").contains('⟨'));
    assert!(core("double n + round (double 0.5)").contains("⟨Num Int⟩"));
}
