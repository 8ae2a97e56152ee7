//! `Enum`, `Bounded` and `Ix`.

use super::writer::Writer;
use crate::resolve::{ConId, Equation, Expr, ExprKind, Literal, PatternKind, Variable};

impl Writer<'_> {
    pub fn enumeration(&self, method: &str) -> Option<Vec<Equation>> {
        let all: Vec<ConId> = self.constructors.iter().map(|(id, _)| *id).collect();
        let (first, last) = (self.construct(*all.first()?, []), self.construct(*all.last()?, []));
        let name = &self.derivation.owner.name;
        let steps = |from: &[ConId], to: &[ConId], end: &str| {
            let step = |(&from, &to)| self.equation([self.unpack(from, &[])], self.construct(to, []));
            let message = format!("{method}{{{name}}}: tried to take `{method}' of {end} tag in enumeration");
            from.iter().zip(to).map(step).chain([self.equation([self.wildcard()], self.error(&message))]).collect()
        };
        Some(match method {
            "succ" => steps(&all, &all[1..], "last"),
            "pred" => steps(&all[1..], &all, "first"),
            "fromEnum" => self.function(["x"], |[x]| self.tag(x)),
            "toEnum" => {
                let number = |tag: usize| self.pattern(PatternKind::Literal(Literal::Integer(tag.into())));
                let known =
                    all.iter().enumerate().map(|(tag, &id)| self.equation([number(tag)], self.construct(id, [])));
                let unknown = self.function(["n"], |[n]| {
                    let end = self.string(&format!(") is outside of enumeration's range (0,{})", all.len() - 1));
                    let parts =
                        [self.string(&format!("toEnum{{{name}}}: tag (")), self.call("show", [self.var(n)]), end];
                    self.call("error", self.chain("++", parts.into_iter()))
                });
                known.chain(unknown).collect()
            }
            "enumFrom" => self.function(["x"], |[x]| self.range("enumFromTo", vec![self.var(x), last])),
            "enumFromTo" => self.function(["x", "y"], |[x, y]| {
                self.up_to(x, y, self.call("succ", [self.var(x)]), |next| {
                    self.range("enumFromTo", vec![next, self.var(y)])
                })
            }),
            "enumFromThen" => self.function(["x", "y"], |[x, y]| {
                let to = |end| self.range("enumFromThenTo", vec![self.var(x), self.var(y), end]);
                self.choice(self.binary(self.tag(x), "<=", self.tag(y)), to(last), to(first))
            }),
            _ => return None,
        })
    }

    pub fn bound(&self, method: &str) -> Option<Vec<Equation>> {
        let (id, constructor) =
            if method == "minBound" { self.constructors.first() } else { self.constructors.last() }?;
        Some(self.function([], |[]| self.construct(*id, constructor.fields.iter().map(|_| self.named(method)))))
    }

    pub fn indexing(&self, method: &str) -> Option<Vec<Equation>> {
        if self.is_enumeration() { self.enumeration_indexing(method) } else { self.product_indexing(method) }
    }

    fn range(&self, function: &str, bounds: Vec<Expr>) -> Expr {
        self.expr(ExprKind::Range { function: Box::new(self.named(function)), bounds })
    }

    /// The constructors from `low` to `high`, where `rest` goes on from the evaluated `next`.
    fn up_to(&self, low: Variable, high: Variable, next: Expr, rest: impl FnOnce(Expr) -> Expr) -> Expr {
        let evaluated = self.local("next");
        let bang = self.pattern(PatternKind::Bang(Box::new(self.bind(evaluated))));
        let more = self.case(next, [(bang, self.binary(self.var(low), ":", rest(self.var(evaluated))))]);
        let end =
            self.choice(self.binary(self.tag(low), "==", self.tag(high)), self.list([self.var(low)]), self.list([]));
        self.choice(self.binary(self.tag(low), "<", self.tag(high)), more, end)
    }

    fn enumeration_indexing(&self, method: &str) -> Option<Vec<Equation>> {
        let [low, high, x] = ["low", "high", "x"].map(|name| self.local(name));
        let is_inside = || {
            let order = |below, above| self.binary(self.tag(below), "<=", self.tag(above));
            self.binary(order(low, x), "&&", order(x, high))
        };
        let mut patterns = vec![self.unpack(ConId::tuple(2), &[low, high]), self.bind(x)];
        let body = match method {
            "range" => {
                patterns.pop();
                let mut successors: Vec<_> = (self.constructors.iter().zip(&self.constructors[1..]))
                    .map(|((from, _), (to, _))| (self.unpack(*from, &[]), self.construct(*to, [])))
                    .collect();
                successors.push((self.wildcard(), self.var(low)));
                let next = self.case(self.var(low), successors);
                self.up_to(low, high, next, |next| self.call("range", [self.pair(next, self.var(high))]))
            }
            "index" => self.choice(
                is_inside(),
                self.binary(self.tag(x), "-", self.tag(low)),
                self.error("Error in array index"),
            ),
            "inRange" => is_inside(),
            _ => return None,
        };
        Some(vec![self.equation(patterns, body)])
    }

    fn product_indexing(&self, method: &str) -> Option<Vec<Equation>> {
        let (id, constructor) = self.constructors.first()?;
        let [lows, highs, xs] = ["low", "high", "x"].map(|name| self.locals(name, constructor.fields.len()));
        let bounds = |at: usize| self.pair(self.var(lows[at]), self.var(highs[at]));
        let on_field = |method: &str, at: usize| self.call(method, [bounds(at), self.var(xs[at])]);
        let is_inside = || self.chain("&&", (0..xs.len()).map(|at| on_field("inRange", at)));
        let mut patterns =
            vec![self.pair_pattern(self.unpack(*id, &lows), self.unpack(*id, &highs)), self.unpack(*id, &xs)];
        let body = match method {
            "range" => {
                patterns.pop();
                let generators = (0..xs.len()).map(|at| (self.bind(xs[at]), self.call("range", [bounds(at)])));
                self.comprehension(self.construct(*id, self.vars(&xs)), generators.collect())
            }
            "index" => {
                let position = (1..xs.len()).fold(on_field("index", 0), |outer, at| {
                    let skipped = self.binary(outer, "*", self.call("rangeSize", [bounds(at)]));
                    self.binary(skipped, "+", on_field("index", at))
                });
                self.choice(is_inside()?, position, self.error("Error in array index"))
            }
            "inRange" => is_inside()?,
            _ => return None,
        };
        Some(vec![self.equation(patterns, body)])
    }
}
