//! The machine in the paper's notation, and each rule in a sentence.

use super::Settings;
use super::readback::{Request, is_evidence, label};
use super::stack::written;
use crate::history::History;
use crate::machine::{Continuation, Control, Machine, Ref, Rule, lookup};
use crate::pmc::code::{Atom, Detail, Node, NodeId, Test};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleText {
    pub name: &'static str,
    pub notation: &'static str,
    pub sentence: &'static str,
}

/// The rule that has just fired.
pub fn rule(history: &History) -> Option<RuleText> {
    history.machine().rule().map(text)
}

pub(super) fn name(rule: Rule) -> &'static str {
    text(rule).name
}

#[rustfmt::skip]
fn text(rule: Rule) -> RuleText {
    let (name, notation, sentence) = match rule {
        Rule::App1 => ("App1", "(Γ, eval (e y), S) ⟹ (Γ, eval e, y : S)", "The argument waits on the stack while the function is evaluated."),
        Rule::App2 => ("App2", "(Γ, eval λm, y : S) ⟹ (Γ, eval λ(y ▷ m), S)", "The function takes one argument off the stack."),
        Rule::Sat => ("Sat", "(Γ, eval λm, S) ⟹ (Γ, match [] m, $ : S)", "All the arguments are there, so matching begins."),
        Rule::Var => ("Var", "(Γ[y ↦ e], eval y, S) ⟹ (Γ, eval e, !y : S)", "A variable is looked up. A thunk is marked as running and will be updated; a value needs no update."),
        Rule::Update => ("Update", "(Γ, eval w, !y : S) ⟹ (Γ[y ↦ w], eval w, S)", "The thunk is overwritten with its value, so that it is never evaluated again."),
        Rule::Return1A => ("Return1A", "(Γ, match A ⌈e⌉, S) ⟹ (Γ, match [] ⌈A ▷ e⌉, S)", "The arguments that are left over go to the result."),
        Rule::Return1B => ("Return1B", "(Γ, match [] ⌈e⌉, $ : S) ⟹ (Γ, eval e, S)", "The match has succeeded, so its right-hand side is evaluated."),
        Rule::Return2 => ("Return2", "(Γ, match [] ⌈e⌉, ?(A, m) : S) ⟹ (Γ, match [] ⌈e⌉, S)", "The match has succeeded, so the other alternatives are dropped."),
        Rule::Bind => ("Bind", "(Γ, match (y : A) (x ⇒ m), S) ⟹ (Γ, match A m[y/x], S)", "A variable pattern names its argument without evaluating it."),
        Rule::Cons1 => ("Cons1", "(Γ, match (y : A) (c(p…) ⇒ m), S) ⟹ (Γ, eval y, @(A, c(p…) ⇒ m) : S)", "A constructor pattern needs the value of its argument."),
        Rule::Cons2 => ("Cons2", "(Γ, eval c(y…), @(A, c(p…) ⇒ m) : S) ⟹ (Γ, match A (y₁ ▷ p₁ ⇒ … ⇒ m), S)", "The constructor is the right one, so its fields are matched next."),
        Rule::Fail => ("Fail", "(Γ, eval c′(y…), @(A, c(p…) ⇒ m) : S) ⟹ (Γ, match [] ↯, S)", "The value is not what the pattern wants, so this alternative fails."),
        Rule::Arg => ("Arg", "(Γ, match A (y ▷ m), S) ⟹ (Γ, match (y : A) m, S)", "An argument is handed to the next pattern."),
        Rule::Alt1 => ("Alt1", "(Γ, match A (m₁ | m₂), S) ⟹ (Γ, match A m₁, ?(A, m₂) : S)", "The first alternative is tried, and the others are remembered."),
        Rule::Alt2 => ("Alt2", "(Γ, match A′ ↯, ?(A, m) : S) ⟹ (Γ, match A m, S)", "After a failure, the next alternative is tried."),
        Rule::Where => ("Where", "(Γ, match A (m where {x = e}), S) ⟹ (Γ[y ↦ e[y/x]], match A m[y/x], S)", "Each binding, and each argument that is not a variable, gets a new cell."),
        Rule::Bang1 => ("Bang1", "(Γ, match (y : A) (!x ⇒ m), S) ⟹ (Γ, eval y, !(A, m[y/x]) : S)", "A bang pattern evaluates its argument."),
        Rule::Bang2 => ("Bang2", "(Γ, eval w, !(A, m) : S) ⟹ (Γ, match A m, S)", "Any value satisfies a bang, so matching goes on."),
        Rule::Lit1 => ("Lit1", "(Γ, match (y : A) (k ⇒ m), S) ⟹ (Γ, eval y, @(A, k ⇒ m) : S)", "A literal pattern needs the value of its argument."),
        Rule::Lit2 => ("Lit2", "(Γ, eval k, @(A, k ⇒ m) : S) ⟹ (Γ, match A m, S)", "The value equals the literal, so matching goes on."),
        Rule::Box1 => ("Box1", "(Γ, match (y : A) (N(p) ⇒ m), S) ⟹ (Γ, eval y, @(A, N(p) ⇒ m) : S)", "What is inside a newtype is needed, so its argument is evaluated."),
        Rule::Box2 => ("Box2", "(Γ, eval N(y), @(A, N(p) ⇒ m) : S) ⟹ (Γ, match A (y ▷ p ⇒ m), S)", "A newtype's constructor always matches."),
        Rule::Unbox => ("Unbox", "(Γ, eval N(y), κ : S) ⟹ (Γ, eval y, κ : S)", "A newtype is evaluated only when what is inside it is."),
        Rule::Prim1 => ("Prim1", "(Γ, eval (e₁ ⊕ e₂), S) ⟹ (Γ, eval e₁, (▢ ⊕ e₂) : S)", "A primitive needs its first operand."),
        Rule::Prim2 => ("Prim2", "(Γ, eval k₁, (▢ ⊕ e₂) : S) ⟹ (Γ, eval e₂, (k₁ ⊕ ▢) : S)", "A primitive needs its second operand."),
        Rule::Prim3 => ("Prim3", "(Γ, eval k₂, (k₁ ⊕ ▢) : S) ⟹ (Γ, eval k, S)", "The operands are known, so the primitive gives its result."),
        Rule::Strict1 => ("Strict1", "(Γ, eval (f y), S) ⟹ (Γ, eval y, (f ▢) : S)", "An argument is evaluated before the call."),
        Rule::Strict2 => ("Strict2", "(Γ, eval w, (f ▢) : S) ⟹ (Γ, eval (f y), S)", "The argument is evaluated, so the call goes on."),
        Rule::Builtin => ("Builtin", "(Γ, eval (b y…), S) ⟹ (Δ, C, S′)", "A built-in function or action does its work."),
        Rule::Select1 => ("Select1", "(Γ, eval d.i, S) ⟹ (Γ, eval d, .i : S)", "A method is looked for in the dictionary of its instance."),
        Rule::Select2 => ("Select2", "(Γ, eval D(y…), .i : S) ⟹ (Γ, eval yᵢ, S)", "The instance's own method is taken from the dictionary."),
        Rule::Force => ("Force", "(Γ, eval c(y₁, …), force y : S) ⟹ (Γ, eval y₁, force y₁ : … : S)", "The outermost constructor is known, so the next field is forced."),
        Rule::Forced => ("Forced", "(Γ, eval w, force y′ : forced y : S) ⟹ (Γ, eval y, S)", "Nothing is left to force: the value is in normal form."),
        Rule::Perform => ("Perform", "(Γ, eval λm, perform : S) ⟹ (Γ, eval m, perform : S)", "An action is carried out."),
        Rule::Then => ("Then", "(Γ, done y, (▢ >>= k) : S) ⟹ (Γ, eval k, y : perform : S)", "One action is done, so the next is performed."),
        Rule::Result => ("Result", "(Γ, done y, (runST ▢) : S) ⟹ (Γ, eval y, S)", "The action's result becomes an ordinary value."),
        Rule::Raise => ("Raise", "(Γ, eval (error y), S) ⟹ (Γ, raise y, S)", "An exception is raised."),
        Rule::Unwind => ("Unwind", "(Γ, raise x, κ : S) ⟹ (Γ, raise x, S)", "The exception drops a continuation on its way to a handler."),
        Rule::Catch => ("Catch", "(Γ, raise x, catch ▢ h : S) ⟹ (Γ, eval h, x : perform : S)", "The handler takes the exception, or is dropped if there was none."),
        Rule::Reveal => ("Reveal", "(Γ, eval w, hidden : S) ⟹ (Γ, eval w, S)", "A library call that counts as one step has its result."),
        Rule::Hide => ("Hide", "(Γ, eval w, shown : S) ⟹ (Γ, eval w, S)", "The library call that needed this value goes on."),
        Rule::Halt => ("Halt", "(Γ, C, S) has no successor", "No rule applies, so the machine stops."),
    };
    RuleText { name, notation, sentence }
}

