//! Kind inference: every type constructor must get the right number and sort of arguments.
//!
//! A declaration's kind is inferred when it is first needed, together with those that it is recursive with.

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::resolve::{
    self, Catalog, ClassId, Constraint, Name, Signature, Type, TypeId, TypeKind, TypeParameter, TypeShape,
};
use crate::source::counting::{amount, count};
use crate::source::{Diagnostic, Origin, Span};
use crate::types::failure::{Outcome, fail};

pub struct Kinds {
    catalog: Rc<Catalog>,
    known: FxHashMap<Declared, Kind>,
    /// Declarations whose kinds may still change, in the order in which they were begun.
    open: Vec<Declared>,
    /// The earliest of `open` that the current declaration has used.
    reach: usize,
    variables: Vec<(Name, Kind)>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Declared {
    Type(TypeId),
    Class(ClassId),
}

#[derive(Clone)]
enum Kind {
    Type,
    Arrow(Rc<(Kind, Kind)>),
    Unknown(Rc<OnceCell<Kind>>),
    /// Under `PolyKinds`, that of a parameter which nothing constrains.
    Any,
}

impl Kinds {
    pub fn new(catalog: Rc<Catalog>) -> Self {
        Self { catalog, known: FxHashMap::default(), open: Vec::new(), reach: usize::MAX, variables: Vec::new() }
    }

    pub fn check_type_declaration(&mut self, id: TypeId) -> Outcome<()> {
        self.kind_of(Declared::Type(id)).map(drop)
    }

    pub fn check_class(&mut self, id: ClassId) -> Outcome<()> {
        self.kind_of(Declared::Class(id)).map(drop)
    }

    pub fn check_signature(&mut self, signature: &Signature) -> Outcome<()> {
        self.locally(|this| this.signature(signature))
    }

    pub fn check_type(&mut self, ty: &Type) -> Outcome<()> {
        self.locally(|this| this.check(ty, &Kind::Type))
    }

    pub fn check_instance(&mut self, instance: &resolve::Instance) -> Outcome<()> {
        let head = Constraint { span: instance.span, class: instance.class, arguments: instance.arguments.clone() };
        self.locally(|this| std::iter::once(&head).chain(&instance.context).try_for_each(|own| this.constraint(own)))
    }

    /// How many arguments the types in a class's last parameter still expect: 0 for `Eq` and 1 for `Monad`.
    pub fn subject_arity(&mut self, class: ClassId) -> Outcome<usize> {
        Ok(self.kind_of(Declared::Class(class))?.parameters().last().map_or(0, |kind| kind.parameters().len()))
    }

    /// Whether a declared type's last parameter stands for a complete type.
    pub fn ends_in_plain_parameter(&mut self, id: TypeId) -> Outcome<bool> {
        Ok(self.kind_of(Declared::Type(id))?.parameters().last().is_some_and(|kind| kind.parameters().is_empty()))
    }

    pub fn describe(&mut self, ty: &Type) -> Outcome<String> {
        self.locally(|this| Ok(this.infer(ty)?.text("*")))
    }

    pub fn describe_class(&mut self, class: ClassId, arguments: &[Type], span: Span) -> Outcome<String> {
        let parameters = self.kind_of(Declared::Class(class))?.parameters();
        let Some(rest) = parameters.get(arguments.len()..) else {
            return fail(Diagnostic::error("this class is given too many arguments", span));
        };
        self.locally(|this| arguments.iter().zip(&parameters).try_for_each(|(it, kind)| this.check(it, kind)))?;
        Ok(rest.iter().rfold(Kind::Type, |result, it| Kind::arrow(it.clone(), result)).text("Constraint"))
    }

    fn locally<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::take(&mut self.variables);
        let result = work(self);
        self.variables = outer;
        result
    }

