//! Prints λPMC in the paper's notation, for `lazystep core`.

use std::rc::Rc;

use pretty::{DocAllocator, RcAllocator, RcDoc};
use rustc_hash::FxHashMap;

use super::*;
use crate::source::CONTROL_NAMES;

type Doc = RcDoc<'static>;

const WIDTH: usize = 100;

/// Each statement of a `do` block nests inside the last, so without a bound the margin would outgrow the text.
const MAX_INDENT: usize = 40;

/// A module's definitions, one paragraph each.
pub fn print(translation: &Translation) -> String {
    let mut paragraphs = Vec::new();
    for global in translation.own.iter().filter_map(|id| translation.globals.get(id)) {
        let mut printer = Printer { globals: &translation.globals, numbers: FxHashMap::default() };
        let body = match &global.body {
            GlobalBody::Term(term) => printer.expr(term),
            GlobalBody::Primitive(id) => text(format!("primitive {id:?}")),
        };
        paragraphs.push(format!("{}\n", definition(text(prefix(&global.name)), body).pretty(WIDTH)));
    }
    paragraphs.join("\n")
}

struct Printer<'a> {
    globals: &'a FxHashMap<GlobalId, Rc<Global>>,
    /// The dictionary variables met so far, which are numbered as they all have one name.
    numbers: FxHashMap<u32, usize>,
}

fn text(text: impl Into<String>) -> Doc {
    RcDoc::text(text.into())
}

fn definition(name: Doc, body: Doc) -> Doc {
    name.append(" =").append(RcDoc::line().append(body).nest(2)).group()
}

fn between(open: &'static str, inside: Doc, close: &'static str) -> Doc {
    let bounded = RcAllocator.nesting(move |now| inside.clone().nest((MAX_INDENT as isize - now as isize).min(1)));
    text(open).append(bounded).append(close)
}

fn listed(open: &'static str, items: Vec<Doc>, close: &'static str) -> Doc {
    between(open, RcDoc::intersperse(items, text(",").append(RcDoc::softline())), close)
}

fn is_operator(name: &str) -> bool {
    name.ends_with(|last: char| !last.is_alphanumeric() && !"_')]⟩".contains(last))
}

fn prefix(name: &str) -> String {
    if is_operator(name) { format!("({name})") } else { name.to_owned() }
}

fn escaped(content: &str, quote: char) -> String {
    let mut out = String::from(quote);
    for character in content.chars() {
        match CONTROL_NAMES.iter().find(|&&(_, named)| named == character && named != ' ') {
            _ if character == '\n' => out.push_str("\\n"),
            Some((name, _)) => out.extend(["\\", name]),
            None if character == quote || character == '\\' => out.extend(['\\', character]),
            None if character.is_control() => out.push_str(&format!("\\{}", character as u32)),
            None => out.push(character),
        }
    }
    out.push(quote);
    out
}

fn literal(literal: &Literal) -> Doc {
    let written = match literal {
        Literal::Fixed(Width::U64, bits) => (*bits as u64).to_string(),
        Literal::Fixed(_, value) => value.to_string(),
        Literal::Integer(value) => value.to_string(),
        Literal::Double(value) => format!("{value:?}"),
        Literal::Float(value) => format!("{value:?}"),
        Literal::Char(value) => escaped(&value.to_string(), '\''),
        Literal::String(value) => escaped(value, '"'),
    };
    text(if written.starts_with('-') { format!("({written})") } else { written })
}

/// `c(x, y)`, with the paper's infix `:`.
fn constructed(constructor: &Constructor, fields: Vec<Doc>) -> Doc {
    match constructor.notation {
        Notation::Cons => RcDoc::intersperse(fields, " : "),
        Notation::Tuple => listed("(", fields, ")"),
        _ if fields.is_empty() => text(&*constructor.name),
        _ => text(prefix(&constructor.name)).append(listed("(", fields, ")")),
    }
}

/// The term behind the marks that only the trace needs.
fn bare(mut expr: &Expr) -> &ExprKind {
    while let ExprKind::Sugar(_, inner) | ExprKind::Evidence(inner) = &*expr.kind {
        expr = inner;
    }
    &expr.kind
}

