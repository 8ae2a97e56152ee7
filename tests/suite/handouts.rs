//! Markdown, LaTeX and Graphviz output. `scripts/check-handouts` gives such output to the real tools.

use crate::support::sandbox::Sandbox;

const AWKWARD: &str = "twice_1 x' = \"\\\\{%$#&^~\\\"é λ 日\" ++ x' `seq` [x', x']\n";

fn handout(options: &[&str]) -> String {
    let sandbox = Sandbox::with(&[("awkward.hs", AWKWARD)]);
    sandbox.run(&[&["trace", "awkward.hs", "-e", "twice_1 (tail \"a<b\")"], options].concat()).success()
}

#[test]
fn markdown_is_the_text_in_a_code_block() {
    assert_eq!(handout(&["--format", "markdown"]), format!("```haskell\n{}```\n", handout(&[])));
}

#[test]
fn latex() {
    insta::assert_snapshot!(handout(&["--format", "latex"]));
}

#[test]
fn the_heap_as_a_graph() {
    insta::assert_snapshot!(handout(&["--format", "dot", "--from", "1"]));
}
