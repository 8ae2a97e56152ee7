//! Closed, simply typed terms of the data type. A tape of choices drives it, so that proptest can shrink a failure.

use super::term::{CONSTRUCTORS, Expr, Matching, Names, Pattern, Var};

const DEPTH: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Calculus {
    Pure,
    /// With recursive `where` and bang patterns.
    Full,
}

#[derive(Clone, PartialEq, Eq)]
enum Type {
    Data,
    Function(Box<Type>, Box<Type>),
}

pub fn term(tape: &[u8], calculus: Calculus) -> (Expr, Names) {
    let mut generator = Generator { tape: tape.iter(), calculus, names: Names::default(), scope: Vec::new() };
    (generator.abstraction(&Type::Data, DEPTH), generator.names)
}

struct Generator<'a> {
    tape: std::slice::Iter<'a, u8>,
    calculus: Calculus,
    names: Names,
    scope: Vec<(Var, Type)>,
}

impl Generator<'_> {
    /// 0, always the simplest choice, once the tape has ended.
    fn choose(&mut self, choices: usize) -> usize {
        self.tape.next().map_or(0, |&byte| usize::from(byte) % choices)
    }

    fn ty(&mut self) -> Type {
        match self.choose(8) {
            0..6 => Type::Data,
            6 => function(Type::Data, Type::Data),
            _ => function(self.ty(), self.ty()),
        }
    }

    fn expr(&mut self, ty: &Type, depth: usize) -> Expr {
        let deeper = depth.saturating_sub(1);
        let choice = self.choose(if depth == 0 { 4 } else { 9 });
        let variable = self.variable(|candidate| candidate == ty);
        match (choice, variable) {
            (1..4, Some((x, _))) => Expr::Var(x),
            (4..6, _) => {
                match self.variable(|candidate| matches!(candidate, Type::Function(_, result) if **result == *ty)) {
                    Some((f, Type::Function(argument, _))) => Expr::Var(f).app(self.expr(&argument, deeper)),
                    _ => {
                        let argument = self.ty();
                        self.expr(&function(argument.clone(), ty.clone()), deeper).app(self.expr(&argument, deeper))
                    }
                }
            }
            (..7, _) if *ty == Type::Data => {
                let tag = self.choose(if depth == 0 { 2 } else { CONSTRUCTORS.len() });
                Expr::Con(tag, (0..CONSTRUCTORS[tag].1).map(|_| self.expr(ty, deeper)).collect())
            }
            _ => self.abstraction(ty, deeper),
        }
    }

    fn variable(&mut self, fits: impl Fn(&Type) -> bool) -> Option<(Var, Type)> {
        let candidates: Vec<_> = self.scope.iter().filter(|(_, ty)| fits(ty)).cloned().collect();
        candidates.get(self.choose(candidates.len().max(1))).cloned()
    }

    /// Its arity is anything up to the number of arguments that the type allows.
    fn abstraction(&mut self, mut ty: &Type, depth: usize) -> Expr {
        let mut arguments = Vec::new();
        while let Type::Function(argument, result) = ty
            && self.choose(5) < 4
        {
            arguments.push((**argument).clone());
            ty = result;
        }
        Expr::abs(self.matching(&arguments, ty, depth))
    }

    fn matching(&mut self, arguments: &[Type], result: &Type, depth: usize) -> Matching {
        let deeper = depth.saturating_sub(1);
        let outer = self.scope.len();
        let matching = match (if depth == 0 { 0 } else { self.choose(16) }, arguments) {
            (3..7, _) => {
                Matching::alt(self.matching(arguments, result, deeper), self.matching(arguments, result, deeper))
            }
            (7..10, _) => {
                let ty = self.ty();
                Matching::supply(self.expr(&ty, deeper), self.matching(&[&[ty], arguments].concat(), result, deeper))
            }
            (10..13, _) if self.calculus == Calculus::Full => {
                let binders: Vec<_> = (0..=self.choose(2)).map(|_| (self.names.fresh(), self.ty())).collect();
                self.scope.extend(binders.iter().cloned());
                let body = self.matching(arguments, result, deeper);
                Matching::Where(Box::new(body), binders.iter().map(|(x, ty)| (*x, self.expr(ty, deeper))).collect())
            }
            (_, [first, rest @ ..]) => Matching::pattern(self.pattern(first, 2), self.matching(rest, result, depth)),
            (13, []) => Matching::Fail,
            // An argument that no pattern takes goes to the returned function.
            (14, []) => {
                let argument = self.expr(&Type::Data, deeper);
                Matching::supply(argument, self.matching(&[], &function(Type::Data, result.clone()), deeper))
            }
            (_, []) => Matching::Return(self.expr(result, depth)),
        };
        self.scope.truncate(outer);
        matching
    }

    fn pattern(&mut self, ty: &Type, depth: usize) -> Pattern {
        let choice = self.choose(8);
        if choice >= 5 && depth > 0 && *ty == Type::Data {
            let tag = self.choose(CONSTRUCTORS.len());
            return Pattern::Con(tag, (0..CONSTRUCTORS[tag].1).map(|_| self.pattern(ty, depth - 1)).collect());
        }
        let x = self.names.fresh();
        self.scope.push((x, ty.clone()));
        if choice == 4 && self.calculus == Calculus::Full { Pattern::Bang(x) } else { Pattern::Var(x) }
    }
}

fn function(argument: Type, result: Type) -> Type {
    Type::Function(Box::new(argument), Box::new(result))
}