/// The control, in the paper's notation.
pub fn control(history: &History) -> String {
    let machine = history.machine();
    let haskell = || request(machine).text(|reader| reader.control());
    match machine.control() {
        Control::Code(node) => match matching(machine, node, machine.current_frame()) {
            Some((arguments, matching)) => format!("match {arguments} ({matching})"),
            None => format!("eval {}", haskell()),
        },
        Control::Enter(cell) => format!("eval {}", variable(machine, cell)),
        Control::Value(_) | Control::Function(_) => format!("eval {}", haskell()),
        Control::Fail => "match [] ↯".to_owned(),
        Control::Done(result) => format!("done {}", variable(machine, result)),
        Control::Raise(exception) => format!("raise {}", variable(machine, exception)),
    }
}

pub(super) fn continuation(machine: &Machine, continuation: &Continuation) -> String {
    let code = machine.code();
    let with_arguments = |sign: char, node, base| {
        matching(machine, node, machine.frame(base))
            .map_or_else(String::new, |(arguments, matching)| format!("{sign}({arguments}, {matching})"))
    };
    let operator = |node: NodeId| request(machine).text(|reader| reader.operation(node, 0, Vec::new()));
    match *continuation {
        Continuation::Arg { cell, .. } => variable(machine, cell),
        Continuation::Update(cell) => format!("!{}", label(machine, cell)),
        Continuation::End(_) => "$".to_owned(),
        Continuation::Alt(node) => {
            let Node::Alt { right, .. } = *code.node(node) else { return String::new() };
            let mut below = machine.stack().iter().rev().skip_while(|other| !std::ptr::eq(*other, continuation));
            let base =
                below.find_map(|waiting| if let Continuation::End(call) = waiting { Some(call.base) } else { None });
            with_arguments('?', right, base.unwrap_or(0))
        }
        Continuation::Wait { node, base } => {
            let sign = if matches!(code.node(node), Node::Test { test: Test::Bang, .. }) { '!' } else { '@' };
            let remaining = arguments(
                code.origin(node).detail.arguments().get(1..).unwrap_or_default(),
                machine,
                machine.frame(base),
            );
            format!("{sign}({remaining}, {})", outline(machine, node, machine.frame(base), OUTLINED))
        }
        Continuation::Left(call) => {
            request(machine).text(|reader| reader.waiting_operation(call, super::term::Term::hole()))
        }
        Continuation::Right { node, left, .. } => format!(
            "{} {} ▢",
            request(machine).text(|reader| reader.scalar(left)),
            operator(node).trim_matches(['(', ')'])
        ),
        Continuation::Strict(_) => "(f ▢)".to_owned(),
        Continuation::Select(node) => format!(".{}", operator(node)),
        Continuation::Force(cell) => format!("force {}", variable(machine, cell)),
        Continuation::Forced { cell, .. } => format!("forced {}", label(machine, cell)),
        Continuation::Perform => "perform".to_owned(),
        Continuation::Then { next, passes_result, .. } => {
            format!("▢ {} {}", if passes_result { ">>=" } else { ">>" }, variable(machine, next))
        }
        Continuation::Result(_) => "runST ▢".to_owned(),
        Continuation::Catch { handler, .. } => format!("catch ▢ {}", variable(machine, handler)),
        Continuation::Report { exception, .. } => format!("report {}", variable(machine, exception)),
        Continuation::Hidden(_) => "hidden".to_owned(),
        Continuation::Shown { .. } => "shown".to_owned(),
    }
}

