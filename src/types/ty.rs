//! Types as the checker holds them.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use crate::resolve::{ClassId, Name, TypeId};
use crate::source::Span;

/// The most nodes that a type may have when written out. No walk over a type goes further than this.
pub const MAX_TYPE_SIZE: usize = 20_000;

/// How many binders enclose a type variable. An unknown may only be solved by variables from its own level or outside.
pub type Level = u32;

#[derive(Clone, Debug)]
pub enum Ty {
    Con(TypeId),
    App(Rc<(Ty, Ty)>),
    Alias(Rc<Alias>),
    Unknown(Rc<Unknown>),
    Rigid(Rc<Rigid>),
    Forall(Rc<Scheme>),
}

/// A type that inference has yet to find.
#[derive(Debug)]
pub struct Unknown {
    /// The variable that it was made for, which is a good name for it.
    pub hint: Option<Name>,
    pub level: Cell<Level>,
    /// Keeps chains of unknowns short.
    pub rank: Cell<u8>,
    /// The answer, and the code that settled it.
    pub solution: OnceCell<(Ty, Span)>,
}

/// A type variable that equals only itself.
#[derive(Debug)]
pub struct Rigid {
    pub name: Option<Name>,
    pub level: Level,
    pub binder: Binder,
    refinements: OnceCell<Box<Refinement>>,
}

/// The type that a rigid variable equals in one branch of a match on a GADT. The list only grows, so that
/// [`Ty::view`] can lend from it.
#[derive(Debug)]
struct Refinement {
    ty: Ty,
    is_active: Cell<bool>,
    next: OnceCell<Box<Refinement>>,
}

/// Where a rigid variable comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binder {
    Signature(Span),
    /// The head of a data type or instance.
    Head(Span),
    Class(Span),
    /// The pattern that unpacked a constructor with a hidden type.
    Existential(Span),
    Inferred,
}

/// A use of a synonym, kept so that types print in the user's words.
#[derive(Debug)]
pub struct Alias {
    pub synonym: Rc<Synonym>,
    pub arguments: Vec<Ty>,
    expansion: OnceCell<Ty>,
}

#[derive(Debug)]
pub struct Synonym {
    pub id: TypeId,
    pub parameters: Vec<Rc<Rigid>>,
    pub body: Ty,
}

/// `forall variables. context => ty`. Its variables are never reached through an unknown.
#[derive(Clone, Debug)]
pub struct Scheme {
    pub variables: Vec<Rc<Rigid>>,
    pub context: Vec<Predicate>,
    pub ty: Ty,
}

#[derive(Clone, Debug)]
pub struct Predicate {
    pub class: ClassId,
    pub arguments: Vec<Ty>,
}

/// Replacements for rigid variables.
#[derive(Clone, Debug, Default)]
pub struct Substitution(Vec<(Rc<Rigid>, Ty)>);

impl Ty {
    pub fn unknown(level: Level, hint: Option<Name>) -> Ty {
        Ty::Unknown(Rc::new(Unknown { hint, level: Cell::new(level), rank: Cell::new(0), solution: OnceCell::new() }))
    }

    pub fn alias(synonym: Rc<Synonym>, arguments: Vec<Ty>) -> Ty {
        Ty::Alias(Rc::new(Alias { synonym, arguments, expansion: OnceCell::new() }))
    }

    pub fn app(self, argument: Ty) -> Ty {
        Ty::App(Rc::new((self, argument)))
    }

    pub fn apply(self, arguments: impl IntoIterator<Item = Ty>) -> Ty {
        arguments.into_iter().fold(self, Ty::app)
    }

    pub fn function(from: Ty, to: Ty) -> Ty {
        Ty::Con(TypeId::FUNCTION).app(from).app(to)
    }

    pub fn functions(from: impl IntoIterator<Item = Ty, IntoIter: DoubleEndedIterator>, to: Ty) -> Ty {
        from.into_iter().rev().fold(to, |result, argument| Ty::function(argument, result))
    }

