//! What a term remembers of the Haskell it came from, so that it prints as the user wrote it.

use std::rc::Rc;

use super::{Binding, Expr, Literal, Pattern};
use crate::source::Span;

/// The annotation on a return expression that makes taking it a step.
#[derive(Debug)]
pub struct Equation {
    /// The justification, without braces.
    pub text: Rc<str>,
    /// The guard that held and its right-hand side, or the whole equation (less its `where`) if it has no guards.
    pub span: Span,
    /// The left-hand side: the function with its patterns, or a branch's pattern.
    pub head: Span,
}

#[derive(Clone, Debug)]
pub enum AbstractionForm {
    /// A function, method or constant, top-level or local: `d₁ ⇒ … ⇒ (equation₁ | … | equationₙ)`, with the
    /// dictionaries first. An equation is `p₁ ⇒ … ⇒ ((guarded₁ | …) where binds)`. A record selector is one too.
    Function { name: Rc<str>, grain: Grain },
    /// `p₁ ⇒ … ⇒ ⌈e⌉`.
    Lambda,
    /// `branch₁ | … | branchₙ`, of arity 1.
    LambdaCase,
    /// `e ▷ (branch₁ | … | branchₙ)`.
    Case,
    /// `e ▷ (True ⇒ ⌈e₁⌉ | False ⇒ ⌈e₂⌉)`.
    If,
    /// `guarded₁ | … | guardedₙ`.
    MultiIf,
    /// A constructor used as a function, or one with strict fields: `x ⇒ !y ⇒ ⌈c(x, y)⌉`, with no equation.
    Constructor(Rc<str>),
    /// `e ▷ p ⇒ ⌈x⌉`: one variable of a pattern binding, with no equation.
    Projection,
    /// The function after `>>=` in a `do` block: `p ⇒ ⌈rest⌉ | _ ⇒ ⌈fail …⌉`, where `rest` has the form `Do`.
    DoRest,
    /// The recursive function that consumes a comprehension's first qualifier, a generator:
    /// `[] ⇒ ⌈tail⌉ | (p : us) ⇒ ⌈…⌉ | (_ : us) ⇒ ⌈go us⌉`. Applied to `us`, it prints as `[e | p <- us, …] ++ tail`.
    Generator(Comprehension),
    /// A comprehension's first qualifier, a guard: shaped like `If`.
    Filter(Comprehension),
    /// `e ▷ (c(…) ⇒ ⌈c(…)⌉ | …)`, for `e { field = value, … }`.
    Update(Vec<(Rc<str>, Expr)>),
    /// Machinery with no equation that prints as its last return expression: a strict `let`, the dictionary
    /// abstraction of an annotated expression.
    Plumbing,
}

/// How much of a function's work the trace shows. The library chooses by pragma.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grain {
    /// Each equation is a step.
    Equations,
    /// `ATOMIC`: a call is one step, like a primitive, up to the outermost constructor of its result.
    Atomic,
    /// `TEXT`: the same, and the step takes in as much of the resulting string as is known.
    Text,
    /// `ACTION`: a call is a value of type `IO`, and performing it is one step.
    Action,
    /// `ASSERTION`: each equation is a step, and the last argument is what to step through if the test fails.
    Assertion,
}

impl Grain {
    pub fn is_hidden(self) -> bool {
        !matches!(self, Grain::Equations | Grain::Assertion)
    }
}

#[derive(Clone, Debug)]
pub enum Form {
    /// An overloaded literal, over `fromInteger dictionary literal` (or `fromRational`, `fromString`). A negative one
    /// is over `negate dictionary e`, where `e` has this form again. A fraction is given as a `Double`.
    Literal(Literal),
    /// ``a `f` b``, over the application. Symbolic operators need no form.
    Backticks,
    /// `-e`, over `negate dictionary e`.
    Negation,
    /// `(e op)`, over `op e`.
    LeftSection { operand: Expr, operator: Expr },
    /// `(op e)`, over `let y = e in λ(x ⇒ ⌈op x y⌉)`, where the abstraction has this form again with `y` as its operand.
    RightSection { operator: Expr, operand: Expr },
    /// `(, e)`, over `let` and an abstraction in the same way.
    TupleSection(Vec<Option<Expr>>),
    /// `e :: type`.
    Annotation(Rc<str>),
    /// The statements of a `do` block from `from` on. Every remainder of a block has this form, the last statement too.
    Do { statements: Rc<[Statement]>, from: usize },
    /// Every remainder of a comprehension that still has a qualifier has this form.
    Comprehension(Comprehension),
}

/// `[head | qualifiers[from..]] ++ tail`.
#[derive(Clone, Debug)]
pub struct Comprehension {
    pub head: Expr,
    pub qualifiers: Rc<[Statement]>,
    pub from: usize,
    /// The rest of the enclosing generator, `go us`.
    pub tail: Option<Expr>,
}

/// A statement or qualifier. It shares its terms with the translation.
#[derive(Clone, Debug)]
pub enum Statement {
    Bind(Pattern, Expr),
    Let(Vec<Binding>),
    Expr(Expr),
}

/// How a constructor's values are written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Notation {
    /// `C a b`, or `a :+ b` for an operator.
    Plain,
    Record(Vec<Rc<str>>),
    /// Tuples and `()`.
    Tuple,
    Nil,
    Cons,
    Dictionary,
    /// A library type whose constructors are hidden, and the function that users build it with (`Map.fromList`).
    Abstract(Container, Rc<str>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    /// `MapTip` or `MapBin key value left right`, built with `fromList`.
    Map,
    /// `SetTip` or `SetBin element left right`, built with `fromList`.
    Set,
    /// A constructor whose fields are the arguments of the function that builds it.
    Call,
    /// `numerator :% denominator`, built with `%`.
    Ratio,
    /// `MkArray (low, high) elements table`, built with `listArray`.
    Array,
    /// `MkText packed`, built with `pack`.
    Text,
    /// `MkVector table`, built with `fromList`.
    Vector,
    /// `MkHashMap size buckets`, a map from hashes to lists of pairs, built with `fromList`.
    HashMap,
    /// `MkHashSet map`, built with `fromList`.
    HashSet,
    /// `MkMutableArray (low, high) count row` or `MkMVector first count row`. No expression builds one.
    Mutable,
}