    fn kind_of(&mut self, declared: Declared) -> Outcome<Kind> {
        if let Some(kind) = self.known.get(&declared) {
            let position = self.open.iter().position(|open| *open == declared);
            self.reach = self.reach.min(position.unwrap_or(usize::MAX));
            return Ok(kind.clone());
        }
        let (position, kind) = (self.open.len(), Kind::unknown());
        let outer_reach = std::mem::replace(&mut self.reach, position);
        self.open.push(declared);
        self.known.insert(declared, kind.clone());
        let outcome = self.locally(|this| match declared {
            Declared::Type(id) => this.type_declaration(id, &kind),
            Declared::Class(id) => this.class(id, &kind),
        });
        if self.reach >= position {
            let heading = match declared {
                Declared::Type(id) => self.catalog.type_heading(id),
                Declared::Class(id) => self.catalog.class_heading(id),
            };
            let default = if self.catalog.module(heading.module).enables("PolyKinds") { Kind::Any } else { Kind::Type };
            self.open
                .drain(position..)
                .filter_map(|done| self.known.get(&done))
                .for_each(|own| own.default_to(&default));
            self.reach = usize::MAX;
        }
        self.reach = self.reach.min(outer_reach);
        outcome.map(|()| kind)
    }

    /// Binds the parameters, and makes `kind` that of something with them.
    fn head(&mut self, parameters: &[TypeParameter], result: Kind, kind: &Kind) {
        self.bind(parameters);
        kind.unify(&self.variables.iter().rev().fold(result, |rest, (_, own)| Kind::arrow(own.clone(), rest)));
    }

    fn bind(&mut self, parameters: &[TypeParameter]) {
        let kind = |parameter: &TypeParameter| parameter.kind.as_ref().map_or_else(Kind::unknown, Kind::from);
        self.variables.extend(parameters.iter().map(|parameter| (parameter.name.clone(), kind(parameter))));
    }

    fn type_declaration(&mut self, id: TypeId, kind: &Kind) -> Outcome<()> {
        let declaration = self.catalog.type_declaration(id);
        if let TypeShape::Synonym(body) = &declaration.shape {
            let result = Kind::unknown();
            self.head(&declaration.parameters, result.clone(), kind);
            return self.check(body, &result);
        }
        self.head(&declaration.parameters, Kind::Type, kind);
        for &constructor in declaration.constructors() {
            let constructor = self.catalog.constructor(constructor);
            self.bind(&constructor.existentials);
            constructor.context.iter().try_for_each(|constraint| self.constraint(constraint))?;
            constructor.fields.iter().try_for_each(|field| self.check(&field.ty, &Kind::Type))?;
            for (position, ty) in &constructor.refinements {
                self.check(ty, &self.variables[*position].1.clone())?;
            }
            self.variables.truncate(declaration.parameters.len());
        }
        Ok(())
    }

    fn class(&mut self, id: ClassId, kind: &Kind) -> Outcome<()> {
        let class = self.catalog.class(id);
        let is_trusted = self.catalog.module(class.module).origin == Origin::Library;
        self.head(&class.parameters, Kind::Type, kind);
        for method in &class.methods {
            if let Some(signature) = self.catalog.signature(method.value) {
                self.signature(&signature)?;
            }
            self.variables.truncate(class.parameters.len());
            // Reading the rest of a library class would only slow the start.
            if is_trusted && kind.is_settled() {
                return Ok(());
            }
        }
        class.superclasses.iter().try_for_each(|constraint| self.constraint(constraint))
    }

    fn signature(&mut self, signature: &Signature) -> Outcome<()> {
        self.bind(signature.variables.as_deref().unwrap_or_default());
        signature.context.iter().try_for_each(|constraint| self.constraint(constraint))?;
        self.check(&signature.ty, &Kind::Type)
    }

    fn constraint(&mut self, constraint: &Constraint) -> Outcome<()> {
        let parameters = self.kind_of(Declared::Class(constraint.class))?.parameters();
        let name = self.catalog.class_heading(constraint.class).name;
        if parameters.len() != constraint.arguments.len() {
            let (wanted, given) = (count(parameters.len(), "type"), constraint.arguments.len());
            let error = Diagnostic::error(format!("`{name}` is a class of {wanted}, but has {given}"), constraint.span);
            return fail(match constraint.arguments.as_slice() {
                [first, .., last] if parameters.len() == 1 => {
                    let inner = self.catalog.text(first.span.to(last.span));
                    error.hint(format!("if they make up one type, it needs brackets: `{name} ({inner})`"))
                }
                _ => error,
            });
        }
        for (argument, expected) in constraint.arguments.iter().zip(&parameters) {
            let actual = self.infer(argument)?;
            if !actual.unify(expected) {
                let error = self.mismatch(argument, &actual, expected);
                return fail(error.hint(format!("`{name}` is a class of {}", expected.examples())));
            }
        }
        Ok(())
    }

