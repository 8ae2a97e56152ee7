//! The equation in use, the values of its variables, and why the ones before it did not apply.

use std::rc::Rc;

use super::Settings;
use super::matching::{self, Outcome, is_true};
use super::readback::Request;
use crate::history::History;
use crate::machine::{Continuation, Control, Ending, Machine, NULL, Object, Ref, Step, lookup};
use crate::pmc::code::{Detail, NodeId};
use crate::pmc::{AbstractionForm, Binding, Equation, Matching, Var, bound_variables};
use crate::source::{Span, visible};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceFocus {
    pub span: Span,
    /// The left-hand side of the equation, or the span again if there is none.
    pub head: Span,
    pub bindings: Vec<(String, String)>,
    /// The equations and guards that were tried first, each with the reason that it failed.
    pub tried: Vec<(Span, String)>,
}

/// How far down the stack to look for the guard that a primitive is working for.
const DEEPEST: usize = 64;

pub fn source(history: &History, settings: &Settings) -> Option<SourceFocus> {
    let (machine, code) = (history.machine(), history.machine().code());
    let site = match (machine.step(), machine.control()) {
        _ if machine.transitions() == 0 => return None,
        (Some(Step::Equation(node)), _) => {
            let (equation, sat) = code.equation(node)?;
            let is_it =
                |part: &Matching| matches!(part, Matching::Return(_, Some(found)) if Rc::ptr_eq(found, equation));
            return Search::new(machine, settings, sat, machine.current_frame()).focus(equation.span, &is_it);
        }
        (Some(Step::Operation { call, .. } | Step::Call { call, .. }), _) => call,
        // The last call of all may lie deep in a library function that was one step.
        (None, _) if machine.ending() == Some(&Ending::Finished) => machine.place(),
        (None, Control::Code(node)) => node,
        (None, _) => machine.call_site(),
    };
    let span = code.origin(site).span;
    pending_guard(machine, settings, span).or(Some(SourceFocus {
        span,
        head: span,
        bindings: Vec::new(),
        tried: Vec::new(),
    }))
}

/// The guard under evaluation, if the work at `site` is a part of it.
fn pending_guard(machine: &Machine, settings: &Settings, site: Span) -> Option<SourceFocus> {
    let mut below = machine.stack().iter().rev().take(DEEPEST);
    let node =
        below.find_map(|waiting| if let Continuation::Wait { node, .. } = waiting { Some(*node) } else { None })?;
    let call = below.find_map(|waiting| if let Continuation::End(call) = waiting { Some(call) } else { None })?;
    let Detail::Pattern { guard: Some(guard), .. } = &machine.code().origin(node).detail else { return None };
    let Matching::Supply(test, _) = &**guard else { return None };
    let is_inside = site.file == test.span.file && test.span.start <= site.start && site.end <= test.span.end;
    let is_it = |part: &Matching| matches!(part, Matching::Supply(found, _) if Rc::ptr_eq(&found.kind, &test.kind));
    Search::new(machine, settings, call.node, machine.frame(call.base)).focus(test.span, &is_it).filter(|_| is_inside)
}

struct Search<'m> {
    request: Request<'m>,
    sat: NodeId,
    frame: &'m [Ref],
    variables: Vec<Var>,
    tried: Vec<(Span, String)>,
}

impl<'m> Search<'m> {
    fn new(machine: &'m Machine, settings: &Settings, sat: NodeId, frame: &'m [Ref]) -> Self {
        Search {
            request: Request::new(machine, &settings.terse()),
            sat,
            frame,
            variables: Vec::new(),
            tried: Vec::new(),
        }
    }

    fn focus(mut self, span: Span, is_it: &dyn Fn(&Matching) -> bool) -> Option<SourceFocus> {
        let machine = self.request.machine;
        let (form, whole, arguments) = machine.code().abstraction(self.sat)?;
        let arguments: Vec<Ref> = arguments.iter().map(|&atom| lookup(self.frame, atom)).collect();
        let matching = match whole {
            Matching::Supply(_, branches) if whole.arity() < arguments.len() => branches,
            _ => whole,
        };
        let found = self.locate(matching, &arguments, is_it)?;
        use AbstractionForm::{Filter, Generator, If, Update};
        if matches!(form, If | Filter(_) | Generator(_) | Update(_)) {
            self.tried.clear();
        }
        let sources = machine.sources();
        let written = sources.text(machine.code().origin(self.sat).span);
        let value = |var: &Var| {
            let cell = lookup(self.frame, *machine.code().home(self.sat).variables.get(&var.id)?);
            let text = self.request.brief_text(|reader| reader.cell(cell));
            let is_local_function = matches!(machine.heap().object(cell), Object::Function { closure, .. }
                if machine.code().closure(*closure).owner == var.name);
            // The desugarer's own variables appear nowhere in the source.
            (cell != NULL && !var.is_evidence && !is_local_function && mentions(written, &var.name))
                .then(|| (var.name.to_string(), text))
        };
        let bindings = self.variables.iter().filter_map(value).collect();
        Some(SourceFocus {
            span,
            head: first_equation(found).map_or(span, |equation| equation.head),
            bindings,
            tried: self.tried,
        })
    }