    pub fn list(element: Ty) -> Ty {
        Ty::Con(TypeId::LIST).app(element)
    }

    pub fn tuple(components: Vec<Ty>) -> Ty {
        Ty::Con(TypeId::tuple(components.len())).apply(components)
    }

    /// The type behind any solved unknowns.
    pub fn followed(&self) -> &Ty {
        let mut ty = self;
        while let Ty::Unknown(unknown) = ty
            && let Some((solution, _)) = unknown.solution.get()
        {
            ty = solution;
        }
        ty
    }

    /// The type behind any solved unknowns and refined variables, as the user would name it.
    pub fn as_named(&self) -> &Ty {
        match self.followed() {
            variable @ Ty::Rigid(_) => variable.view(),
            other => other,
        }
    }

    /// The type behind any solved unknowns, synonyms and refined variables.
    pub fn view(&self) -> &Ty {
        let mut ty = self;
        loop {
            ty = match ty.followed() {
                Ty::Alias(alias) => alias.expansion.get_or_init(|| {
                    Substitution::of(&alias.synonym.parameters, alias.arguments.iter().cloned()).ty(&alias.synonym.body)
                }),
                Ty::Rigid(rigid) if let Some(refinement) = rigid.refinements().find(|own| own.is_active.get()) => {
                    &refinement.ty
                }
                other => return other,
            };
        }
    }

    /// The code that settled this type, if it began as an unknown.
    pub fn settled_at(&self) -> Option<Span> {
        let (mut ty, mut place) = (self, None);
        while let Ty::Unknown(unknown) = ty {
            let (solution, span) = unknown.solution.get()?;
            (ty, place) = (solution, Some(*span));
        }
        place
    }

    pub fn head(&self) -> &Ty {
        let mut ty = self.view();
        while let Ty::App(pair) = ty {
            ty = pair.0.view();
        }
        ty
    }

    pub fn head_constructor(&self) -> Option<TypeId> {
        if let Ty::Con(id) = self.head() { Some(*id) } else { None }
    }

    /// The head and what it is applied to.
    pub fn spine(&self) -> (&Ty, Vec<&Ty>) {
        let (mut ty, mut arguments) = (self.view(), Vec::new());
        while let Ty::App(pair) = ty {
            arguments.push(&pair.1);
            ty = pair.0.view();
        }
        arguments.reverse();
        (ty, arguments)
    }

    pub fn as_app(&self) -> Option<(&Ty, &Ty)> {
        if let Ty::App(pair) = self.view() { Some((&pair.0, &pair.1)) } else { None }
    }

    pub fn as_function(&self) -> Option<(&Ty, &Ty)> {
        let (partial, to) = self.as_app()?;
        let (arrow, from) = partial.as_app()?;
        arrow.is(TypeId::FUNCTION).then_some((from, to))
    }

    pub fn as_list(&self) -> Option<&Ty> {
        self.as_app().and_then(|(head, element)| head.is(TypeId::LIST).then_some(element))
    }

    pub fn as_tuple(&self) -> Option<Vec<&Ty>> {
        let (_, components) = self.spine();
        (self.head_constructor()?.tuple_size()? == components.len()).then_some(components)
    }

    pub fn as_unknown(&self) -> Option<&Rc<Unknown>> {
        if let Ty::Unknown(unknown) = self.view() { Some(unknown) } else { None }
    }

    pub fn as_rigid(&self) -> Option<&Rc<Rigid>> {
        if let Ty::Rigid(rigid) = self.view() { Some(rigid) } else { None }
    }

    pub fn is(&self, id: TypeId) -> bool {
        matches!(self.view(), Ty::Con(own) if *own == id)
    }

    /// The arguments of a function type, and its final result.
    pub fn uncurried(&self) -> (Vec<&Ty>, &Ty) {
        let (mut result, mut arguments) = (self, Vec::new());
        while let Some((from, to)) = result.as_function() {
            arguments.push(from);
            result = to;
        }
        (arguments, result)
    }