impl Printer<'_> {
    fn var(&mut self, var: &Var) -> String {
        if !var.is_evidence {
            return var.name.to_string();
        }
        let next = self.numbers.len() + 1;
        format!("δ{}", self.numbers.entry(var.id).or_insert(next))
    }

    fn name(&mut self, expr: &Expr) -> Option<String> {
        match bare(expr) {
            ExprKind::Var(var) => Some(self.var(var)),
            ExprKind::Global(id) => self.globals.get(id).map(|global| global.name.to_string()),
            _ => None,
        }
    }

    fn expr(&mut self, expr: &Expr) -> Doc {
        match bare(expr) {
            ExprKind::App(function, arguments) => match (self.name(function), &arguments[..]) {
                (Some(name), [left, right]) if is_operator(&name) && !matches!(*left.kind, ExprKind::Evidence(_)) => {
                    self.operand(left)
                        .append(format!(" {name}"))
                        .append(RcDoc::line())
                        .append(self.operand(right))
                        .group()
                }
                _ => {
                    let parts: Vec<Doc> =
                        std::iter::once(function).chain(arguments).map(|part| self.atom(part)).collect();
                    RcDoc::intersperse(parts, RcDoc::line()).nest(2).group()
                }
            },
            ExprKind::Abs(Abstraction { matching, .. }) => {
                text("λ").append(between("(", self.matching(matching), ")").nest(1))
            }
            ExprKind::Con(constructor, fields) if constructor.notation == Notation::Cons => {
                constructed(constructor, fields.iter().map(|field| self.operand(field)).collect())
            }
            ExprKind::Con(constructor, fields) => {
                constructed(constructor, fields.iter().map(|it| self.expr(it)).collect())
            }
            ExprKind::List(elements) => listed("[", elements.iter().map(|element| self.expr(element)).collect(), "]"),
            ExprKind::Let(bindings, body) => {
                let bindings = self.bindings(bindings);
                text("let ")
                    .append(bindings.nest(4))
                    .append(RcDoc::line())
                    .append("in ")
                    .append(self.expr(body))
                    .group()
            }
            ExprKind::Select { dictionary, name, .. } => self.atom(dictionary).append(format!(".{}", prefix(name))),
            ExprKind::Literal(value) => literal(value),
            ExprKind::Hole { name, .. } => text(&**name),
            _ => text(prefix(&self.name(expr).unwrap_or_default())),
        }
    }

    fn atom(&mut self, expr: &Expr) -> Doc {
        match bare(expr) {
            ExprKind::App(..) => between("(", self.expr(expr), ")"),
            _ => self.operand(expr),
        }
    }

    fn operand(&mut self, expr: &Expr) -> Doc {
        let needs_brackets = match bare(expr) {
            ExprKind::App(function, _) => self.name(function).is_some_and(|name| is_operator(&name)),
            ExprKind::Con(constructor, _) => constructor.notation == Notation::Cons,
            other => matches!(other, ExprKind::Let(..)),
        };
        if needs_brackets { between("(", self.expr(expr), ")") } else { self.expr(expr) }
    }

    fn matching(&mut self, matching: &Matching) -> Doc {
        match matching {
            Matching::Return(expr, _) => between("⌈", self.expr(expr), "⌉"),
            Matching::Fail => text("↯"),
            Matching::Pattern(pattern, rest) => self.pattern(pattern).append(" ⇒").append(self.rest(rest)),
            Matching::Supply(argument, rest) => self.atom(argument).append(" ▷").append(self.rest(rest)),
            Matching::Alternatives(all) => {
                let all: Vec<Doc> = all.iter().map(|alternative| self.alternative(alternative)).collect();
                RcDoc::intersperse(all, RcDoc::line().append("| ")).group()
            }
            Matching::Where(body, bindings) => {
                let body = self.alternative(body);
                body.append(RcDoc::line()).append("where ").append(self.bindings(bindings).nest(6)).group()
            }
        }
    }

    fn alternative(&mut self, matching: &Matching) -> Doc {
        match matching {
            Matching::Alternatives(_) | Matching::Where(..) => between("(", self.matching(matching), ")"),
            _ => self.matching(matching),
        }
    }

    /// What follows `⇒` or `▷`: on the same line, unless it is the end of the chain and too long.
    fn rest(&mut self, rest: &Matching) -> Doc {
        match rest {
            Matching::Pattern(..) | Matching::Supply(..) => text(" ").append(self.matching(rest)),
            _ => RcDoc::line().append(self.alternative(rest)).nest(2).group(),
        }
    }

    fn bindings(&mut self, bindings: &[Binding]) -> Doc {
        let binding = |binding: &Binding| match binding {
            Binding::Var(var, value) => definition(text(prefix(&self.var(var))), self.expr(value)),
            Binding::Pattern(pattern, value) => definition(self.pattern(pattern), self.expr(value)),
        };
        let all: Vec<Doc> = bindings.iter().map(binding).collect();
        between("{", RcDoc::intersperse(all, text(";").append(RcDoc::line())), "}").group()
    }

    fn pattern(&mut self, pattern: &Pattern) -> Doc {
        match &*pattern.kind {
            PatternKind::Var(var) => text(prefix(&self.var(var))),
            PatternKind::Wildcard => text("_"),
            PatternKind::Con(constructor, parts) => {
                let inside = constructed(constructor, parts.iter().map(|part| self.pattern(part)).collect());
                if constructor.notation == Notation::Cons { between("(", inside, ")") } else { inside }
            }
            PatternKind::List(parts) => listed("[", parts.iter().map(|part| self.pattern(part)).collect(), "]"),
            PatternKind::Literal(value) | PatternKind::Overloaded { literal: value, .. } => literal(value),
            PatternKind::As(var, inner) => text(format!("{}@", self.var(var))).append(self.pattern(inner)),
            PatternKind::Bang(inner) => text("!").append(self.pattern(inner)),
            PatternKind::Lazy(inner) => text("~").append(self.pattern(inner)),
            PatternKind::View(view, inner) => {
                between("(", self.expr(view).append(" → ").append(self.pattern(inner)), ")")
            }
        }
    }
}