    fn check(&mut self, ty: &Type, expected: &Kind) -> Outcome<()> {
        let actual = self.infer(ty)?;
        if actual.unify(expected) { Ok(()) } else { fail(self.mismatch(ty, &actual, expected)) }
    }

    fn infer(&mut self, ty: &Type) -> Outcome<Kind> {
        match &*ty.kind {
            TypeKind::Var(name) => {
                if let Some((_, kind)) = self.variables.iter().rev().find(|(own, _)| own == name) {
                    return Ok(kind.clone());
                }
                let kind = Kind::unknown();
                self.variables.push((name.clone(), kind.clone()));
                Ok(kind)
            }
            TypeKind::Con(id) => self.kind_of(Declared::Type(*id)),
            TypeKind::App(head, arguments) => self.application(ty.span, head, arguments),
            TypeKind::Forall(signature) => {
                let bound = self.variables.len()..self.variables.len() + signature.variables.iter().flatten().count();
                self.signature(signature)?;
                self.variables.drain(bound);
                Ok(Kind::Type)
            }
            TypeKind::Kinded(inner, kind) => self.check(inner, &kind.into()).map(|()| kind.into()),
            TypeKind::Invalid => Ok(Kind::unknown()),
        }
    }

    fn application(&mut self, span: Span, head: &Type, arguments: &[Type]) -> Outcome<Kind> {
        let whole = self.infer(head)?;
        let (mut kind, mut parameters) = (whole.clone(), Vec::new());
        for _ in arguments {
            let (parameter, result) = (Kind::unknown(), Kind::unknown());
            if !kind.unify(&Kind::arrow(parameter.clone(), result.clone())) {
                return fail(self.too_many_arguments(span, head, &whole, arguments));
            }
            parameters.push(parameter);
            kind = result;
        }
        arguments.iter().zip(&parameters).try_for_each(|(argument, parameter)| self.check(argument, parameter))?;
        Ok(kind)
    }

    fn too_many_arguments(&self, span: Span, head: &Type, kind: &Kind, arguments: &[Type]) -> Diagnostic {
        let (name, takes) = (self.catalog.text(head.span), kind.parameters().len());
        if matches!(*head.kind, TypeKind::Var(_)) {
            return used_in_two_ways(&name, head.span, arguments.len(), takes);
        }
        let title = format!("`{name}` takes {}, but has {}", count(takes, "type argument"), arguments.len());
        let error = Diagnostic::error(title, span);
        match arguments {
            [first, .., last] if takes == 1 && matches!(*first.kind, TypeKind::Con(_)) => {
                let inner = self.catalog.text(first.span.to(last.span));
                error.hint(format!("if they make up one type, it needs brackets: `{name} ({inner})`"))
            }
            _ if takes == 0 => error.hint("the types of a function's arguments are separated by `->`"),
            _ => error,
        }
    }

    /// The declared names of the last parameters of the type that is applied.
    fn missing_parameters(&self, ty: &Type, missing: usize) -> Vec<Name> {
        let declared = match &*ty.kind {
            TypeKind::App(head, _) => return self.missing_parameters(head, missing),
            TypeKind::Con(id) => {
                self.catalog.type_declaration(*id).parameters.iter().map(|own| own.name.clone()).collect()
            }
            _ => Vec::new(),
        };
        declared
            .len()
            .checked_sub(missing)
            .map_or_else(|| vec!["a".into(); missing], |start| declared[start..].to_vec())
    }

    fn mismatch(&self, ty: &Type, actual: &Kind, expected: &Kind) -> Diagnostic {
        let text = self.catalog.text(ty.span);
        let text = text
            .strip_prefix('(')
            .and_then(|inner| inner.strip_suffix(')'))
            .filter(|inner| inner.starts_with(char::is_alphabetic))
            .unwrap_or(&text);
        let (has, wants) = (actual.parameters().len(), expected.parameters().len());
        if let TypeKind::Var(name) = &*ty.kind {
            return used_in_two_ways(name, ty.span, wants, has);
        }
        if has > wants {
            let missing = has - wants;
            let example = self.missing_parameters(ty, missing).join(" ");
            let title = format!("`{text}` is missing {}", count(missing, "type argument"));
            Diagnostic::error(title, ty.span).caret("this is not yet a complete type").hint(format!(
                "write `{text} {example}`, with the type of its contents, and in brackets inside another type"
            ))
        } else if has < wants {
            Diagnostic::error(format!("`{text}` has too many type arguments for this place"), ty.span)
                .caret(format!("this must be a type that still takes {}", count(wants, "argument")))
        } else {
            Diagnostic::error(format!("`{text}` takes the wrong kind of type arguments for this place"), ty.span)
        }
    }
}