    /// Shows every part to `visitor`, left to right. Gives `false` if the type was too large to finish.
    pub fn walk<'a>(&'a self, visitor: &mut impl FnMut(&'a Ty)) -> bool {
        fn go<'a>(ty: &'a Ty, fuel: &mut usize, visitor: &mut impl FnMut(&'a Ty)) -> Option<()> {
            *fuel = fuel.checked_sub(1)?;
            let ty = ty.view();
            visitor(ty);
            match ty {
                Ty::App(pair) => go(&pair.0, fuel, visitor).and_then(|()| go(&pair.1, fuel, visitor)),
                Ty::Forall(scheme) => scheme.types().try_for_each(|part| go(part, fuel, visitor)),
                _ => Some(()),
            }
        }
        go(self, &mut { MAX_TYPE_SIZE }, visitor).is_some()
    }

    pub fn is_too_large(&self) -> bool {
        !self.walk(&mut |_| {})
    }

    pub fn contains(&self, wanted: impl Fn(&Ty) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |part| found = found || wanted(part));
        found
    }

    pub fn mentions(&self, variable: &Rc<Rigid>) -> bool {
        self.contains(|part| matches!(part, Ty::Rigid(rigid) if Rc::ptr_eq(rigid, variable)))
    }

    /// Every occurrence of an unsolved unknown.
    pub fn unknowns(&self) -> Vec<Rc<Unknown>> {
        let mut found = Vec::new();
        self.walk(&mut |part| found.extend(part.as_unknown().cloned()));
        found
    }

    /// A copy with no solved unknowns in it. The type must not be too large.
    pub fn settled(&self) -> Ty {
        match self.followed() {
            Ty::App(pair) => pair.0.settled().app(pair.1.settled()),
            Ty::Alias(alias) => Ty::alias(alias.synonym.clone(), alias.arguments.iter().map(Ty::settled).collect()),
            Ty::Forall(scheme) => Ty::Forall(Rc::new(scheme.map(Ty::settled))),
            other => other.clone(),
        }
    }
}

impl Rigid {
    pub fn new(name: Option<Name>, level: Level, binder: Binder) -> Rc<Self> {
        Rc::new(Self { name, level, binder, refinements: OnceCell::new() })
    }

    /// Makes it equal to a type until it is released, unless that type contains it.
    pub fn refine(self: &Rc<Self>, ty: &Ty) -> bool {
        let end = self.refinements().last().map_or(&self.refinements, |last| &last.next);
        !ty.mentions(self)
            && end
                .set(Box::new(Refinement { ty: ty.clone(), is_active: Cell::new(true), next: OnceCell::new() }))
                .is_ok()
    }

    pub fn release(&self) {
        self.refinements().for_each(|refinement| refinement.is_active.set(false));
    }

    fn refinements(&self) -> impl Iterator<Item = &Refinement> {
        std::iter::successors(self.refinements.get(), |own| own.next.get()).map(|own| &**own)
    }
}

impl Unknown {
    /// Tells unknowns apart in a table.
    pub fn key(self: &Rc<Self>) -> *const Unknown {
        Rc::as_ptr(self)
    }

    /// Gives an unsolved unknown its answer.
    pub fn solve(&self, ty: Ty, place: Span) {
        self.solution.get_or_init(|| (ty, place));
    }

    pub fn lower_to(&self, level: Level) {
        self.level.set(self.level.get().min(level));
    }

    /// Solves it by a new rigid variable, to be quantified over.
    pub fn quantify(&self) -> Rc<Rigid> {
        let rigid = Rigid::new(self.hint.clone(), self.level.get(), Binder::Inferred);
        self.solve(Ty::Rigid(rigid.clone()), Span::default());
        rigid
    }
}

impl Scheme {
    pub fn monomorphic(ty: Ty) -> Scheme {
        Scheme { variables: Vec::new(), context: Vec::new(), ty }
    }

    /// The scheme that a possibly quantified type stands for.
    pub fn of(ty: &Ty) -> Rc<Scheme> {
        match ty.view() {
            Ty::Forall(scheme) => scheme.clone(),
            _ => Rc::new(Scheme::monomorphic(ty.clone())),
        }
    }

