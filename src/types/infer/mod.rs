//! Hindley–Milner inference with type classes.
//!
//! Each overloaded use leaves a [`Wanted`] constraint and an empty slot for its dictionary. The solver fills the slots,
//! and [`Inference::into_elaboration`] reads them out. The first error ends the checking of its top-level definition.

mod binding;
mod call;
mod coerce;
mod defaulting;
pub(super) mod explain;
mod expr;
mod generalise;
mod method;
mod pattern;
mod refine;
mod slots;
mod solve;
mod specialise;
mod statement;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

pub use defaulting::Defaulting;
pub use generalise::Restriction;
pub use slots::SlotId;
pub use solve::{Cause, Wanted};

use self::explain::{Checked, Mismatch, Situation, Subject};
use super::declared::convert::Converter;
use super::failure::{Failure, Outcome};
use super::ty::{Binder, Level, Predicate, Rigid, Scheme, Substitution, Ty};
use super::unify::unify;
use super::{Checker, DictionaryId, Elaboration, Evidence};
use crate::resolve::{Catalog, Expr, ModuleId, Name, NodeId, Pattern, Signature, Variable};
use crate::source::{Diagnostic, Span};

/// The state of inference over one module, library definition or prompt expression.
pub struct Inference<'t> {
    pub checker: &'t Checker,
    pub catalog: &'t Catalog,
    pub dialect: Dialect,
    /// Constraints that are not yet solved, oldest first.
    pub wanted: Vec<Wanted<'t>>,
    /// The types of the variables bound so far. Every binder is unique, so nothing ever goes out of scope.
    pub variables: FxHashMap<Variable, Rc<Scheme>>,
    /// Variables that the monomorphism restriction has kept from being generalised, with what it left open.
    pub restricted: FxHashMap<Variable, Vec<Ty>>,
    /// The top-level ones among them that would be ambiguous if they were never used.
    pub undefaultable: Vec<Variable>,
    /// Variables to generalise in spite of the restriction.
    pub exempt: FxHashSet<Variable>,
    /// The program's `main`, which must be an IO action.
    pub main: Option<Variable>,
    pub holes: Vec<(&'t Expr, Ty)>,
    /// Present when warnings are to be looked for.
    pub warnings: Option<Vec<Diagnostic>>,
    /// For hints: the `x : xs` pattern that a variable is half of.
    pub list_parts: FxHashMap<Variable, &'t Pattern>,
    /// For hints: a pattern `[x : xs]` in the current definition.
    pub bracketed_cons: Option<&'t Pattern>,
    /// For hints: the expressions of the current definition so far, each before its parts.
    pub checked: Vec<Checked<'t>>,
    signatures: FxHashMap<Variable, Rc<Signature>>,
    scope: Scope,
    /// The variables that the enclosing matches on GADTs have refined.
    refined: refine::Refined,
    /// For each variable whose group is being inferred, where it has been used.
    recursive_uses: FxHashMap<Variable, Vec<NodeId>>,
    /// The constraints being solved that might need themselves, each with a name once it does.
    solving: Vec<(Predicate, Option<DictionaryId>)>,
    slots: slots::Slots,
    specialiser: specialise::Specialiser<'t>,
}

/// The extensions that change what a valid program means.
#[derive(Clone, Copy, Default)]
pub struct Dialect {
    pub overloaded_strings: bool,
    pub no_monomorphism_restriction: bool,
    pub ambiguous_types: bool,
    pub postfix_operators: bool,
    /// The variables of an instance or class head are in scope in its methods.
    pub scoped_heads: bool,
    /// A `forall` is only there for another extension, so its variables are not in scope in the definition.
    pub unscoped_foralls: bool,
}

/// What holds at the point being checked.
#[derive(Clone, Default)]
struct Scope {
    level: Level,
    givens: solve::Givens,
    type_variables: Rc<Vec<(Name, Ty)>>,
}

impl Dialect {
    /// GHCi switches the monomorphism restriction off, and takes no extension from the loaded file's pragmas.
    pub fn of_prompt(checker: &Checker) -> Self {
        Self {
            no_monomorphism_restriction: true,
            overloaded_strings: checker.catalog.prompt_enables("OverloadedStrings"),
            postfix_operators: checker.catalog.prompt_enables("PostfixOperators"),
            ..Self::default()
        }
    }

    pub fn of(checker: &Checker, module: ModuleId) -> Self {
        let is_library = checker.is_library(module);
        let module = checker.catalog.module(module);
        let scoped_heads = is_library || module.enables("ScopedTypeVariables");
        let allows_forall = ["RankNTypes", "Rank2Types", "ExplicitForAll", "ExistentialQuantification"];
        Self {
            overloaded_strings: module.enables("OverloadedStrings"),
            no_monomorphism_restriction: module.enables("NoMonomorphismRestriction"),
            ambiguous_types: module.enables("AllowAmbiguousTypes"),
            postfix_operators: module.enables("PostfixOperators"),
            scoped_heads,
            unscoped_foralls: !scoped_heads && allows_forall.iter().any(|name| module.enables(name)),
        }
    }
}

impl<'t> Inference<'t> {
    pub fn new(checker: &'t Checker, dialect: Dialect) -> Self {
        Self {
            checker,
            catalog: &checker.catalog,
            dialect,
            wanted: Vec::new(),
            variables: FxHashMap::default(),
            restricted: FxHashMap::default(),
            undefaultable: Vec::new(),
            exempt: FxHashSet::default(),
            main: None,
            holes: Vec::new(),
            warnings: None,
            signatures: FxHashMap::default(),
            list_parts: FxHashMap::default(),
            bracketed_cons: None,
            checked: Vec::new(),
            scope: Scope::default(),
            refined: refine::Refined::default(),
            recursive_uses: FxHashMap::default(),
            solving: Vec::new(),
            slots: slots::Slots::default(),
            specialiser: specialise::Specialiser::new(checker),
        }
    }

