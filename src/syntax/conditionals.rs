//! The conditionals of the C preprocessor, by which a file adapts to the version of GHC.

use super::errors::unsupported;
use super::token::{Kind, Token};
use crate::source::{Diagnostic, MAX_NESTING, Span};

const COMPILER: u64 = 900;

const PACKAGES: [(&str, [u64; 3]); 5] = [
    ("base", [4, 15, 1]),
    ("containers", [0, 6, 4]),
    ("mtl", [2, 2, 2]),
    ("transformers", [0, 5, 6]),
    ("QuickCheck", [2, 14, 2]),
];

/// How far an `#if` has got.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    Sought,
    Taken,
    Past,
}

/// The tokens that the conditionals keep, with the comments, since a pragma is one.
pub fn select(code: &str, tokens: &[Token]) -> Result<Vec<Token>, Diagnostic> {
    let (mut kept, mut open) = (Vec::new(), Vec::<(Branch, Span)>::new());
    let share_line = |a: &Token, b: &Token| !code[a.span.end as usize..b.span.start as usize].contains('\n');
    for line in tokens.chunk_by(share_line) {
        let is_live = open.last().is_none_or(|(branch, _)| *branch == Branch::Taken);
        if line[0].column != 1 || line[0].text(code) != "#" {
            kept.extend(line.iter().filter(|_| is_live));
            continue;
        }
        let span = line[0].span.to(line[line.len() - 1].span);
        let words = line[1..].iter().filter(|token| token.kind != Kind::Comment);
        let words: Vec<&str> = words.map(|token| token.text(code)).collect();
        let branch = |words| match holds(words) {
            Some(true) => Ok(Branch::Taken),
            Some(false) => Ok(Branch::Sought),
            None => Err(unsupported("this condition of the C preprocessor (CPP)", span)),
        };
        match (words.first().copied().unwrap_or_default(), open.last_mut()) {
            ("if" | "ifdef" | "ifndef", _) => open.push((if is_live { branch(&words)? } else { Branch::Past }, span)),
            ("elif" | "else", Some((last, _))) => {
                *last = if *last == Branch::Sought { branch(&words)? } else { Branch::Past };
            }
            ("endif", Some(_)) => drop(open.pop()),
            ("elif" | "else" | "endif", None) => return Err(Diagnostic::error("there is no `#if` above this", span)),
            _ if is_live => return Err(unsupported("the C preprocessor (CPP), but for its conditionals", span)),
            _ => {}
        }
    }
    open.pop().map_or(Ok(kept), |(_, span)| Err(Diagnostic::error("this has no `#endif`", span)))
}

fn holds(directive: &[&str]) -> Option<bool> {
    match directive {
        ["else", ..] => Some(true),
        ["ifdef", name] => Some(is_defined(name)),
        ["ifndef", name] => Some(!is_defined(name)),
        ["if" | "elif", condition @ ..] if condition.len() < MAX_NESTING => value(condition).map(|it| it != 0),
        _ => None,
    }
}

fn is_defined(name: &str) -> bool {
    name == "__GLASGOW_HASKELL__" || version(name).is_some()
}

fn version(test: &str) -> Option<[u64; 3]> {
    let package = test.strip_prefix("MIN_VERSION_")?;
    PACKAGES.iter().find(|(name, _)| *name == package).map(|(_, version)| *version)
}

fn value(words: &[&str]) -> Option<u64> {
    let loosest = [&["||"][..], &["&&"], &["==", "!=", "<", "<=", ">", ">="]];
    if let Some(at) = loosest.iter().find_map(|operators| outside_brackets(words, operators)) {
        let (left, right) = (value(&words[..at])?, value(&words[at + 1..])?);
        return Some(u64::from(match words[at] {
            "||" => left != 0 || right != 0,
            "&&" => left != 0 && right != 0,
            "==" => left == right,
            "!=" => left != right,
            "<" => left < right,
            "<=" => left <= right,
            ">" => left > right,
            _ => left >= right,
        }));
    }
    Some(match words {
        ["!", rest @ ..] => u64::from(value(rest)? == 0),
        ["(", inner @ .., ")"] => value(inner)?,
        ["defined", name] | ["defined", "(", name, ")"] => u64::from(is_defined(name)),
        [test, "(", a, ",", b, ",", c, ")"] => {
            u64::from(version(test)? >= [a.parse().ok()?, b.parse().ok()?, c.parse().ok()?])
        }
        ["__GLASGOW_HASKELL__"] => COMPILER,
        // An undefined name counts as 0.
        [word] => word.parse().unwrap_or(0),
        _ => return None,
    })
}

/// The position of the last of these operators that is in no brackets.
fn outside_brackets(words: &[&str], operators: &[&str]) -> Option<usize> {
    let mut depth = 0;
    words.iter().rposition(|&word| {
        depth += i32::from(word == ")") - i32::from(word == "(");
        depth == 0 && operators.contains(&word)
    })
}
