//! `Functor`, `Foldable` and `Traversable`, which follow where the last type parameter occurs in each field.

use std::rc::Rc;

use super::writer::Writer;
use super::{Derivation, Stock};
use crate::resolve::{ConId, Equation, Expr, Variable};
use crate::types::failure::{Failure, Outcome};
use crate::types::ty::{Rigid, Ty};

/// How a type holds the last parameter.
pub enum Shape {
    Absent,
    Element,
    Tuple(Vec<Shape>),
    Function(Box<Shape>, Box<Shape>),
    /// As the last argument of another type.
    Container(Ty, Box<Shape>),
}

/// Whether values of a type are given out or taken in.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Variance {
    Output,
    Input,
}

impl Shape {
    /// The error says what is wrong with the field.
    pub(super) fn of(ty: &Ty, derivation: &Derivation, class: Stock) -> Result<Shape, &'static str> {
        match derivation.arguments.last().and_then(Ty::as_rigid) {
            Some(parameter) => Shape::within(ty, parameter, class, Variance::Output),
            None => Ok(Shape::Absent),
        }
    }

    /// The types that must be in the class too.
    pub fn containers(&self) -> Vec<Ty> {
        match self {
            Shape::Absent | Shape::Element => Vec::new(),
            Shape::Tuple(parts) => parts.iter().flat_map(Shape::containers).collect(),
            Shape::Function(from, to) => [from.containers(), to.containers()].concat(),
            Shape::Container(container, inner) => [vec![container.clone()], inner.containers()].concat(),
        }
    }

    fn within(ty: &Ty, parameter: &Rc<Rigid>, class: Stock, variance: Variance) -> Result<Shape, &'static str> {
        let part = |ty: &Ty, variance| Shape::within(ty, parameter, class, variance);
        if !ty.mentions(parameter) {
            Ok(Shape::Absent)
        } else if ty.as_rigid().is_some() {
            (variance == Variance::Output)
                .then_some(Shape::Element)
                .ok_or("this takes the last type parameter as an argument")
        } else if let Some((from, to)) = ty.as_function() {
            if class != Stock::Functor {
                return Err("the results of a function cannot be gone through");
            }
            let opposite = if variance == Variance::Output { Variance::Input } else { Variance::Output };
            Ok(Shape::Function(Box::new(part(from, opposite)?), Box::new(part(to, variance)?)))
        } else if let Some(components) = ty.as_tuple() {
            components.into_iter().map(|own| part(own, variance)).collect::<Result<_, _>>().map(Shape::Tuple)
        } else {
            match ty.as_app().filter(|(container, _)| !container.mentions(parameter)) {
                Some((container, inner)) => Ok(Shape::Container(container.clone(), Box::new(part(inner, variance)?))),
                None => Err("the last type parameter may only be the last argument of another type"),
            }
        }
    }
}

