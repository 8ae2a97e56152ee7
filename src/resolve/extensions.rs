//! Which `LANGUAGE` pragmas a file may have.

use crate::source::{self, Diagnostic};
use crate::syntax::tree::Name;

/// Extensions that work, most of them whether or not a pragma asks.
const SUPPORTED: &str = "AllowAmbiguousTypes BangPatterns BinaryLiterals BlockArguments CPP \
    ConstrainedClassMethods ConstraintKinds DatatypeContexts DeriveAnyClass DeriveFoldable DeriveFunctor \
    DeriveTraversable DerivingStrategies DoAndIfThenElse DuplicateRecordFields EmptyCase EmptyDataDecls \
    EmptyDataDeriving ExistentialQuantification ExplicitForAll ExtendedDefaultRules FlexibleContexts \
    FlexibleInstances FunctionalDependencies GADTSyntax GADTs GeneralisedNewtypeDeriving GeneralizedNewtypeDeriving \
    Haskell98 ImplicitPrelude ImportQualifiedPost InstanceSigs KindSignatures LambdaCase MonadComprehensions \
    MonomorphismRestriction MultiParamTypeClasses MultiWayIf NPlusKPatterns NamedFieldPuns NegativeLiterals \
    NoImplicitPrelude NoMonomorphismRestriction NondecreasingIndentation NumericUnderscores OverlappingInstances \
    OverloadedStrings ParallelListComp PatternGuards PatternSignatures PatternSynonyms PostfixOperators Rank2Types \
    RankNTypes RecordWildCards ScopedTypeVariables StandaloneDeriving StrictData TupleSections TypeApplications \
    TypeOperators TypeSynonymInstances UndecidableInstances UnicodeSyntax ViewPatterns";

/// Extensions that change the meaning of no program accepted here. What they add is refused where it is used.
const HARMLESS: &str = "Arrows AutoDeriveTypeable DataKinds DefaultSignatures DeriveDataTypeable DeriveGeneric \
    DeriveLift DerivingVia DisambiguateRecordFields ExplicitNamespaces ForeignFunctionInterface GHC2021 Haskell2010 \
    ImplicitParams ImpredicativeTypes IncoherentInstances LiberalTypeSynonyms LinearTypes MonadFailDesugaring \
    MonoLocalBinds NamedWildCards NoOverloadedLists OverloadedLabels PackageImports PartialTypeSignatures PolyKinds \
    QuantifiedConstraints QuasiQuotes RecursiveDo RelaxedPolyRec RoleAnnotations Safe StandaloneKindSignatures \
    StarIsType TemplateHaskell TraditionalRecordSyntax TransformListComp Trustworthy TypeFamilies \
    TypeFamilyDependencies TypeInType UnboxedTuples UndecidableSuperClasses Unsafe";

/// The error for an extension that cannot be had.
pub(super) fn refusal(name: &Name) -> Option<Diagnostic> {
    let accepted = SUPPORTED.split_whitespace().chain(HARMLESS.split_whitespace());
    // Turning off what is off in Haskell 2010 changes nothing.
    let plain = name.text.strip_prefix("No");
    if accepted.clone().any(|extension| extension == &*name.text || Some(extension) == plain) {
        return None;
    }
    let error = Diagnostic::error(format!("the extension `{name}` is not supported"), name.span);
    let close = source::closest(&name.text, accepted).filter(|it| strsim::osa_distance(it, &name.text) <= 2);
    Some(match close {
        Some(close) if close.starts_with("No") == name.text.starts_with("No") => {
            error.hint(format!("did you mean `{close}`?"))
        }
        _ => error.hint("if the file does not need it, remove it from the pragma"),
    })
}
