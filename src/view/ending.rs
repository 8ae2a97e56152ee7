//! Why a run stopped short of a result, and where.

use super::Settings;
use super::readback::Request;
use crate::machine::{Continuation, Ending, Failure, Fault, LONGEST_STEP, MAX_INTEGER_BITS, Machine, NULL, lookup};
use crate::pmc::code::{Detail, NodeId};
use crate::pmc::{AbstractionForm, ExprKind};
use crate::source::{Diagnostic, Origin, Severity, Span};

/// The failure, hole or limit at which a machine has stopped.
pub fn ending(machine: &Machine) -> Option<Diagnostic> {
    report(machine, machine.ending()?)
}

pub(super) fn report(machine: &Machine, ending: &Ending) -> Option<Diagnostic> {
    let place = machine.code().origin(machine.place()).span;
    Some(match ending {
        Ending::Finished | Ending::Exited(_) | Ending::OutputClosed => return None,
        Ending::Failed(failure) => failed(machine, failure),
        Ending::Hole(node) => hole(machine, *node),
        Ending::Unavailable => Diagnostic::error("this needs a cell that the main run is still evaluating", place)
            .hint("step on until that cell has its value, and force this one again"),
        Ending::OutOfMemory => Diagnostic::new(
            Severity::Limit,
            format!("the run reached its memory limit of {}", size(machine.options().max_memory)),
            place,
        )
        .caret("it had got this far")
        .hint(format!("{} continuations were waiting on the stack", machine.stack_depth()))
        .hint("look for a recursion that never ends, or raise the limit with --max-memory"),
        Ending::JournalFull => {
            let limit = size(machine.options().max_memory);
            Diagnostic::new(
                Severity::Limit,
                format!("input and output have filled their share of the memory limit of {limit}"),
                place,
            )
            .caret("it had got this far")
            .hint("look for a loop that never ends, or raise the limit with --max-memory")
        }
        Ending::StepTooLong => {
            let title =
                format!("one step has reached the limit of {} million machine transitions", LONGEST_STEP / 1_000_000);
            Diagnostic::new(Severity::Limit, title, place)
                .hint("a library function may be working through an endless value")
        }
        Ending::IntegerTooLarge => {
            let title =
                format!("an Integer would be larger than the limit of {} million bits", MAX_INTEGER_BITS / 1_000_000);
            Diagnostic::new(Severity::Limit, title, place)
        }
    })
}

fn failed(machine: &Machine, Failure { fault, place }: &Failure) -> Diagnostic {
    let (message, place) = (fault.message(machine.code()), machine.code().origin(*place).span);
    match fault {
        Fault::NoMatch(sat) => no_match(machine, *sat, message, place),
        Fault::Loop => Diagnostic::error(message, circular_definition(machine).unwrap_or(place))
            .caret("this value depends on itself"),
        Fault::DivideByZero | Fault::Overflow | Fault::Raised(_) => Diagnostic::error(message, place),
    }
}

fn no_match(machine: &Machine, sat: NodeId, message: String, place: Span) -> Diagnostic {
    let code = machine.code();
    let (Some(Continuation::End(call)), Some((form, _, arguments))) = (machine.stack().last(), code.abstraction(sat))
    else {
        return Diagnostic::error(message, place);
    };
    let (request, frame) = (brief(machine), machine.frame(call.base));
    let words = match (form, arguments) {
        (AbstractionForm::Function { .. }, [_, ..]) => {
            format!("no equation matches `{}`", request.text(|reader| reader.saturated(sat, frame, call.call)))
        }
        (_, []) => "no guard holds".to_owned(),
        (_, [.., last]) => format!("no pattern matches `{}`", request.text(|reader| reader.cell(lookup(frame, *last)))),
    };
    let definition = first_line(machine, code.origin(sat).span);
    match code.sources.file(definition.file).origin {
        Origin::Library => Diagnostic::error(message, place).caret(words),
        _ if matches!(form, AbstractionForm::Function { .. }) && !arguments.is_empty() => {
            Diagnostic::error(message, definition).caret(words).also(place, "called here")
        }
        _ => Diagnostic::error(message, definition).caret(words),
    }
}

/// The innermost thunk under evaluation that the user wrote.
fn circular_definition(machine: &Machine) -> Option<Span> {
    machine.stack().iter().rev().take(1000).find_map(|waiting| {
        let Continuation::Update(cell) = waiting else { return None };
        let crate::machine::Object::Running { closure, .. } = machine.heap().object(*cell) else { return None };
        let closure = machine.code().closure(*closure);
        let span = closure.term.as_ref().filter(|_| closure.is_user)?.span;
        (machine.sources().file(span.file).origin == Origin::User).then(|| first_line(machine, span))
    })
}

fn hole(machine: &Machine, node: NodeId) -> Diagnostic {
    let (code, span) = (machine.code(), machine.code().origin(node).span);
    let Detail::Abstraction { term, .. } = &code.origin(node).detail else {
        return Diagnostic::error("a hole is needed", span);
    };
    let ExprKind::Hole { name, scope } = &*term.kind else { return Diagnostic::error("a hole is needed", span) };
    let values = scope.iter().filter(|var| !var.is_evidence).filter_map(|var| {
        let cell = lookup(machine.current_frame(), *code.home(node).variables.get(&var.id)?);
        (cell != NULL).then(|| format!("{} = {}", var.name, brief(machine).text(|reader| reader.cell(cell))))
    });
    values.fold(
        Diagnostic::error(format!("the value of the hole `{name}` is needed"), span).caret("evaluation stops here"),
        Diagnostic::hint,
    )
}

fn brief(machine: &Machine) -> Request<'_> {
    Request { from: machine.stack_depth(), ..Request::new(machine, &Settings::default().brief()) }
}

fn first_line(machine: &Machine, span: Span) -> Span {
    let length = machine.sources().text(span).lines().next().map_or(0, |line| line.trim_end().len());
    Span { end: span.start + length as u32, ..span }
}

fn size(bytes: usize) -> String {
    match bytes {
        _ if bytes.is_multiple_of(1 << 30) => format!("{} GB", bytes >> 30),
        _ if bytes >= 1 << 20 => format!("{} MB", bytes >> 20),
        _ => format!("{} KB", bytes >> 10),
    }
}