impl Writer<'_> {
    pub(super) fn traversal(&self, class: Stock, method: &str) -> Outcome<Option<Vec<Equation>>> {
        if !matches!(method, "fmap" | "foldr" | "foldMap" | "traverse") {
            return Ok(None);
        }
        let mut equations = Vec::new();
        for (id, _) in &self.constructors {
            let shape = |ty: &Ty| Shape::of(ty, self.derivation, class).map_err(|_| Failure::Reported);
            let shapes = self.checker.fields(self.derivation, *id)?.iter().map(shape).collect::<Outcome<Vec<_>>>()?;
            let (f, fields) = (self.local("f"), self.locals("x", shapes.len()));
            let mut patterns = vec![self.bind(f), self.unpack(*id, &fields)];
            let body = match class {
                Stock::Functor => self.map_fields(f, *id, &shapes, &fields),
                Stock::Traversable => self.traverse_fields(f, *id, &shapes, &fields),
                _ if method == "foldMap" => self.combine_fields(f, &shapes, &fields),
                _ => {
                    let z = self.local("z");
                    patterns.insert(1, self.bind(z));
                    self.fold_fields(f, &shapes, &fields, self.var(z))
                }
            };
            equations.push(self.equation(patterns, body));
        }
        Ok(Some(self.or_empty(equations, if method == "foldr" { 3 } else { 2 })))
    }

    fn map_fields(&self, f: Variable, constructor: ConId, shapes: &[Shape], fields: &[Variable]) -> Expr {
        self.construct(constructor, shapes.iter().zip(fields).map(|(shape, &x)| self.map(f, shape, self.var(x))))
    }

    fn map(&self, f: Variable, shape: &Shape, value: Expr) -> Expr {
        match shape {
            Shape::Absent => value,
            Shape::Element => self.apply(self.var(f), [value]),
            Shape::Tuple(parts) => self.on_tuple(value, parts, |tuple, ys| self.map_fields(f, tuple, parts, ys)),
            Shape::Function(from, to) => {
                let y = self.local("y");
                self.lambda(vec![self.bind(y)], self.map(f, to, self.apply(value, [self.map(f, from, self.var(y))])))
            }
            Shape::Container(_, inner) => self.call("fmap", [self.lifted("fmap", f, inner, Self::map), value]),
        }
    }

    fn fold_fields(&self, f: Variable, shapes: &[Shape], fields: &[Variable], end: Expr) -> Expr {
        shapes.iter().zip(fields).rev().fold(end, |rest, (shape, &x)| self.fold(f, shape, x, rest))
    }

    fn fold(&self, f: Variable, shape: &Shape, x: Variable, rest: Expr) -> Expr {
        match shape {
            Shape::Absent | Shape::Function(..) => rest,
            Shape::Element => self.apply(self.var(f), [self.var(x), rest]),
            Shape::Tuple(parts) => self.on_tuple(self.var(x), parts, |_, ys| self.fold_fields(f, parts, ys, rest)),
            Shape::Container(_, inner) if matches!(**inner, Shape::Element) => {
                self.call("foldr", [self.var(f), rest, self.var(x)])
            }
            Shape::Container(_, inner) => {
                let (y, after) = (self.local("y"), self.local("rest"));
                let step = self.lambda(vec![self.bind(y), self.bind(after)], self.fold(f, inner, y, self.var(after)));
                self.call("foldr", [step, rest, self.var(x)])
            }
        }
    }

    fn combine_fields(&self, f: Variable, shapes: &[Shape], fields: &[Variable]) -> Expr {
        let visited = shapes.iter().zip(fields).filter(|(shape, _)| !matches!(shape, Shape::Absent));
        self.chain("<>", visited.map(|(shape, &x)| self.combine(f, shape, self.var(x))))
            .unwrap_or_else(|| self.named("mempty"))
    }

    fn combine(&self, f: Variable, shape: &Shape, value: Expr) -> Expr {
        match shape {
            Shape::Absent | Shape::Function(..) => self.named("mempty"),
            Shape::Element => self.apply(self.var(f), [value]),
            Shape::Tuple(parts) => self.on_tuple(value, parts, |_, ys| self.combine_fields(f, parts, ys)),
            Shape::Container(_, inner) => {
                self.call("foldMap", [self.lifted("foldMap", f, inner, Self::combine), value])
            }
        }
    }

    /// `C <$> f x1 <*> traverse f x2`, with a lambda for `C` if some fields stay as they are.
    fn traverse_fields(&self, f: Variable, constructor: ConId, shapes: &[Shape], fields: &[Variable]) -> Expr {
        let visited: Vec<usize> = (0..shapes.len()).filter(|&at| !matches!(shapes[at], Shape::Absent)).collect();
        let mut actions = visited.iter().map(|&at| self.traverse(f, &shapes[at], self.var(fields[at])));
        let Some(first) = actions.next() else {
            return self.call("pure", [self.construct(constructor, self.vars(fields))]);
        };
        let builder = match visited.first() {
            Some(&start) if start + visited.len() == fields.len() && constructor.tuple_size().is_none() => {
                self.construct(constructor, self.vars(&fields[..start]))
            }
            _ => {
                let (results, mut rebuilt) = (self.locals("y", visited.len()), fields.to_vec());
                visited.iter().zip(&results).for_each(|(&at, &result)| rebuilt[at] = result);
                self.lambda(
                    results.iter().map(|&y| self.bind(y)).collect(),
                    self.construct(constructor, self.vars(&rebuilt)),
                )
            }
        };
        actions.fold(self.binary(builder, "<$>", first), |sofar, action| self.binary(sofar, "<*>", action))
    }

    fn traverse(&self, f: Variable, shape: &Shape, value: Expr) -> Expr {
        match shape {
            Shape::Absent | Shape::Function(..) => self.call("pure", [value]),
            Shape::Element => self.apply(self.var(f), [value]),
            Shape::Tuple(parts) => self.on_tuple(value, parts, |tuple, ys| self.traverse_fields(f, tuple, parts, ys)),
            Shape::Container(_, inner) => {
                self.call("traverse", [self.lifted("traverse", f, inner, Self::traverse), value])
            }
        }
    }

    /// `f` as a function on a whole shape, where `applied` is how `method` treats a value of that shape.
    fn lifted(
        &self,
        method: &str,
        f: Variable,
        shape: &Shape,
        applied: fn(&Self, Variable, &Shape, Expr) -> Expr,
    ) -> Expr {
        match shape {
            Shape::Element => self.var(f),
            Shape::Container(_, inner) => self.call(method, [self.lifted(method, f, inner, applied)]),
            _ => {
                let y = self.local("y");
                self.lambda(vec![self.bind(y)], applied(self, f, shape, self.var(y)))
            }
        }
    }

    fn on_tuple(&self, value: Expr, parts: &[Shape], body: impl FnOnce(ConId, &[Variable]) -> Expr) -> Expr {
        let (tuple, components) = (ConId::tuple(parts.len()), self.locals("y", parts.len()));
        self.case(value, [(self.unpack(tuple, &components), body(tuple, &components))])
    }
}