fn used_in_two_ways(variable: &str, span: Span, here: usize, elsewhere: usize) -> Diagnostic {
    Diagnostic::error(format!("the type variable `{variable}` is used in two ways"), span)
        .caret(format!("here it takes {}, but elsewhere {}", count(here, "type argument"), amount(elsewhere)))
        .hint("if these are the types of two arguments, put `->` between them")
}

impl Kind {
    fn unknown() -> Kind {
        Kind::Unknown(Rc::default())
    }

    fn arrow(from: Kind, to: Kind) -> Kind {
        Kind::Arrow(Rc::new((from, to)))
    }

    fn view(&self) -> &Kind {
        let mut kind = self;
        while let Kind::Unknown(cell) = kind
            && let Some(solution) = cell.get()
        {
            kind = solution;
        }
        kind
    }

    fn parameters(&self) -> Vec<Kind> {
        let (mut kind, mut parameters) = (self.view(), Vec::new());
        while let Kind::Arrow(pair) = kind {
            parameters.push(pair.0.clone());
            kind = pair.1.view();
        }
        parameters
    }

    /// Whether any unsolved unknown passes the test. A kind that repeats itself is walked only once.
    fn any_unknown(&self, test: &mut impl FnMut(&Rc<OnceCell<Kind>>) -> bool) -> bool {
        let (mut pending, mut seen) = (vec![self], rustc_hash::FxHashSet::default());
        while let Some(kind) = pending.pop() {
            match kind.view() {
                Kind::Arrow(pair) if seen.insert(Rc::as_ptr(pair)) => pending.extend([&pair.0, &pair.1]),
                Kind::Unknown(cell) if test(cell) => return true,
                _ => {}
            }
        }
        false
    }

    fn is_settled(&self) -> bool {
        !self.any_unknown(&mut |_| true)
    }

    fn default_to(&self, default: &Kind) {
        self.any_unknown(&mut |cell| cell.set(default.clone()).is_err());
    }

    fn unify(&self, other: &Kind) -> bool {
        match (self.view(), other.view()) {
            (Kind::Type, Kind::Type) | (Kind::Any, _) | (_, Kind::Any) => true,
            (Kind::Unknown(left), Kind::Unknown(right)) if Rc::ptr_eq(left, right) => true,
            (Kind::Unknown(cell), kind) | (kind, Kind::Unknown(cell)) => {
                !kind.any_unknown(&mut |inner| Rc::ptr_eq(inner, cell)) && cell.set(kind.clone()).is_ok()
            }
            (Kind::Arrow(left), Kind::Arrow(right)) => {
                Rc::ptr_eq(left, right) || left.0.unify(&right.0) && left.1.unify(&right.1)
            }
            _ => false,
        }
    }

    /// As GHCi writes it, with `result` at its end.
    fn text(&self, result: &str) -> String {
        let parameter = |kind: &Kind| match kind.view() {
            Kind::Arrow(_) => format!("({}) -> ", kind.text("*")),
            Kind::Any => "k -> ".to_owned(),
            _ => "* -> ".to_owned(),
        };
        self.parameters().iter().map(parameter).collect::<String>() + result
    }

    fn examples(&self) -> &'static str {
        match self.parameters().len() {
            0 => "complete types, such as `Int` and `Maybe a`",
            1 => "types that lack their last argument, such as `Maybe` and `Either e`",
            _ => "types that lack several arguments, such as `Either`",
        }
    }
}

impl From<&resolve::Kind> for Kind {
    fn from(written: &resolve::Kind) -> Kind {
        match written {
            resolve::Kind::Type | resolve::Kind::Constraint => Kind::Type,
            resolve::Kind::Var(_) | resolve::Kind::Any => Kind::Any,
            resolve::Kind::Arrow(from, to) => Kind::arrow((&**from).into(), (&**to).into()),
        }
    }
}
