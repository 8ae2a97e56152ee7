//! Resolves patterns, bringing their variables into scope.

use super::expr::wide_tuple;
use super::resolver::{Mark, Resolver};
use crate::resolve::catalog::scope::{Entity, Space};
use crate::resolve::fixity::{self, Item, Node, Use};
use crate::resolve::*;
use crate::source::counting::count;
use crate::source::{Diagnostic, Span};
use crate::syntax::tree::{self as surface, PatternKind as Written};

/// Where a pattern's variables come from.
#[derive(Clone, Copy)]
pub(in crate::resolve) enum Binder {
    /// The pattern makes them; they must differ from all bound since the mark.
    Fresh(Mark),
    /// The enclosing `let`, `where` or module has declared them already.
    Declared,
}

impl Pattern {
    /// Whether some value of its type does not match it.
    pub fn is_refutable(&self, catalog: &Catalog) -> bool {
        let has_rivals = |id: ConId| catalog.type_declaration(catalog.constructor(id).owner).constructors().len() > 1;
        match self.kind {
            PatternKind::Lazy(_) => false,
            PatternKind::Literal(_) | PatternKind::List(_) => true,
            PatternKind::Con(id, _) if has_rivals(id) => true,
            _ => self.parts().iter().any(|part| part.is_refutable(catalog)),
        }
    }
}

