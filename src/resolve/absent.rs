//! Imports of what comes with GHC but not with lazystep. Editors add such lines unasked, so one that is never used
//! does not keep a file from loading.

use super::imports::name_of;
use super::*;
use crate::source::{Diagnostic, Severity};
use crate::syntax::tree::{self as surface, ImportList, Members};

/// Modules, and the families below them.
const WITH_GHC: &str = "Control.Concurrent Control.Exception Control.Monad.Catch Control.Monad.List Control.Monad.RWS \
    Control.Monad.ST Control.Monad.Trans Data.Array Data.Bifoldable Data.Binary Data.Bitraversable Data.ByteString \
    Data.Data Data.Dynamic Data.Functor Data.IntMap Data.Map Data.Sequence Data.Set Data.Text Data.Time Data.Type \
    Data.Unique Data.Version Distribution Foreign GHC Language.Haskell System.Cmd System.Console System.Directory \
    System.FilePath System.Info System.Mem System.Posix System.Process System.Random System.Win32 Test.QuickCheck \
    Text.Parsec Text.PrettyPrint Text.Read Text.XHtml Trace.Hpc Type.Reflection";

/// Those of which the library has so little that a name which it lacks is hardly a misspelling.
const FRAGMENTS: &str = "Control.Concurrent Data.ByteString Data.Time GHC System.Directory System.FilePath";

pub(super) fn comes_with_ghc(module: &str) -> bool {
    is_among(module, WITH_GHC)
}

pub(super) fn is_fragment(module: &str) -> bool {
    is_among(module, FRAGMENTS)
}

pub(super) fn is_among(module: &str, families: &str) -> bool {
    let is_within = |family| module.strip_prefix(family).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    families.split_whitespace().any(is_within)
}

impl Catalog {
    /// Accepts an import that cannot be had. A name that it might have brought is refused where it is used.
    pub(super) fn let_pass(&self, import: &surface::Import) -> bool {
        if !comes_with_ghc(&import.module.text) {
            return false;
        }
        let note = Diagnostic::new(Severity::Note, format!("lazystep's library lacks {}", what(import)), import.span);
        self.report(note.hint("that matters only if the file uses it"));
        self.absent.borrow_mut().push(import.clone());
        true
    }

    /// Reports a name that is not in scope, if such an import would have brought it.
    pub(super) fn refuse_absent(&self, module: ModuleId, name: &surface::Name) -> bool {
        let (absent, file) = (self.absent.borrow(), self.module(module).file);
        let Some(import) = absent.iter().find(|import| import.span.file == file && could_bring(import, name)) else {
            return false;
        };
        let title = if name.qualifier.is_some() || matches!(import.list, ImportList::Only(_)) {
            format!("`{}` from `{}` is not supported", name.text, import.module)
        } else {
            format!("`{name}` is not defined, unless by the module `{}`, which is not supported", import.module)
        };
        let error = Diagnostic::error(title, name.span);
        self.report(error.also(import.module.span, "it is imported here"));
        true
    }

    /// Reports `module M` in an export list, if it would pass on the whole of such an import.
    pub(super) fn refuse_absent_export(&self, module: ModuleId, name: &surface::Name) -> bool {
        let (absent, file) = (self.absent.borrow(), self.module(module).file);
        let is_meant = |import: &&surface::Import| {
            import.span.file == file
                && import.qualifier().text == name.text
                && self.library_module(&import.module.text).is_none()
        };
        let Some(import) = absent.iter().find(is_meant) else { return false };
        let title = format!("the module `{}` is not supported, so it cannot be exported", import.module);
        self.report(Diagnostic::error(title, name.span).also(import.module.span, "it is imported here"));
        true
    }
}

fn what(import: &surface::Import) -> String {
    match &import.list {
        ImportList::Only(items) if items.len() == 1 => format!("`{}.{}`", import.module, name_of(&items[0]).0),
        _ => format!("the module `{}`", import.module),
    }
}

fn could_bring(import: &surface::Import, name: &surface::Name) -> bool {
    let own = &import.qualifier().text;
    let names = |item: &surface::Entity| match item {
        surface::Entity::Value(it) => it.text == name.text,
        surface::Entity::Type(it, Members::Listed(members)) => {
            std::iter::once(it).chain(members).any(|it| it.text == name.text)
        }
        surface::Entity::Type(_, Members::All) => name.is_constructor(),
    };
    name.qualifier.as_ref().map_or(!import.qualified, |given| given == own)
        && !matches!(&import.list, ImportList::Only(items) if !items.iter().any(names))
}
