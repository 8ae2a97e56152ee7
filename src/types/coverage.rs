//! Warnings about values that no equation matches, and equations that no value reaches.
//!
//! The values are split by constructor, one column of patterns at a time, until each class of them meets an equation
//! that is sure to take it or runs out of equations.

use rustc_hash::FxHashMap;

use super::print::{is_operator, prefix_form};
use crate::resolve::{
    Catalog, ConId, Equation, ExprKind, Guarded, Literal, Pattern, PatternKind, StatementKind, Variable,
};
use crate::source::{Diagnostic, Origin, Severity, Span};

/// The work allowed for each pattern. A match that needs more gets no warnings.
const FUEL_PER_PATTERN: usize = 2_000;
const MAX_EXAMPLES: usize = 3;

#[derive(Clone, Copy)]
pub enum Site {
    Function(Variable),
    Case(Span),
}

pub fn check(catalog: &Catalog, site: Site, equations: &[Equation]) -> Vec<Diagnostic> {
    let Some(first) = equations.first() else { return Vec::new() };
    let shapes: Vec<Vec<Shape>> = equations.iter().map(|own| own.patterns.iter().map(Shape::of).collect()).collect();
    let mut search = Search {
        catalog,
        is_sure: equations.iter().map(|equation| is_sure(catalog, equation)).collect(),
        is_reached: vec![false; equations.len()],
        path: Vec::new(),
        missing: Vec::new(),
        fuel: FUEL_PER_PATTERN * equations.len() * (first.patterns.len() + 1),
    };
    let rows = shapes.iter().enumerate().map(|(index, shapes)| Row { index, pending: shapes.iter().rev().collect() });
    if search.split(rows.collect(), None).is_none() {
        return Vec::new();
    }
    // What a view leaves unmatched cannot be known.
    let has_view = equations.iter().flat_map(|own| &own.patterns).any(|pattern| has_refutable_view(catalog, pattern));
    let mut warnings: Vec<_> = search.missing_warning(site, equations).filter(|_| !has_view).into_iter().collect();
    for (equation, is_reached) in equations.iter().zip(search.is_reached) {
        warnings.extend(if is_reached {
            unreachable_guard(catalog, equation)
        } else {
            Some(unreachable(catalog, site, equation, equations))
        });
    }
    warnings
}

enum Shape {
    Any,
    Only(Head, Vec<Shape>),
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Head {
    Constructor(ConId),
    Char(char),
    Number(String),
}

#[derive(Clone)]
struct Row<'a> {
    index: usize,
    /// The patterns still to be tested, last first.
    pending: Vec<&'a Shape>,
}

struct Search<'a> {
    catalog: &'a Catalog,
    /// For each equation, whether matching its patterns is enough.
    is_sure: Vec<bool>,
    is_reached: Vec<bool>,
    /// The choices that describe the current class of values, in prefix order.
    path: Vec<Option<Head>>,
    /// Classes that nothing takes, each with the last equation that might have but for its guards.
    missing: Vec<(Vec<Option<Head>>, Option<usize>)>,
    fuel: usize,
}

impl Shape {
    fn of(pattern: &Pattern) -> Shape {
        let list = |elements: Vec<Shape>| {
            let cons = |rest, first| Shape::Only(Head::Constructor(ConId::CONS), vec![first, rest]);
            elements.into_iter().rev().fold(Shape::Only(Head::Constructor(ConId::NIL), Vec::new()), cons)
        };
        let leaf = |head| Shape::Only(head, Vec::new());
        match &pattern.kind {
            PatternKind::Con(id, parts) => Shape::Only(Head::Constructor(*id), parts.iter().map(Shape::of).collect()),
            PatternKind::List(elements) => list(elements.iter().map(Shape::of).collect()),
            PatternKind::Literal(Literal::String(text)) => {
                list(text.chars().map(|own| leaf(Head::Char(own))).collect())
            }
            PatternKind::Literal(Literal::Char(character)) => leaf(Head::Char(*character)),
            PatternKind::Literal(Literal::Integer(number)) => leaf(Head::Number(number.to_string())),
            PatternKind::Literal(Literal::Fraction { mantissa, exponent }) => {
                leaf(Head::Number(format!("{mantissa}e{exponent}")))
            }
            PatternKind::As(_, inner) | PatternKind::Bang(inner) | PatternKind::Annotated(inner, _) => Shape::of(inner),
            _ => Shape::Any,
        }
    }
}