impl Resolver<'_> {
    /// The patterns of one equation or lambda.
    pub fn arguments(&mut self, patterns: &[surface::Pattern]) -> Vec<Pattern> {
        self.patterns(patterns, Binder::Fresh(self.mark()))
    }

    fn patterns(&mut self, patterns: &[surface::Pattern], binder: Binder) -> Vec<Pattern> {
        patterns.iter().map(|pattern| self.pattern(pattern, binder)).collect()
    }

    pub fn pattern_node(&self, kind: PatternKind, span: Span) -> Pattern {
        Pattern { id: self.catalog.fresh_node(), span, kind }
    }

    pub fn pattern(&mut self, pattern: &surface::Pattern, binder: Binder) -> Pattern {
        let kind = match &pattern.kind {
            Written::Var(name) => PatternKind::Var(self.binder(name, binder)),
            Written::Wildcard => PatternKind::Wildcard,
            Written::Literal(literal) => {
                let literal = literal.into();
                self.rebound_pattern(&literal, pattern.span).unwrap_or(PatternKind::Literal(literal))
            }
            Written::Con(name, parts) => {
                let (constructor, parts) = (self.entity(Space::Terms, name), self.patterns(parts, binder));
                self.applied(constructor, parts, pattern.span)
            }
            Written::Chain(first, rest) => self.pattern_chain(first, rest, binder),
            Written::Tuple(parts) if parts.len() > MAX_TUPLE => {
                self.report(wide_tuple(pattern.span));
                PatternKind::Invalid(self.patterns(parts, binder))
            }
            Written::Tuple(parts) => PatternKind::Con(ConId::tuple(parts.len()), self.patterns(parts, binder)),
            Written::List(parts) => PatternKind::List(self.patterns(parts, binder)),
            Written::Record(name, fields) => self.record_pattern(name, fields, binder),
            Written::As(name, inner) => {
                PatternKind::As(self.binder(name, binder), Box::new(self.pattern(inner, binder)))
            }
            Written::Bang(inner) => PatternKind::Bang(Box::new(self.pattern(inner, binder))),
            Written::Lazy(inner) => PatternKind::Lazy(Box::new(self.pattern(inner, binder))),
            Written::View(view, inner) => PatternKind::View(self.boxed(view), Box::new(self.pattern(inner, binder))),
            Written::Annotated(inner, ty) => PatternKind::Annotated(Box::new(self.pattern(inner, binder)), self.ty(ty)),
        };
        self.pattern_node(kind, pattern.span)
    }

    fn binder(&mut self, name: &surface::Name, binder: Binder) -> Variable {
        match binder {
            Binder::Declared => {
                let own = || match self.catalog.candidates(self.module, Space::Terms, None, &name.text).first() {
                    Some(&Entity::Value(id)) => Some(Variable::Global(id)),
                    _ => None,
                };
                if let Some(declared) = self.local(&name.text).map(Variable::Local).or_else(own) {
                    return declared;
                }
            }
            Binder::Fresh(mark) => {
                if let Some(first) = self.local_since(mark, &name.text) {
                    self.report(
                        Diagnostic::error(format!("`{name}` is bound twice in these patterns"), name.span)
                            .caret("bound again here")
                            .also(self.catalog.variable_span(Variable::Local(first)), "first bound here")
                            .hint(format!(
                                "to test that two values are equal, use two names and a guard: `| {name} == {name}'`"
                            )),
                    );
                }
            }
        }
        Variable::Local(self.bind(name))
    }

    fn applied(&mut self, constructor: Option<Entity>, parts: Vec<Pattern>, span: Span) -> PatternKind {
        let Some(entity) = constructor else { return PatternKind::Invalid(parts) };
        let arity = match (entity, self.catalog.pattern_synonym(entity)) {
            (Entity::Con(id), _) => match self.catalog.constructor(id).fields.len() {
                arity if arity == parts.len() => return PatternKind::Con(id, parts),
                arity => arity,
            },
            (Entity::Value(id), Some(synonym)) => match synonym.parameters.len() {
                arity if arity == parts.len() => return self.expanded_pattern(id, &synonym, parts, span),
                arity => arity,
            },
            _ => return PatternKind::Invalid(parts),
        };
        let name = self.catalog.heading(entity).name;
        let given = if parts.is_empty() { "none".to_owned() } else { parts.len().to_string() };
        let title =
            format!("the constructor `{name}` has {}, but this pattern gives it {given}", count(arity, "field"));
        let is_infix = arity == 2 && name.starts_with(':');
        let shape = if is_infix { format!("_ {name} _") } else { format!("{name}{}", " _".repeat(arity)) };
        self.report(Diagnostic::error(title, span).hint(match parts.len() {
            0 => format!("a constructor and its fields go in brackets: `({shape})`"),
            _ => format!("write one pattern for each field: `{shape}`"),
        }));
        PatternKind::Invalid(parts)
    }

    fn pattern_chain(
        &mut self,
        first: &surface::Pattern,
        rest: &[(surface::Operator, surface::Pattern)],
        binder: Binder,
    ) -> PatternKind {
        let mut items = vec![Item::Operand(self.pattern(first, binder))];
        for (operator, operand) in rest {
            let constructor = self.entity(Space::Terms, &operator.name);
            items.push(Item::Operator(Use::new(&operator.name, self.fixity_of(constructor)), constructor));
            items.push(Item::Operand(self.pattern(operand, binder)));
        }
        let nested = fixity::nest(items, |node| match node {
            Node::Binary(left, constructor, right) => {
                let span = left.span.to(right.span);
                let kind = self.applied(constructor, vec![left, right], span);
                self.pattern_node(kind, span)
            }
            Node::Negate(_, operand) => operand,
        });
        nested.error.into_iter().for_each(|error| self.report(error));
        nested.tree.map_or(PatternKind::Wildcard, |tree| tree.kind)
    }

    fn record_pattern(
        &mut self,
        name: &surface::Name,
        written: &surface::Fields<surface::Pattern>,
        binder: Binder,
    ) -> PatternKind {
        let given: Vec<Pattern> = written.fields.iter().map(|(_, part)| self.pattern(part, binder)).collect();
        let Some((id, positions)) = self.constructor(name).and_then(|id| Some((id, self.positions(id, written)?)))
        else {
            return PatternKind::Invalid(given);
        };
        let arity = self.catalog.constructor(id).fields.len();
        let mut parts: Vec<_> = (0..arity).map(|_| self.pattern_node(PatternKind::Wildcard, name.span)).collect();
        for (position, part) in positions.into_iter().zip(given) {
            parts[position] = part;
        }
        for (position, name) in self.elided_fields(id, written) {
            if matches!(binder, Binder::Declared) && self.local(&name.text).is_none() {
                self.unsupported("`{..}` in a top-level pattern binding", name.span);
                break;
            }
            parts[position].kind = PatternKind::Var(self.binder(&name, binder));
        }
        PatternKind::Con(id, parts)
    }
}
