//! `Eq` and `Ord`.

use super::writer::Writer;
use crate::resolve::{Equation, Expr, Variable};

impl Writer<'_> {
    pub fn comparison(&self, method: &str) -> Option<Vec<Equation>> {
        let by_tags = |[x, y]: [Variable; 2]| self.call(method, [self.tag(x), self.tag(y)]);
        let by_compare = |result: &str, verdict: bool| {
            let name = |verdict| self.named(if verdict { "True" } else { "False" });
            let branches =
                [(self.unpack(self.known_constructor(result), &[]), name(verdict)), (self.wildcard(), name(!verdict))];
            self.function(["x", "y"], |both| self.case(self.call("compare", self.vars(&both)), branches))
        };
        Some(match method {
            "==" | "/=" | "compare" | "<" | "<=" | ">" | ">=" if self.is_enumeration() => {
                self.function(["x", "y"], by_tags)
            }
            "==" => self.field_by_field(by_tags, |pairs| {
                self.chain("&&", pairs.iter().map(|&[x, y]| self.binary(self.var(x), "==", self.var(y))))
            }),
            "/=" => self.function(["x", "y"], |[x, y]| self.call("not", [self.binary(self.var(x), "==", self.var(y))])),
            "compare" => self.field_by_field(by_tags, |pairs| {
                let comparisons = pairs.iter().map(|both| self.call("compare", self.vars(both)));
                comparisons.rev().reduce(|rest, first| self.unless_equal(first, rest))
            }),
            "<" => by_compare("LT", true),
            "<=" => by_compare("GT", false),
            ">" => by_compare("GT", true),
            ">=" => by_compare("LT", false),
            _ => return None,
        })
    }

    /// An equation for each constructor with fields, and one that compares the constructors of all other values.
    fn field_by_field(
        &self,
        by_tags: impl FnOnce([Variable; 2]) -> Expr,
        by_fields: impl Fn(&[[Variable; 2]]) -> Option<Expr>,
    ) -> Vec<Equation> {
        let mut equations = Vec::new();
        for (id, constructor) in &self.constructors {
            let [xs, ys] = ["x", "y"].map(|name| self.locals(name, constructor.fields.len()));
            let pairs: Vec<_> = xs.iter().zip(&ys).map(|(&x, &y)| [x, y]).collect();
            equations.extend(
                by_fields(&pairs).map(|body| self.equation([self.unpack(*id, &xs), self.unpack(*id, &ys)], body)),
            );
        }
        if self.constructors.len() > 1 {
            equations.extend(self.function(["x", "y"], by_tags));
        }
        equations
    }

    fn unless_equal(&self, first: Expr, rest: Expr) -> Expr {
        let order = self.local("order");
        self.case(first, [(self.unpack(self.known_constructor("EQ"), &[]), rest), (self.bind(order), self.var(order))])
    }
}