    pub fn is_monomorphic(&self) -> bool {
        self.variables.is_empty() && self.context.is_empty()
    }

    pub fn into_ty(self) -> Ty {
        if self.is_monomorphic() { self.ty } else { Ty::Forall(Rc::new(self)) }
    }

    pub fn types(&self) -> impl Iterator<Item = &Ty> {
        std::iter::once(&self.ty).chain(self.context.iter().flat_map(|predicate| &predicate.arguments))
    }

    pub fn map(&self, change: impl Fn(&Ty) -> Ty) -> Scheme {
        let context = self.context.iter().map(|predicate| predicate.map(&change)).collect();
        Scheme { variables: self.variables.clone(), context, ty: change(&self.ty) }
    }
}

impl Predicate {
    pub fn new(class: ClassId, ty: Ty) -> Predicate {
        Predicate { class, arguments: vec![ty] }
    }

    pub fn map(&self, change: impl Fn(&Ty) -> Ty) -> Predicate {
        Predicate { class: self.class, arguments: self.arguments.iter().map(change).collect() }
    }

    /// The last argument, by which instances are found.
    pub fn subject(&self) -> Option<&Ty> {
        self.arguments.last()
    }

    pub fn unknowns(&self) -> Vec<Rc<Unknown>> {
        self.arguments.iter().flat_map(Ty::unknowns).collect()
    }
}

impl Substitution {
    pub fn of(variables: &[Rc<Rigid>], types: impl IntoIterator<Item = Ty>) -> Self {
        Self(variables.iter().cloned().zip(types).collect())
    }

    /// Replaces each variable by a new unknown.
    pub fn fresh(variables: &[Rc<Rigid>], level: Level) -> Self {
        let mut substitution = Self::default();
        substitution.complete(variables, level);
        substitution
    }

    /// Replaces each variable that has no replacement yet by a new unknown.
    pub fn complete(&mut self, variables: &[Rc<Rigid>], level: Level) {
        let known = self.0.len();
        for variable in variables {
            if !self.0[..known].iter().any(|(own, _)| Rc::ptr_eq(own, variable)) {
                self.insert(variable.clone(), Ty::unknown(level, variable.name.clone()));
            }
        }
    }

    pub fn insert(&mut self, variable: Rc<Rigid>, ty: Ty) {
        self.0.push((variable, ty));
    }

    pub fn get(&self, variable: &Rc<Rigid>) -> Option<&Ty> {
        self.0.iter().find(|(own, _)| Rc::ptr_eq(own, variable)).map(|(_, ty)| ty)
    }

    /// Each replaced variable's name, with its replacement.
    pub fn named(&self) -> impl Iterator<Item = (Name, Ty)> {
        self.0.iter().filter_map(|(variable, ty)| Some((variable.name.clone()?, ty.clone())))
    }

    pub fn ty(&self, ty: &Ty) -> Ty {
        match ty {
            _ if self.0.is_empty() => ty.clone(),
            Ty::Rigid(variable) => self.get(variable).unwrap_or(ty).clone(),
            Ty::App(pair) => self.ty(&pair.0).app(self.ty(&pair.1)),
            Ty::Alias(alias) if !alias.arguments.is_empty() => {
                Ty::alias(alias.synonym.clone(), alias.arguments.iter().map(|argument| self.ty(argument)).collect())
            }
            Ty::Forall(scheme) => {
                // Two uses of one synonym bind the same variables, and the inner binder wins.
                let mut outer = self.clone();
                outer.0.retain(|(own, _)| !scheme.variables.iter().any(|bound| Rc::ptr_eq(own, bound)));
                Ty::Forall(Rc::new(scheme.map(|part| outer.ty(part))))
            }
            Ty::Con(_) | Ty::Unknown(_) | Ty::Alias(_) => ty.clone(),
        }
    }

    pub fn predicate(&self, predicate: &Predicate) -> Predicate {
        predicate.map(|argument| self.ty(argument))
    }
}
