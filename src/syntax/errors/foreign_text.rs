//! Lines that belong somewhere else: at GHCi's prompt, in a literate file, in another language.

use super::{quote, unsupported};
use crate::source::{Diagnostic, Span};
use crate::syntax::token::{Kind, Token};

/// A line that starts with GHCi's prompt. It may well parse, as a definition of `>`.
pub fn prompt(code: &str, written: &[Token]) -> Option<Diagnostic> {
    let first = written.first()?;
    let last = written.iter().take(6).find(|token| token.text(code) == ">")?;
    let span = first.span.to(last.span);
    let text = &code[span.start as usize..span.end as usize];
    (matches!(text, "ghci>" | "GHCi>" | "λ>" | "Main>" | "Hugs>")
        || text.starts_with("Prelude")
        || text.starts_with('*'))
    .then(|| {
        Diagnostic::error(format!("`{}` is GHCi's prompt, which does not belong in a file", quote(text)), span)
            .hint("a file holds only definitions; to keep an expression to try, write `-- >>> expression`")
    })
}

/// A better account of a declaration that does not parse, judging by how it starts.
pub fn foreign_text(code: &str, written: &[Token]) -> Option<Diagnostic> {
    let first = *written.first()?;
    let second = written.get(1).map_or("", |token| token.text(code));
    let line = code[first.span.start as usize..].lines().next()?.trim_end();
    let whole_line = Span { end: first.span.start + line.len() as u32, ..first.span };
    let error = |title: &str, hint: &str| Some(Diagnostic::error(title, first.span).hint(hint));
    match (first.text(code), second) {
        (":" | ":!" | ":?", _) if !line.starts_with(": ") => Some(
            Diagnostic::error(
                format!("`{}` is a GHCi command, which does not belong in a file", quote(line)),
                whole_line,
            )
            .hint("commands that start with `:` are typed at the prompt; remove this line"),
        ),
        ("let", _) => {
            error("a top-level definition does not start with `let`", "that is for GHCi's prompt: remove the `let`")
        }
        (">", _) => {
            error("`>` marks code only in a literate file", "name the file `.lhs`, or remove the `>` from each line")
        }
        ("\\", "begin" | "documentclass") => {
            error("LaTeX can surround code only in a literate file", "name the file `.lhs`")
        }
        ("`", "`") => error("this Markdown fence is not Haskell", "remove the lines that start with ```"),
        ("#", "if" | "ifdef" | "ifndef" | "define" | "include" | "else" | "endif") => {
            error("this line is for the C preprocessor", "start the file with `{-# LANGUAGE CPP #-}`")
        }
        ("#" | "//" | "/*" | "/**" | "%" | "—" | "–", _) => {
            error("this is not how a Haskell comment starts", "write `-- comment` or `{- comment -}`")
        }
        (dashes, _) if dashes.starts_with("--") => {
            error(&format!("`{}` is an operator, not a comment", quote(dashes)), "put a space after the `--`")
        }
        ("foreign", _) => Some(unsupported("the foreign function interface", first.span)),
        ("type" | "data" | "newtype", "family" | "instance") => {
            Some(unsupported("type families (TypeFamilies)", whole_line))
        }
        ("type", "role") => Some(unsupported("role annotations (RoleAnnotations)", whole_line)),
        (name, ":") if first.kind == Kind::Variable && written.iter().all(|token| token.kind != Kind::Equals) => Some(
            Diagnostic::error("a signature is written with `::`", written[1].span)
                .caret(format!("write `{name} :: …`"))
                .hint("a single `:` puts an element in front of a list"),
        ),
        ("Import" | "Module" | "Data" | "Type" | "Class" | "Instance", _)
            if written.get(1)?.kind == Kind::Constructor =>
        {
            let keyword = first.text(code).to_lowercase();
            error(&format!("the keyword `{keyword}` is written in small letters"), &format!("write `{keyword}`"))
        }
        _ => None,
    }
}