/// How many parts of a matching are written out.
const OUTLINED: usize = 4;

/// The argument stack and the matching at a node, if it is one of a matching's.
fn matching(machine: &Machine, node: NodeId, frame: &[Ref]) -> Option<(String, String)> {
    let detail = &machine.code().origin(node).detail;
    let is_matching = matches!(
        detail,
        Detail::Return { .. } | Detail::Pattern { .. } | Detail::Alternatives { .. } | Detail::Arguments(_)
    );
    is_matching.then(|| (arguments(detail.arguments(), machine, frame), outline(machine, node, frame, OUTLINED)))
}

fn arguments(atoms: &[Atom], machine: &Machine, frame: &[Ref]) -> String {
    let cells: Vec<String> = atoms.iter().map(|&atom| variable(machine, lookup(frame, atom))).collect();
    format!("[{}]", cells.join(", "))
}

/// Only the first node's operand is sure to have its cell yet, so the later ones go by their source text.
fn outline(machine: &Machine, node: NodeId, frame: &[Ref], parts: usize) -> String {
    let (code, span) = (machine.code(), machine.code().origin(node).span);
    let rest = |next: NodeId| if parts > 1 { outline(machine, next, frame, parts - 1) } else { "…".to_owned() };
    match *code.node(node) {
        Node::Return { .. } | Node::ReturnApplied { .. } => format!("⌈{}⌉", written(machine, span)),
        Node::Bind { name: 0, next, .. } => format!("_ ⇒ {}", rest(next)),
        Node::Bind { name, next, .. } => format!("{} ⇒ {}", code.names[name as usize], rest(next)),
        Node::Test { next, .. } | Node::Unbox { next, .. } => match &code.origin(node).detail {
            Detail::Pattern { pattern, .. }
                if let crate::pmc::PatternKind::Con(constructor, fields) = &*pattern.kind
                    && fields.is_empty() =>
            {
                format!("{} ⇒ {}", constructor.name, rest(next))
            }
            _ => format!("{} ⇒ {}", written(machine, span), rest(past_fields(machine, next))),
        },
        Node::Arg { argument, next } if parts == OUTLINED => {
            format!("{} ▷ {}", variable(machine, lookup(frame, argument)), rest(next))
        }
        Node::Arg { next, .. } if code.origin(next).span == span => format!("y ▷ {}", rest(next)),
        Node::Arg { next, .. } => format!("({}) ▷ {}", written(machine, span), rest(next)),
        Node::Alt { left, right } => {
            format!("{} | {}", outline(machine, left, frame, parts.min(2)), outline(machine, right, frame, 1))
        }
        Node::Where { next, .. } if parts == OUTLINED => format!("{} where {{…}}", rest(next)),
        Node::Where { next, .. } => outline(machine, next, frame, parts),
        _ => "↯".to_owned(),
    }
}

/// A pattern's source text has its fields in it already.
fn past_fields(machine: &Machine, mut node: NodeId) -> NodeId {
    let code = machine.code();
    while let Node::Arg { next: field, .. } = *code.node(node)
        && let Node::Bind { next, .. } | Node::Test { next, .. } | Node::Unbox { next, .. } = *code.node(field)
        && code.origin(node).span == code.origin(field).span
    {
        node = next;
    }
    node
}

/// A cell by its name in the heap pane, or by its contents if it is not listed there.
fn variable(machine: &Machine, cell: Ref) -> String {
    if is_evidence(machine, cell) {
        "dict".to_owned()
    } else if (cell as usize) < machine.code().statics.len() || super::readback::is_plumbing(machine, cell) {
        request(machine).text(|reader| reader.cell(cell))
    } else {
        label(machine, cell)
    }
}

fn request(machine: &Machine) -> Request<'_> {
    Request { labels_thunks: true, ..Request::new(machine, &Settings::default().terse()) }
}