impl Search<'_> {
    /// Gives nothing if the fuel runs out.
    fn split(&mut self, mut rows: Vec<Row>, mut fell_through: Option<usize>) -> Option<()> {
        self.fuel = self.fuel.checked_sub(rows.len() + 1)?;
        let mut passed = 0;
        while let Some(row) = rows.get(passed).filter(|row| row.pending.iter().all(|shape| matches!(shape, Shape::Any)))
        {
            self.is_reached[row.index] = true;
            if self.is_sure[row.index] {
                return Some(());
            }
            (fell_through, passed) = (Some(row.index), passed + 1);
        }
        rows.drain(..passed);
        if rows.is_empty() {
            if self.missing.len() <= MAX_EXAMPLES {
                self.missing.push((self.path.clone(), fell_through));
            }
            return Some(());
        }
        for (head, rows) in self.by_first_column(rows)? {
            let blanks = if rows.is_empty() { head.as_ref().map_or(0, |head| self.arity(head)) } else { 0 };
            let mark = self.path.len();
            self.path.extend(std::iter::once(head).chain(std::iter::repeat_n(None, blanks)));
            self.split(rows, fell_through)?;
            self.path.truncate(mark);
        }
        Some(())
    }

    /// The rows that remain for each thing that the first value may be.
    fn by_first_column<'s>(&mut self, rows: Vec<Row<'s>>) -> Option<Vec<(Option<Head>, Vec<Row<'s>>)>> {
        let mut positions = FxHashMap::default();
        let mut groups: Vec<(Option<Head>, Vec<Row>)> = Vec::new();
        let mut add = |head: Head, groups: &mut Vec<_>| {
            let position = *positions.entry(head.clone()).or_insert(groups.len());
            groups.extend((position == groups.len()).then(|| (Some(head), Vec::new())));
            position
        };
        let mut heads = rows.iter().filter_map(|row| match row.pending.last() {
            Some(Shape::Only(head, _)) => Some(head.clone()),
            _ => None,
        });
        match heads.next() {
            None => groups.push((None, Vec::new())),
            Some(Head::Constructor(id)) => {
                let owner = self.catalog.type_declaration(self.catalog.constructor(id).owner);
                // Which constructors of a GADT are possible depends on types, so nothing is claimed about it.
                owner
                    .constructors()
                    .iter()
                    .all(|&own| self.catalog.constructor(own).refinements.is_empty())
                    .then_some(())?;
                for &own in owner.constructors() {
                    add(Head::Constructor(own), &mut groups);
                }
            }
            Some(literal) => {
                let is_char = matches!(literal, Head::Char(_));
                for head in std::iter::once(literal).chain(heads) {
                    add(head, &mut groups);
                }
                let mut others = (0..).map(|offset: u32| match char::from_u32('a' as u32 + offset) {
                    Some(character) if is_char => Head::Char(character),
                    _ => Head::Number(offset.to_string()),
                });
                let used = groups.len();
                others.find(|other| add(other.clone(), &mut groups) == used);
            }
        }
        for mut row in rows {
            if let Some(Shape::Only(head, parts)) = row.pending.pop() {
                row.pending.extend(parts.iter().rev());
                let position = add(head.clone(), &mut groups);
                groups[position].1.push(row);
                continue;
            }
            self.fuel = self.fuel.checked_sub(groups.len())?;
            for (head, members) in &mut groups {
                let mut copy = row.clone();
                copy.pending.extend(std::iter::repeat_n(&Shape::Any, head.as_ref().map_or(0, |head| self.arity(head))));
                members.push(copy);
            }
        }
        Some(groups)
    }

    fn arity(&self, head: &Head) -> usize {
        if let Head::Constructor(id) = head { self.catalog.constructor(*id).fields.len() } else { 0 }
    }

    fn missing_warning(&self, site: Site, equations: &[Equation]) -> Option<Diagnostic> {
        let (first, (_, fell_through)) = (equations.first()?, self.missing.first()?);
        let example = |(path, _): &(Vec<Option<Head>>, _)| {
            let mut choices = path.iter().cloned();
            let patterns: Vec<_> = first.patterns.iter().map(|_| self.example(&mut choices)).collect();
            match (site, patterns.as_slice()) {
                (Site::Function(function), [left, right]) if is_operator(&self.catalog.variable_name(function)) => {
                    format!("`{} {} {}`", atom(left), self.catalog.variable_name(function), atom(right))
                }
                (Site::Function(function), all) => {
                    let name = prefix_form(&self.catalog.variable_name(function));
                    format!("`{}`", all.iter().fold(name, |text, pattern| text + " " + &atom(pattern)))
                }
                (Site::Case(_), all) => format!("`{}`", all.join(" ")),
            }
        };
        let mut examples: Vec<_> = self.missing.iter().take(MAX_EXAMPLES).map(example).collect();
        examples.extend((self.missing.len() > MAX_EXAMPLES).then(|| "others".to_owned()));
        let examples = crate::source::counting::listed(&examples, "or");
        let (title, span) = match site {
            Site::Function(function) => {
                (format!("`{}` does not cover every case", self.catalog.variable_name(function)), first.head)
            }
            Site::Case(span) => {
                let keyword = self.catalog.text(span).find("case").map_or(0, |start| start + "case".len());
                ("this `case` does not cover every value".to_owned(), Span { end: span.start + keyword as u32, ..span })
            }
        };
        let warning = Diagnostic::new(Severity::Warning, title, span);
        Some(match fell_through.and_then(|index| equations[index].rhs.alternatives.last()?.guards.last()) {
            Some(guard) => warning
                .caret(format!("there may be no result for {examples}"))
                .also(guard.span, "if this fails too, nothing is left to try")
                .hint("if the guards do cover everything, make the last one `otherwise`"),
            None => warning.caret(format!("nothing matches {examples}")),
        })
    }

    fn example(&self, choices: &mut impl Iterator<Item = Option<Head>>) -> String {
        let id = match choices.next().flatten() {
            None => return "_".to_owned(),
            Some(Head::Char(character)) => return format!("{character:?}"),
            Some(Head::Number(number)) => return number,
            Some(Head::Constructor(id)) => id,
        };
        let constructor = self.catalog.constructor(id);
        let parts: Vec<_> = constructor.fields.iter().map(|_| self.example(choices)).collect();
        match (id, parts.as_slice()) {
            (ConId::NIL, _) => "[]".to_owned(),
            (ConId::CONS, [first, rest]) if rest == "[]" => format!("[{first}]"),
            (ConId::CONS, [first, rest]) if atom(rest) == *rest && rest.starts_with('[') => {
                format!("[{first}, {}", &rest[1..])
            }
            (ConId::CONS, [first, rest]) => format!("{} : {rest}", atom(first)),
            _ if id.tuple_size().is_some() => format!("({})", parts.join(", ")),
            (_, [left, right]) if is_operator(&constructor.name) => {
                format!("{} {} {}", atom(left), constructor.name, atom(right))
            }
            _ => parts.iter().fold(prefix_form(&constructor.name), |text, part| text + " " + &atom(part)),
        }
    }
}