    /// Checks one top-level definition and solves what it can. After a failure nothing of it is left to solve.
    pub fn definition(&mut self, work: impl FnOnce(&mut Self) -> Outcome<()>) -> Outcome<()> {
        let (mark, holes) = (self.wanted.len(), self.holes.len());
        let outcome = self.scoped(work).and_then(|()| self.simplify_from(mark));
        let outcome = outcome.map_err(|failure| self.blame_slip(failure));
        self.bracketed_cons = None;
        self.checked.clear();
        outcome.inspect_err(|_| {
            self.wanted.truncate(mark);
            self.holes.truncate(holes);
        })
    }

    /// The dictionary in a slot, once everything is solved.
    pub fn evidence(&self, slot: SlotId) -> Outcome<Evidence> {
        self.slots.evidence(slot).ok_or(Failure::Reported)
    }

    pub fn into_elaboration(self) -> Outcome<Elaboration> {
        let mut elaboration = self.slots.into_elaboration().ok_or(Failure::Reported)?;
        self.specialiser.apply(&mut elaboration);
        Ok(elaboration)
    }

    pub fn unknown(&self) -> Ty {
        Ty::unknown(self.scope.level, None)
    }

    pub fn scheme_of(&self, variable: Variable) -> Outcome<Rc<Scheme>> {
        match (self.variables.get(&variable), variable) {
            (Some(scheme), _) => Ok(scheme.clone()),
            (None, Variable::Global(id)) => self.checker.value_scheme(id),
            (None, Variable::Local(_)) => Err(Failure::Reported),
        }
    }

    /// Makes the type that something has equal to the type that its situation calls for.
    pub fn expect(
        &mut self,
        subject: Subject<'t>,
        actual: &Ty,
        expected: &Ty,
        situation: Situation<'t>,
    ) -> Outcome<()> {
        unify(actual, expected, subject.span())
            .map_err(|clash| self.explain_mismatch(&Mismatch { subject, actual, expected, situation, clash }))
    }

    /// Undoes afterwards whatever the work assumes or brings into scope.
    fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        let (outer, mark, refined) = (self.scope.clone(), self.wanted.len(), self.refined.count());
        let mut result = work(self);
        if self.refined.count() > refined {
            result = result.and_then(|value| self.simplify_from(mark).map(|()| value));
            self.refined.release_from(refined);
        }
        self.scope = outer;
        result
    }

    /// Replaces a scheme's variables by unknowns, and asks for its context on behalf of `node`.
    fn instantiate(&mut self, scheme: &Scheme, node: NodeId, cause: Cause<'t>) -> Ty {
        let substitution = Substitution::fresh(&scheme.variables, self.scope.level);
        for predicate in &scheme.context {
            self.pass(node, substitution.predicate(predicate), cause);
        }
        substitution.ty(&scheme.ty)
    }

    /// Asks for a dictionary, as the next argument of `node`.
    fn pass(&mut self, node: NodeId, predicate: Predicate, cause: Cause<'t>) {
        let slot = self.want(predicate, cause);
        self.slots.pass(node, slot);
    }

    /// Asks that a type belong to one of the classes that the language refers to.
    fn pass_known(&mut self, node: NodeId, class: &'static str, ty: &Ty, cause: Cause<'t>) -> Outcome<()> {
        self.pass(node, Predicate::new(self.checker.known_class(class)?, ty.clone()), cause);
        Ok(())
    }

    /// Goes under a scheme's quantifier: its variables become rigid, and `node` binds its context.
    fn enter(&mut self, scheme: &Scheme, node: NodeId) -> Outcome<Substitution> {
        let substitution = self.rigid_copies(&scheme.variables, |variable| variable.binder);
        self.bind_context(node, scheme.context.iter().map(|predicate| substitution.predicate(predicate)))?;
        Ok(substitution)
    }

    /// Opens a level for new rigid variables.
    fn rigid_copies(&mut self, variables: &[Rc<Rigid>], binder: impl Fn(&Rigid) -> Binder) -> Substitution {
        self.scope.level += 1;
        let copy = |own: &Rc<Rigid>| Rigid::new(own.name.clone(), self.scope.level, binder(own));
        Substitution::of(variables, variables.iter().map(|own| Ty::Rigid(copy(own))))
    }

    /// Assumes a context, whose dictionaries are the next parameters of `node`.
    fn bind_context(&mut self, node: NodeId, context: impl IntoIterator<Item = Predicate>) -> Outcome<()> {
        let parameters = self.assume(context)?;
        self.slots.bind(node, &parameters);
        Ok(())
    }

    fn bring_into_scope(&mut self, variables: impl IntoIterator<Item = (Name, Ty)>) {
        Rc::make_mut(&mut self.scope.type_variables).extend(variables);
    }

    fn converter(&self, span: Span) -> Converter<'t> {
        Converter::new(self.checker, Binder::Signature(span)).within(self.scope.type_variables.iter().cloned())
    }

    /// A signature that is written inside a definition.
    fn local_scheme(&self, signature: &Signature) -> Outcome<Rc<Scheme>> {
        self.checker.kinds.borrow_mut().check_signature(signature)?;
        let scheme = self.converter(signature.span).scheme(signature)?;
        if !self.dialect.ambiguous_types {
            self.checker.check_unambiguous(&scheme, signature.span)?;
        }
        Ok(Rc::new(scheme))
    }

    fn fresh_dictionary(&self) -> DictionaryId {
        DictionaryId(self.checker.dictionary_count.replace(self.checker.dictionary_count.get() + 1))
    }
}