    /// Finds a part of a matching, gathering the variables on the way to it and the alternatives passed over.
    fn locate<'a>(
        &mut self,
        matching: &'a Matching,
        arguments: &[Ref],
        is_it: &dyn Fn(&Matching) -> bool,
    ) -> Option<&'a Matching> {
        if is_it(matching) {
            return Some(matching);
        }
        let known = self.variables.len();
        let found = match matching {
            Matching::Return(..) | Matching::Fail => None,
            Matching::Pattern(pattern, rest) => {
                self.variables.extend(bound_variables(pattern));
                self.locate(rest, arguments.get(1..).unwrap_or_default(), is_it)
            }
            Matching::Supply(_, rest) => self.locate(rest, &[], is_it),
            Matching::Where(rest, bindings) => {
                self.variables.extend(bindings.iter().flat_map(|binding| match binding {
                    Binding::Var(var, _) => vec![var.clone()],
                    Binding::Pattern(pattern, _) => bound_variables(pattern),
                }));
                self.locate(rest, arguments, is_it)
            }
            Matching::Alternatives(all) => all.iter().enumerate().find_map(|(index, alternative)| {
                let found = self.locate(alternative, arguments, is_it)?;
                let reasons: Vec<_> =
                    all[..index].iter().flat_map(|earlier| self.reasons(earlier, arguments)).collect();
                self.tried.splice(0..0, reasons);
                Some(found)
            }),
        };
        if found.is_none() {
            self.variables.truncate(known);
        }
        found
    }

    /// Why an alternative failed: a pattern, or else each of its guards.
    fn reasons(&self, matching: &Matching, arguments: &[Ref]) -> Vec<(Span, String)> {
        let machine = self.request.machine;
        let written = |span: Span| {
            visible(&machine.sources().text(span).split_whitespace().collect::<Vec<_>>().join(" ")).into_owned()
        };
        match (matching, arguments) {
            (Matching::Pattern(pattern, rest), [argument, others @ ..]) => {
                match (matching::attempt(machine, pattern, *argument), self.reasons(rest, others)) {
                    (Outcome::Differs(cell, place), _) => {
                        vec![(
                            place,
                            format!("`{}` is not `{}`", self.request.text(|reader| reader.cell(cell)), written(place)),
                        )]
                    }
                    (_, later)
                        if later.is_empty()
                            && !matches!(matching::attempt(machine, pattern, *argument), Outcome::Matches(_)) =>
                    {
                        vec![(pattern.span, format!("`{}` does not match", written(pattern.span)))]
                    }
                    (_, later) => later,
                }
            }
            (Matching::Supply(test, matched), _) if let Matching::Pattern(pattern, rest) = &**matched => vec![(
                test.span,
                match &**rest {
                    Matching::Return(..) if is_true(pattern) => format!("`{}` is False", written(test.span)),
                    Matching::Return(..) => {
                        format!("`{}` does not match `{}`", written(test.span), written(pattern.span))
                    }
                    _ => "not all of these guards hold".to_owned(),
                },
            )],
            (Matching::Where(rest, _), _) => self.reasons(rest, arguments),
            (Matching::Alternatives(all), _) => all.iter().flat_map(|one| self.reasons(one, arguments)).collect(),
            _ => Vec::new(),
        }
    }
}

pub(super) fn first_equation(matching: &Matching) -> Option<&Rc<Equation>> {
    match matching {
        Matching::Return(_, equation) => equation.as_ref(),
        Matching::Pattern(_, rest) | Matching::Supply(_, rest) | Matching::Where(rest, _) => first_equation(rest),
        Matching::Alternatives(all) => all.iter().find_map(first_equation),
        Matching::Fail => None,
    }
}

fn mentions(text: &str, name: &str) -> bool {
    super::term::is_operator(name)
        || text.split(|letter: char| !letter.is_alphanumeric() && !"_'".contains(letter)).any(|word| word == name)
}