/// An example, in brackets if it has a space outside any of its own.
fn atom(example: &str) -> String {
    let mut depth = 0;
    let is_loose = example.starts_with('-')
        || example.chars().any(|character| {
            depth += i32::from(matches!(character, '(' | '[')) - i32::from(matches!(character, ')' | ']'));
            depth == 0 && character == ' '
        });
    if is_loose { format!("({example})") } else { example.to_owned() }
}

fn has_refutable_view(catalog: &Catalog, pattern: &Pattern) -> bool {
    match &pattern.kind {
        PatternKind::View(_, inner) => inner.is_refutable(catalog),
        PatternKind::Lazy(_) => false,
        _ => pattern.parts().iter().any(|part| has_refutable_view(catalog, part)),
    }
}

fn is_sure(catalog: &Catalog, equation: &Equation) -> bool {
    !equation.patterns.iter().any(|pattern| has_refutable_view(catalog, pattern))
        && equation.rhs.alternatives.iter().any(|guarded| always_holds(catalog, guarded))
}

fn always_holds(catalog: &Catalog, guarded: &Guarded) -> bool {
    guarded.guards.iter().all(|guard| match &guard.kind {
        StatementKind::Let(_) => true,
        StatementKind::Bind(pattern, _) => !pattern.is_refutable(catalog),
        StatementKind::Expr(test) => match test.kind {
            ExprKind::Con(id) => catalog.known_constructor("True") == Some(id),
            ExprKind::Var(Variable::Global(id)) => {
                let value = catalog.value(id);
                &*value.name == "otherwise" && catalog.module(value.module).origin == Origin::Library
            }
            _ => false,
        },
    })
}

fn unreachable(catalog: &Catalog, site: Site, equation: &Equation, all: &[Equation]) -> Diagnostic {
    let (title, kind) = match site {
        Site::Function(function) => {
            (format!("this equation of `{}` can never be reached", catalog.variable_name(function)), "equation")
        }
        Site::Case(_) => ("this branch can never be reached".to_owned(), "branch"),
    };
    let warning =
        Diagnostic::new(Severity::Warning, title, equation.head).caret("whatever it matches is taken earlier");
    let takes_all = |earlier: &&Equation| {
        is_sure(catalog, earlier) && earlier.patterns.iter().all(|pattern| !pattern.is_refutable(catalog))
    };
    match all.iter().take_while(|earlier| earlier.head != equation.head).find(takes_all) {
        Some(earlier) => warning
            .also(earlier.head, format!("this {kind} matches everything"))
            .hint("patterns are tried from the top, and a variable matches any value, so put the special cases first"),
        None => warning,
    }
}

fn unreachable_guard(catalog: &Catalog, equation: &Equation) -> Option<Diagnostic> {
    let mut rest = equation.rhs.alternatives.iter();
    let sure = rest.find(|guarded| always_holds(catalog, guarded))?;
    let warning = Diagnostic::new(Severity::Warning, "this guard can never be reached", rest.next()?.span);
    Some(warning.also(sure.span, "this one always holds"))
}
